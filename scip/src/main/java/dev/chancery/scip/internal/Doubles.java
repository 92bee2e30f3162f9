package dev.chancery.scip.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What the binding needs of vectors. */
final class Doubles {
    private Doubles() {}

    static int[] range(int length) {
        return IntStream.range(0, length).toArray();
    }

    static double[] scaled(double factor, double[] values) {
        double[] scaled = new double[values.length];
        Arrays.setAll(scaled, i -> factor * values[i]);
        return scaled;
    }

    static double maxAbs(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
