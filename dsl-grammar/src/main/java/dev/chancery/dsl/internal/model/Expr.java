package dev.chancery.dsl.internal.model;

import dev.chancery.dsl.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A resolved expression, linear in the variables but for products, abs, max, min and risk measures. Parentheses are gone. The operands of arithmetic are numbers, and
 * the depth is limited, so that a reader may recurse.
 */
public sealed interface Expr {
    Type type();

    Span span();

    /** A finite number, not negative. It is of kind {@code INTEGER} when it is whole and fits an int. */
    record Literal(double value, Type type, Span span) implements Expr {}

    record Text(String value, Span span) implements Expr {
        @Override
        public Type type() {
            return Type.TEXT;
        }
    }

    /** The value of an index name. */
    record LocalRef(Local local, Span span) implements Expr {
        @Override
        public Type type() {
            return local.type();
        }
    }

    /**
     * A param, random, variable or let; {@code p.cost} arrives as {@code cost[p]}.
     *
     * @param indices plain, and exactly one for each binding of the target. Each may turn out not to be in its set,
     *     which is a fault to be reported when the data is bound.
     */
    record Ref(Declaration.Value target, List<Expr> indices, Span span) implements Expr {
        public Ref {
            indices = List.copyOf(indices);
        }

        @Override
        public Type type() {
            return target.type();
        }
    }

    /** The {@code i, j} of {@code flow[i, j]}, where flow is indexed by one set of tuples. */
    record Tuple(List<Expr> parts, Type type, Span span) implements Expr {
        public Tuple {
            parts = List.copyOf(parts);
        }
    }

    /** One part of a tuple, from 0: {@code distance[a]} over (Nodes, Nodes) has two of these as its indices. */
    record Part(Expr tuple, int position, Type type, Span span) implements Expr {}

    /** A value of kind {@code MEMBER} used as a number; a fault of the data if it turns out to be text. */
    record AsNumber(Expr member, Span span) implements Expr {
        @Override
        public Type type() {
            return Type.INTEGER;
        }
    }

    record Negate(Expr operand, Type type, Span span) implements Expr {}

    /** {@code a + b - c}: two or more terms, perhaps thousands. The first is never subtracted. */
    record Add(List<Term> terms, Type type, Span span) implements Expr {
        public Add {
            terms = List.copyOf(terms);
        }
    }

    record Term(boolean subtracted, Expr value) {}

    /** If both factors hold variables, neither holds such a product itself. */
    record Multiply(Expr left, Expr right, Type type, Span span) implements Expr {}

    /** Real division, also of whole numbers. The divisor holds no variables. */
    record Divide(Expr left, Expr right, Type type, Span span) implements Expr {}

    /** Of data, perhaps random. It is whole only for a whole base and a whole literal exponent. */
    record Power(Expr base, Expr exponent, Type type, Span span) implements Expr {}

    /** Of an expression with variables, and without a product of them. */
    record Square(Expr base, Type type, Span span) implements Expr {}

    /** Only ABS, MAX and MIN take variables. MAX and MIN have two or more arguments, MOD two, and the others one. */
    record Call(Builtin function, List<Expr> arguments, Type type, Span span) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
        }
    }

    enum Builtin {
        ABS,
        MAX,
        MIN,
        SQRT,
        FLOOR,
        CEIL,
        ROUND,
        LOG,
        EXP,
        MOD
    }

    /** A place or a member by a set's order. FIRST and LAST start from no member; any other from a plain one. */
    record Ordered(Step step, IndexSet set, @Nullable Expr member, Type type, Span span) implements Expr {}

    enum Step {
        ORD,
        PREV,
        NEXT,
        FIRST,
        LAST
    }

    /** {@code sum(i in I) term}; or its max or min, which are a fault over an empty domain. */
    record Aggregate(Fold fold, Domain domain, Expr term, Type type, Span span) implements Expr {}

    enum Fold {
        SUM,
        MAX,
        MIN
    }

    record Size(IndexSet set, Span span) implements Expr {
        @Override
        public Type type() {
            return Type.INTEGER;
        }
    }

    /** Only the chosen branch may be evaluated. The branches are both numbers, or on a plain condition both members. */
    record If(Condition condition, Expr then, Expr otherwise, Type type, Span span) implements Expr {}

    /** The mean of a random operand; without variables it is plain. */
    record Expect(Expr operand, Type type, Span span) implements Expr {}

    /** The variance of a linear operand over the scenarios, or its root; without variables it is plain. */
    record Spread(boolean root, Expr operand, Type type, Span span) implements Expr {}

    /** The probability of some rows. It is only ever a whole objective, which is maximised. */
    record Probability(List<Row> rows, Span span) implements Expr {
        public Probability {
            rows = List.copyOf(rows);
        }

        @Override
        public Type type() {
            return new Type(Kind.REAL, null, false, true);
        }
    }

    /** A risk measure of a loss, at a plain level; without variables it is plain. */
    record Risk(Measure measure, Expr level, Expr loss, Type type, Span span) implements Expr {}

    enum Measure {
        CVAR,
        VALUE_AT_RISK
    }

    /** The greatest cvar over the weights, in which its loss is affine. */
    record Worst(Declaration.Weights weights, Risk cvar, Span span) implements Expr {
        @Override
        public Type type() {
            return cvar.type();
        }
    }
}
