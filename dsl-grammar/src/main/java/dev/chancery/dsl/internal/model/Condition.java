package dev.chancery.dsl.internal.model;

import java.util.List;
import java.util.stream.Stream;

/** A test of data, which only after {@code if} may be random. {@code and} and {@code or} go from left to right and stop early. */
public sealed interface Condition {
    /** The sides of its comparisons. */
    default Stream<Expr> sides() {
        if (this instanceof Compare compare) {
            return Stream.of(compare.left(), compare.right());
        } else if (this instanceof Chain chain) {
            return chain.links().stream().flatMap(Condition::sides);
        } else if (this instanceof And and) {
            return and.operands().stream().flatMap(Condition::sides);
        } else if (this instanceof Or or) {
            return or.operands().stream().flatMap(Condition::sides);
        }
        return this instanceof Not not ? not.operand().sides() : Stream.of();
    }

    default boolean isRandom() {
        return sides().anyMatch(side -> side.type().random());
    }
    /** Both sides are numbers; or else the relation is == or != and they are compared as members. */
    record Compare(Expr left, Relation relation, Expr right) implements Condition {}

    /** {@code 1 < t <= n}. Each link's left side is the right side of the one before, but for {@link Expr.AsNumber}. */
    record Chain(List<Compare> links) implements Condition {
        public Chain {
            links = List.copyOf(links);
        }
    }

    /** {@code i in Hubs} or {@code (j, i) in Arcs}. */
    record Contains(IndexSet set, Expr member) implements Condition {}

    record And(List<Condition> operands) implements Condition {
        public And {
            operands = List.copyOf(operands);
        }
    }

    record Or(List<Condition> operands) implements Condition {
        public Or {
            operands = List.copyOf(operands);
        }
    }

    record Not(Condition operand) implements Condition {}
}
