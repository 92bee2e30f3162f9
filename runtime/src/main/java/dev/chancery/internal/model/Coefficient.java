package dev.chancery.internal.model;

import dev.chancery.ModelException;
import dev.chancery.Scenarios;
import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A number, or one number for each scenario. Immutable: the array is shared and never written. */
public final class Coefficient {
    public static final Coefficient ZERO = new Coefficient(0, null);
    public static final Coefficient ONE = new Coefficient(1, null);

    private final double number;
    private final double @Nullable [] values;

    private @Nullable Law law;

    private Coefficient(double number, double @Nullable [] values) {
        this.number = number;
        this.values = values;
    }

    public static Coefficient of(double number) {
        return new Coefficient(number, null);
    }

    /** Takes the array over without copying it. */
    public static Coefficient of(double[] values) {
        return new Coefficient(Double.NaN, values);
    }

    /** Says what fresh values were drawn from, before anything else sees them. */
    public void drawnFrom(Law source) {
        law = source;
    }

    /** Null unless it is an affine function of drawn values. */
    public @Nullable Law law() {
        return values == null ? Law.of(number) : law;
    }

    /** Gives a fresh result the law of {@code first + factor * second}, if both have one. */
    private Coefficient following(Coefficient first, double factor, Coefficient second) {
        if (first.law != null || second.law != null) {
            Law left = first.law();
            Law right = second.law();
            law = left == null || right == null ? null : left.plus(factor, right);
        }
        return this;
    }

    public boolean isRandom() {
        return values != null;
    }

    public boolean isZero() {
        return values == null && number == 0;
    }

    /** The value in every scenario; NaN for a random coefficient. */
    public double number() {
        return number;
    }

    public double @Nullable [] values() {
        return values;
    }

    public double at(int scenario) {
        return values == null ? number : values[scenario];
    }

    /** This plus {@code factor} times the other. */
    public Coefficient plus(double factor, Coefficient other) {
        if (other.isZero()) {
            return this;
        }
        if (isZero() && factor == 1) {
            return other;
        }
        if (other.values == null) {
            double shift = factor * other.number;
            return map(value -> value + shift).following(this, factor, other);
        }
        double[] sum = spread(other.values.length);
        Vectors.addScaled(sum, factor, other.values);
        return of(sum).following(this, factor, other);
    }

    public Coefficient times(Coefficient other) {
        if (number == 1 || other.isZero()) {
            return other;
        }
        if (other.number == 1 || isZero()) {
            return this;
        }
        Coefficient product = combine(other, (left, right) -> left * right);
        if (isRandom() && other.isRandom()) {
            return product;
        }
        return isRandom() ? product.following(ZERO, other.number, this) : product.following(ZERO, number, other);
    }

    public Coefficient dividedBy(Coefficient other) {
        Coefficient quotient = combine(other, (left, right) -> left / right);
        return other.isRandom() ? quotient : quotient.following(ZERO, 1 / other.number, this);
    }

    /** This where the mask is not 0, and 0 elsewhere, whatever it is there. */
    public Coefficient where(Coefficient mask) {
        return isZero() ? this : combine(mask, (own, chosen) -> chosen == 0 ? 0 : own);
    }

    public Coefficient max(Coefficient other) {
        return combine(other, Math::max);
    }

    /** The greatest absolute value. */
    public double largest() {
        return values == null ? Math.abs(number) : Vectors.maxAbs(values);
    }

    /** Whether no value has the opposite sign; for the sign 0, whether all are 0. */
    public boolean allHaveSign(int sign) {
        double[] all = values == null ? new double[] {number} : values;
        return (sign > 0 || Vectors.max(all) <= 0) && (sign < 0 || Vectors.min(all) >= 0);
    }

    /** Adds this times the other to each scenario's sum. */
    public void addProductTo(double[] sums, Coefficient other) {
        if (other.isZero()) {
            return;
        }
        if (values != null && other.values == null) {
            Vectors.addScaled(sums, other.number, values);
        } else {
            for (int s = 0; s < sums.length; s++) {
                sums[s] += at(s) * other.at(s);
            }
        }
    }

    /** The values in some of the scenarios, given in ascending order. */
    public Coefficient select(int[] scenarios) {
        return values == null || values.length == scenarios.length ? this : of(Vectors.select(values, scenarios));
    }

    public Coefficient map(DoubleUnaryOperator function) {
        if (values == null) {
            return of(function.applyAsDouble(number));
        }
        double[] mapped = new double[values.length];
        for (int s = 0; s < mapped.length; s++) {
            mapped[s] = function.applyAsDouble(values[s]);
        }
        return of(mapped);
    }

    public Coefficient combine(Coefficient other, DoubleBinaryOperator function) {
        if (other.values == null) {
            return map(value -> function.applyAsDouble(value, other.number));
        }
        double[] combined = spread(other.values.length);
        for (int s = 0; s < combined.length; s++) {
            combined[s] = function.applyAsDouble(combined[s], other.values[s]);
        }
        return of(combined);
    }

    /** A fresh array with the value of each of {@code count} scenarios. */
    public double[] spread(int count) {
        if (values == null) {
            return Vectors.filled(count, number);
        }
        if (values.length != count) {
            throw new ModelException("A random value has " + values.length + " scenarios where " + count
                    + " are expected. Give every random value one number for each of the model's scenarios.");
        }
        return values.clone();
    }

    public double mean(Scenarios scenarios) {
        if (values == null) {
            return number;
        }
        double[] weighted = spread(scenarios.count());
        for (int s = 0; s < weighted.length; s++) {
            weighted[s] *= scenarios.probability(s);
        }
        return Arrays.stream(weighted).sum();
    }

    /** Weighted by probability, and about its own mean. */
    public double variance(Scenarios scenarios) {
        double mean = mean(scenarios);
        return map(value -> (value - mean) * (value - mean)).mean(scenarios);
    }
}
