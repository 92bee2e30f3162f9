package dev.chancery.internal.solve;

/** The distance between a plan's value and a bound. */
public final class Gaps {
    /** Values closer than this count as equal, which gives a gap its meaning near zero. */
    public static final double ABSOLUTE = 1e-9;

    private Gaps() {}

    public static double relative(double objective, double bound) {
        double distance = Math.abs(objective - bound);
        return distance <= ABSOLUTE ? 0 : distance / Math.abs(objective);
    }
}
