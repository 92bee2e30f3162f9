package dev.chancery.internal.model.verify;

/** The distance between a plan's value and a bound. */
public final class Gaps {
    private Gaps() {}

    public static double relative(double objective, double bound) {
        return objective == bound ? 0 : Math.abs(objective - bound) / Math.abs(objective);
    }
}
