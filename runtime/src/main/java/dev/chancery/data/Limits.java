package dev.chancery.data;

import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.input.text.Spelling;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The values that each cell of a declaration admits. */
final class Limits {
    /** Forgives the rounding in a computed bound, so that 0.7 passes {@code <= 1 - 0.3}. */
    private static final double ROUNDING = 1e-15;

    private final Domain domain;
    private boolean whole;
    private @Nullable IndexSet<?> members;
    // One bound for each cell; empty while there is none.
    private double[] lower = {};
    private double[] upper = {};

    Limits(Domain domain) {
        this.domain = domain;
    }

    void requireWhole() {
        whole = true;
    }

    void requireMember(IndexSet<?> set) {
        members = set;
    }

    void raiseLower(ToDoubleFunction<List<Object>> bound) {
        lower = tightened(lower, bound, Math::max);
    }

    void reduceUpper(ToDoubleFunction<List<Object>> bound) {
        upper = tightened(upper, bound, Math::min);
    }

    /** A computed value, rid of its rounding error if it has to be whole. */
    double snapped(double value) {
        return whole ? Members.snapped(value) : value;
    }

    boolean admit(int cell, double value) {
        return !Double.isNaN(value)
                && !tooSmall(cell, value)
                && !tooLarge(cell, value)
                && (!whole || value == Math.rint(value))
                && (members == null || members.contains(value));
    }

    /** What a value that is not admitted should have been, as in "at least 0". */
    String demand(int cell, double value) {
        if (Double.isNaN(value)) {
            return "a number";
        }
        if (tooSmall(cell, value)) {
            return "at least " + Spelling.number(lower[cell]);
        }
        if (tooLarge(cell, value)) {
            return "at most " + Spelling.number(upper[cell]);
        }
        return Double.isInfinite(value)
                ? "a finite number"
                : members == null ? "a whole number" : "a member of " + members;
    }

    private boolean tooSmall(int cell, double value) {
        return lower.length > 0 && !isAtMost(-value, -lower[cell]);
    }

    private boolean tooLarge(int cell, double value) {
        return upper.length > 0 && !isAtMost(value, upper[cell]);
    }

    private static boolean isAtMost(double value, double bound) {
        return value <= bound || (Double.isFinite(value) && value - bound <= ROUNDING * Math.abs(value));
    }

    private double[] tightened(double[] earlier, ToDoubleFunction<List<Object>> bound, DoubleBinaryOperator tighter) {
        double[] bounds = new double[domain.size()];
        for (int cell = 0; cell < bounds.length; cell++) {
            double value = bound.applyAsDouble(domain.index(cell));
            bounds[cell] = earlier.length == 0 ? value : tighter.applyAsDouble(earlier[cell], value);
        }
        return bounds;
    }
}
