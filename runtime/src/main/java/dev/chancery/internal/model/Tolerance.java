package dev.chancery.internal.model;

/** When a row counts as holding. */
public final class Tolerance {
    public static final double ABSOLUTE = 1e-6;
    public static final double RELATIVE = 1e-9;

    private Tolerance() {}

    /** The violation allowed to a scaled row whose terms' absolute values sum to {@code size}. */
    public static double of(double size) {
        return ABSOLUTE + RELATIVE * size;
    }

    /** The same for an author's row, whose terms may all be tiny: typically, and at the plan. */
    public static double of(double size, Specification model, Linear row) {
        double typical = size >= 1 ? 1 : Math.pow(2, model.magnitudes().of(row));
        return ABSOLUTE * Math.min(1, Math.max(size, typical)) + RELATIVE * size;
    }
}
