package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;

/** Finds what a row's scenarios force on its left side, looking only at those that ask much. Serves one thread. */
final class Floors {
    private static final int SAMPLE = 48;

    private final Quantile quantile;
    private final double[] heights;
    private final double[] weights;

    Floors(Capacity capacity) {
        quantile = new Quantile(capacity.entries());
        heights = new double[capacity.entries()];
        weights = new double[capacity.entries()];
    }

    /** The quantile of the demands, or the known floor if that is higher. {@code entries} is scratch space. */
    double of(SliceRow row, double[] demands, double[] probabilities, double risk, double known, int[] entries) {
        double guess = row.size() > 4 * SAMPLE ? guess(row, demands, probabilities, risk) : known;
        double floor = guess > known ? among(row, demands, probabilities, risk, guess, entries) : guess;
        return floor > guess ? floor : among(row, demands, probabilities, risk, known, entries);
    }

    /** A value a little below the quantile, from a sample. A wrong guess only costs time. */
    private double guess(SliceRow row, double[] demands, double[] probabilities, double risk) {
        int stride = row.size() / SAMPLE;
        for (int k = 0; k < SAMPLE; k++) {
            heights[k] = demands[k * stride];
            weights[k] = stride * probabilities[row.scenarios[k * stride]];
        }
        return quantile.floor(heights, weights, SAMPLE, 1.3 * risk + 3 * weights[0]);
    }

    private double among(
            SliceRow row, double[] demands, double[] probabilities, double risk, double threshold, int[] entries) {
        int count = Vectors.above(demands, row.size(), threshold, entries);
        double total = 0;
        for (int k = 0; k < count; k++) {
            heights[k] = demands[entries[k]];
            weights[k] = probabilities[row.scenarios[entries[k]]];
            total += weights[k];
        }
        return total > risk ? Math.max(threshold, quantile.floor(heights, weights, count, risk)) : threshold;
    }
}
