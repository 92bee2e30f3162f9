package dev.chancery.internal.weights;

import dev.chancery.internal.Order;
import dev.chancery.internal.Vectors;
import java.util.stream.IntStream;

/** The benchmark's part of a {@link CutProgram}: its CVaR as the greatest eta - mean(w) / alpha with w >= eta - c * y, (5.21). */
final class BenchmarkRows {
    private static final double LEAST_VIOLATION = 1e-5;

    private final Program program;
    private final int[] weights;
    private final double[][] gains;
    private final int threshold;
    private final int[] shortfalls;

    BenchmarkRows(Program program, int[] weights, Criteria benchmark, double[][] gains) {
        this.program = program;
        this.weights = weights;
        this.gains = gains;
        threshold = program.real(0, 1, -1);
        shortfalls = program.shares(Vectors.scaled(1 / Gains.tailMass(benchmark), benchmark.probabilities));
        for (int l = 0; l < gains.length; l++) {
            program.row()
                    .plus(1, shortfalls[l])
                    .plus(-1, threshold)
                    .plus(1, gains[l], weights)
                    .atLeast(0);
        }
    }

    /**
     * Adds for each scenario the most violated inequality (5.25), (c - gamma) * y[s] + w[s] + gamma * y[t] + w[t] >= eta,
     * where gamma is c in the tail and 0 outside it. The best s and the best t are found apart.
     */
    void separate(double[] point, int[][] products) {
        for (int[] product : products) {
            double[] inside = Vectors.select(point, product);
            double[] outside = Vectors.select(point, weights);
            Vectors.addScaled(outside, -1, inside);
            double[] first = sums(point, outside);
            double[] second = sums(point, inside);
            int s = Order.ascending(first)[0];
            int t = Order.ascending(second)[0];
            if (first[s] + second[t] < point[threshold] - LEAST_VIOLATION) {
                program.row()
                        .plus(1, gains[s], weights)
                        .plus(-1, gains[s], product)
                        .plus(1, gains[t], product)
                        .plus(1, shortfalls[s])
                        .plus(1, shortfalls[t])
                        .plus(-1, threshold)
                        .atLeast(0);
            }
        }
    }

    private double[] sums(double[] point, double[] share) {
        return IntStream.range(0, gains.length)
                .mapToDouble(l -> Vectors.dot(share, gains[l]) + point[shortfalls[l]])
                .toArray();
    }
}
