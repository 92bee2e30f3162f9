package dev.chancery.dsl.internal.model;

import java.util.List;

/** A test of plain data. {@code and} and {@code or} go from left to right and stop early. */
public sealed interface Condition {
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
