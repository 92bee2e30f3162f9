package dev.chancery.internal.verify;

/** When a row counts as holding. */
public final class Tolerance {
    public static final double ABSOLUTE = 1e-6;
    public static final double RELATIVE = 1e-9;

    private Tolerance() {}

    /** The violation allowed to a row whose terms' absolute values sum to {@code size}. */
    public static double of(double size) {
        return ABSOLUTE + RELATIVE * size;
    }
}
