package dev.chancery.support;

/** The language's {@code floor}, {@code ceil}, {@code round} and {@code mod}, which take a number that misses a whole one by round-off as whole. */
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

    /** Rounds to the nearest whole number, and a half away from 0, as spreadsheets do. */
    public static double round(double value) {
        double size = Math.abs(value);
        double whole = Math.floor(size);
        return Math.signum(value) * (whole + (size - whole >= 0.5 - tolerance(size) ? 1 : 0)) + 0.0;
    }

    /** The remainder, with the sign of the divisor, which is not 0. */
    static double mod(double value, double divisor) {
        double rest = value % divisor;
        boolean exact = value == Math.rint(value) && divisor == Math.rint(divisor);
        if (rest == 0 || (!exact && floor(value / divisor) == ceil(value / divisor))) {
            return 0;
        }
        return (rest < 0) == (divisor < 0) ? rest : rest + divisor;
    }

    private static double tolerance(double value) {
        return Math.min(MOST, Math.max(LEAST, RELATIVE * Math.abs(value)));
    }

    private static double forgiven(double value) {
        double whole = Math.rint(value) + 0.0; // A residue below zero must not become -0.
        return Math.abs(value - whole) <= tolerance(value) ? whole : value;
    }
}
