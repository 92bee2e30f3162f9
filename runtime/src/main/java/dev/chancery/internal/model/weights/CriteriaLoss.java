package dev.chancery.internal.model.weights;

import dev.chancery.Scenarios;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Tail;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A loss that is known for each criterion and scenario, and the CVaR of its weighted sums. Serves one thread. */
public final class CriteriaLoss {
    final double level;
    final double[][] losses;
    final double[] probabilities;
    private final Quantile quantile;

    /** The losses are by criterion, then by scenario. */
    public CriteriaLoss(double level, double[][] losses, double[] probabilities) {
        int[] possible = IntStream.range(0, probabilities.length)
                .filter(s -> probabilities[s] > 0)
                .toArray();
        this.level = level;
        this.losses = Arrays.stream(losses)
                .map(loss -> Vectors.select(loss, possible))
                .toArray(double[][]::new);
        this.probabilities = Vectors.select(probabilities, possible);
        quantile = new Quantile(possible.length);
    }

    /** For expressions without variables. */
    public static CriteriaLoss ofData(double level, List<Linear> losses, Scenarios scenarios) {
        return new CriteriaLoss(
                level,
                losses.stream()
                        .map(loss -> loss.constant().spread(scenarios.count()))
                        .toArray(double[][]::new),
                Tail.probabilities(scenarios));
    }

    static double[] unit(int dimension, int criterion) {
        double[] weights = new double[dimension];
        weights[criterion] = 1;
        return weights;
    }

    /** How far a search may stay from the worst value: well within a row's tolerance, and well above round-off. */
    double tolerance() {
        double size = size();
        return Math.min(1e-9 * size, 1e-8 + 1e-12 * size);
    }

    int scenarios() {
        return probabilities.length;
    }

    /** One scenario's loss for each criterion. */
    double[] in(int scenario) {
        return Arrays.stream(losses).mapToDouble(loss -> loss[scenario]).toArray();
    }

    double size() {
        return Arrays.stream(losses).mapToDouble(Vectors::maxAbs).max().orElseThrow();
    }

    double cvar(double[] weights) {
        double[] sum = weighted(weights);
        return level == 1 ? Vectors.max(sum) : quantile.topMean(sum, probabilities, sum.length, 1 - level);
    }

    /** Each criterion's mean over the tail at these weights: slope * c is the CVaR there, and nowhere above it. */
    double[] slope(double[] weights) {
        double[] tail = Tail.weights(level, weighted(weights), probabilities);
        return Arrays.stream(losses)
                .mapToDouble(loss -> Vectors.dot(tail, loss))
                .toArray();
    }

    CriteriaLoss minus(CriteriaLoss other) {
        double[][] difference = new double[losses.length][];
        for (int j = 0; j < losses.length; j++) {
            difference[j] = losses[j].clone();
            Vectors.addScaled(difference[j], -1, other.losses[j]);
        }
        return new CriteriaLoss(level, difference, probabilities);
    }

    private double[] weighted(double[] weights) {
        double[] sum = new double[probabilities.length];
        for (int j = 0; j < losses.length; j++) {
            if (weights[j] != 0) {
                Vectors.addScaled(sum, weights[j], losses[j]);
            }
        }
        return sum;
    }
}
