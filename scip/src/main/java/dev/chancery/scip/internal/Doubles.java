package dev.chancery.scip.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** What the binding needs of vectors. */
final class Doubles {
    private Doubles() {}

    static int[] range(int length) {
        return IntStream.range(0, length).toArray();
    }

    static double[] scaled(double factor, double[] values) {
        return map(values, value -> factor * value);
    }

    static double[] map(double[] values, DoubleUnaryOperator change) {
        double[] changed = new double[values.length];
        Arrays.setAll(changed, i -> change.applyAsDouble(values[i]));
        return changed;
    }

    static double maxAbs(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
