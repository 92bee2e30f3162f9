package dev.chancery.data;

import dev.chancery.internal.data.Spelling;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The values that each cell of a declaration admits. */
final class Limits {
    /** Forgives the rounding in a computed bound, so that 0.7 passes {@code <= 1 - 0.3}. */
    private static final double ROUNDING = 1e-15;

    private final boolean whole;
    private final double[] lower;
    private final double[] upper;

    Limits(
            Domain domain,
            boolean whole,
            @Nullable ToDoubleFunction<List<Object>> lower,
            @Nullable ToDoubleFunction<List<Object>> upper) {
        this.whole = whole;
        this.lower = tabulated(domain, lower);
        this.upper = tabulated(domain, upper);
    }

    boolean admit(int cell, double value) {
        return Double.isFinite(value)
                && !tooSmall(cell, value)
                && !tooLarge(cell, value)
                && (!whole || value == Math.rint(value));
    }

    /** What a value that is not admitted should have been, as in "at least 0". */
    String demand(int cell, double value) {
        if (!Double.isFinite(value)) {
            return "a finite number";
        }
        if (tooSmall(cell, value)) {
            return "at least " + Spelling.number(lower[cell]);
        }
        return tooLarge(cell, value) ? "at most " + Spelling.number(upper[cell]) : "a whole number";
    }

    private boolean tooSmall(int cell, double value) {
        return lower.length > 0 && !(lower[cell] - value <= ROUNDING * Math.abs(value));
    }

    private boolean tooLarge(int cell, double value) {
        return upper.length > 0 && !(value - upper[cell] <= ROUNDING * Math.abs(value));
    }

    private static double[] tabulated(Domain domain, @Nullable ToDoubleFunction<List<Object>> bound) {
        double[] bounds = new double[bound == null ? 0 : domain.size()];
        for (int cell = 0; bound != null && cell < bounds.length; cell++) {
            bounds[cell] = bound.applyAsDouble(domain.index(cell));
        }
        return bounds;
    }
}
