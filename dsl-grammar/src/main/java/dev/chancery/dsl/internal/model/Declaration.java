package dev.chancery.dsl.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One declaration of a checked model. */
public sealed interface Declaration {
    Header header();

    default String name() {
        return header().name();
    }

    /** A declaration that expressions can use. Its domain has no filter, and no set in it depends on another. */
    sealed interface Value extends Declaration {
        Domain domain();

        /** The type of one entry. */
        Type type();
    }

    record SetDecl(Header header, SetContent content, Kind kind) implements Declaration {}

    /**
     * A {@code param}, or a {@code random} when its type says so. Bounds and default are plain; they may use earlier
     * params and lets, but no mean over the scenarios. For {@code param origin: Nodes}, {@code type().set()} is the
     * set and {@code numbers} is INTEGER; a random is a member only of a set of whole numbers, and nothing of a set of
     * tuples.
     */
    record Data(
            Header header,
            Domain domain,
            Type type,
            NumberType numbers,
            Bounds bounds,
            @Nullable Expr defaultValue,
            @Nullable Distribution distribution)
            implements Value {}

    /** A {@code var} or a {@code recourse}. The bounds of a binary one are in addition to 0..1. */
    record Variable(Header header, Domain domain, NumberType numbers, Bounds bounds, boolean recourse)
            implements Value {
        @Override
        public Type type() {
            return new Type(Kind.REAL, null, recourse, true);
        }
    }

    /** A named expression of any kind but a tuple. It does not refer to itself. */
    record Let(Header header, Domain domain, Expr value) implements Value {
        @Override
        public Type type() {
            return value.type();
        }
    }

    /** The value is a number that is not random; it need not hold a variable. */
    record Objective(Header header, boolean maximize, Expr value) implements Declaration {}

    record Constraint(Header header, Domain domain, List<Row> rows) implements Declaration {
        public Constraint {
            rows = List.copyOf(rows);
        }
    }

    /**
     * The level is a plain number that may use the domain's names. The recovery rows may be none.
     *
     * @param under {@code normal} or {@code moments}, with one inequality and no recovery; or empty
     */
    record Chance(Header header, Domain domain, List<Row> rows, Expr level, String under, List<Row> otherwise)
            implements Declaration {
        public Chance {
            rows = List.copyOf(rows);
            otherwise = List.copyOf(otherwise);
        }
    }

    /**
     * Weights that are not negative, sum to 1 and keep the rows, which are plain and affine in them. They are used only
     * in those rows, in an {@link Expr.Worst} and in a {@link Row.Benchmark}.
     */
    record Weights(Header header, Domain domain, List<Row> rows) implements Value {
        public Weights {
            rows = List.copyOf(rows);
        }

        @Override
        public Type type() {
            return Type.REAL;
        }
    }
}
