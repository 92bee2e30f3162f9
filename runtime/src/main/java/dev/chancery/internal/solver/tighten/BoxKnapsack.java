package dev.chancery.internal.solver.tighten;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Quantile;

/**
 * Solves {@code min c * x} subject to {@code a * x >= b} and bounds that may be infinite, through the dual: the greatest
 * of the concave g(m) = m b + sum_i min_x (c_i - m a_i) x_i over m >= 0. Its slope falls by |a_i| (u_i - l_i) at each
 * breakpoint c_i / a_i, so the best m is a weighted quantile of the breakpoints. Serves one thread.
 */
public final class BoxKnapsack {
    private final double[] lower;
    private final double[] upper;
    private final double[] breakpoints;
    private final double[] falls;
    private final Quantile quantile;

    public BoxKnapsack(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
        breakpoints = new double[lower.length];
        falls = new double[lower.length];
        quantile = new Quantile(lower.length);
    }

    /** The minimum; minus infinity if unbounded, plus infinity if the row cannot hold. */
    public double minimum(double[] c, double[] a, double b) {
        // An infinite bound confines m to one side of its breakpoint.
        double from = 0;
        double to = Double.POSITIVE_INFINITY;
        for (int i = 0; i < lower.length; i++) {
            if (a[i] != 0) {
                if (Double.isInfinite(a[i] > 0 ? lower[i] : upper[i])) {
                    from = Math.max(from, c[i] / a[i]);
                }
                if (Double.isInfinite(a[i] > 0 ? upper[i] : lower[i])) {
                    to = Math.min(to, c[i] / a[i]);
                }
            }
        }
        double multiplier = from < to ? Math.min(to, bestMultiplier(c, a, b, from, to)) : from;
        return multiplier == Double.POSITIVE_INFINITY ? multiplier : dual(c, a, b, multiplier);
    }

    private double bestMultiplier(double[] c, double[] a, double b, double from, double to) {
        double slope = b;
        double size = Math.abs(b);
        int count = 0;
        double last = from;
        double reach = 0;
        for (int i = 0; i < lower.length; i++) {
            if (a[i] != 0) {
                double breakpoint = c[i] / a[i];
                double term = a[i] * ((breakpoint > from) == (a[i] > 0) ? lower[i] : upper[i]);
                slope -= term;
                size += Math.abs(term);
                if (breakpoint > from && breakpoint < to) {
                    breakpoints[count] = -breakpoint;
                    falls[count] = Math.abs(a[i]) * (upper[i] - lower[i]);
                    reach += falls[count++];
                    last = Math.max(last, breakpoint);
                }
            }
        }
        if (slope <= 0) {
            return from;
        }
        if (slope > reach + Tolerance.of(size + reach)) {
            return to;
        }
        return Math.min(last, -quantile.floor(breakpoints, falls, count, slope));
    }

    private double dual(double[] c, double[] a, double b, double multiplier) {
        double value = multiplier * b;
        for (int i = 0; i < lower.length; i++) {
            double reduced = c[i] - multiplier * a[i];
            if (Math.abs(reduced) > 1e-15 * Math.abs(c[i])) {
                value += Bounds.least(reduced, lower[i], upper[i]);
            }
        }
        return value;
    }
}
