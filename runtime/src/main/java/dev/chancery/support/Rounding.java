package dev.chancery.support;

/** The language's {@code floor} and {@code ceil}, which take a number that misses a whole one by round-off as whole. */
@ForGeneratedCode
public final class Rounding {
    private static final double RELATIVE = 1e-12;
    /** A difference keeps the round-off of its terms, however small it is itself. */
    private static final double LEAST = 1e-10;
    /** Without a cap, every fraction of a number past 1e12 would count as round-off. */
    private static final double MOST = 1e-3;

    private Rounding() {}

    /** Rounds down; {@code floor(0.3 / 0.1)} is 3, although the quotient is a hair less in binary. */
    public static double floor(double value) {
        return Math.floor(forgiven(value));
    }

    /** Rounds up; {@code ceil(100 * 0.07)} is 7, although the product is a hair more in binary. */
    public static double ceil(double value) {
        return Math.ceil(forgiven(value));
    }

    private static double forgiven(double value) {
        double whole = Math.rint(value) + 0.0; // A residue below zero must not become -0.
        double tolerance = Math.min(MOST, Math.max(LEAST, RELATIVE * Math.abs(value)));
        return Math.abs(value - whole) <= tolerance ? whole : value;
    }
}
