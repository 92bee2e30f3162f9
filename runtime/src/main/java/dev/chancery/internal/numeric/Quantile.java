package dev.chancery.internal.numeric;

import java.util.Arrays;

/** Weighted selection in expected linear time. An instance reuses its buffers, so it serves one thread. */
public final class Quantile {
    private final double[] keys;
    private final double[] weights;

    public Quantile(int capacity) {
        keys = new double[capacity];
        weights = new double[capacity];
    }

    /** {@link #floor(double[], double[], int, double)} over whole arrays. */
    public static double of(double[] values, double[] probabilities, double risk) {
        return new Quantile(values.length).floor(values, probabilities, values.length, risk);
    }

    /**
     * The least t with P(value > t) <= risk, or minus infinity if everything may be dropped. If y >= values[s] in every
     * kept scenario, then y >= t.
     */
    public double floor(double[] values, double[] probabilities, int count, double risk) {
        System.arraycopy(values, 0, keys, 0, count);
        System.arraycopy(probabilities, 0, weights, 0, count);
        int low = 0;
        int high = count;
        double left = risk;
        while (low < high) {
            double pivot = median(keys[low], keys[(low + high) >>> 1], keys[high - 1]);
            int equalStart = moveAboveToFront(low, high, pivot);
            double above = sum(low, equalStart);
            if (above > left && equalStart > low) {
                high = equalStart;
                continue;
            }
            int equalEnd = moveAboveToFront(equalStart, high, Math.nextDown(pivot));
            left -= above + sum(equalStart, equalEnd);
            if (left < 0 || equalEnd == equalStart) {
                return pivot;
            }
            low = equalEnd;
        }
        // Only round-off in the sums can empty a range that had to hold the answer; the next value down is still valid.
        return largestFrom(high, count);
    }

    /** The mean of the largest values that make up this much probability; never less than it, despite round-off. */
    public double topMean(double[] values, double[] probabilities, int count, double mass) {
        double threshold = floor(values, probabilities, count, mass);
        if (threshold == Double.NEGATIVE_INFINITY) {
            threshold = Vectors.min(Arrays.copyOf(values, count));
        }
        double excess = 0;
        for (int i = 0; i < count; i++) {
            excess += probabilities[i] * Math.max(0, values[i] - threshold);
        }
        return threshold + excess / mass;
    }

    private double largestFrom(int start, int end) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = start; i < end; i++) {
            largest = Math.max(largest, keys[i]);
        }
        return largest;
    }

    private int moveAboveToFront(int low, int high, double pivot) {
        int front = low;
        for (int i = low; i < high; i++) {
            double key = keys[i];
            double weight = weights[i];
            keys[i] = keys[front];
            weights[i] = weights[front];
            keys[front] = key;
            weights[front] = weight;
            front += key > pivot ? 1 : 0;
        }
        return front;
    }

    private double sum(int low, int high) {
        double sum = 0;
        for (int i = low; i < high; i++) {
            sum += weights[i];
        }
        return sum;
    }

    private static double median(double a, double b, double c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }
}
