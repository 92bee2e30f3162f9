package dev.chancery.internal.numeric;

/** Interval arithmetic in which zero times infinity is zero. */
public final class Bounds {
    private Bounds() {}

    /** The least of {@code coefficient * x} for x between the bounds. */
    public static double least(double coefficient, double lower, double upper) {
        return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? lower : upper);
    }

    /** The greatest of {@code coefficient * x} for x between the bounds. */
    public static double greatest(double coefficient, double lower, double upper) {
        return -least(-coefficient, lower, upper);
    }
}
