package dev.chancery.internal.model;

import dev.chancery.Scenarios;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;

/** The value at risk and the conditional value at risk of a loss that is known in each scenario. */
public final class Tail {
    private Tail() {}

    public static double[] probabilities(Scenarios scenarios) {
        return Vectors.of(scenarios.count(), scenarios::probability);
    }

    /** The least t with P(loss <= t) >= level, for a level above 0. */
    public static double valueAtRisk(double level, double[] losses, double[] probabilities) {
        return Quantile.of(losses, probabilities, Levels.allowedRisk(level));
    }

    /** The weights, summing to 1, that the worst 1 - level of the probability puts on the scenarios. */
    public static double[] weights(double level, double[] losses, double[] probabilities) {
        double mass = 1 - level;
        double threshold = Quantile.of(losses, probabilities, mass);
        double[] weights = new double[losses.length];
        double above = 0;
        double tied = 0;
        for (int s = 0; s < losses.length; s++) {
            above += losses[s] > threshold ? probabilities[s] : 0;
            tied += losses[s] == threshold ? probabilities[s] : 0;
        }
        // At level 1 the tail has no mass, and its limit is the worst possible scenario.
        double tiedShare = tied == 0 ? 0 : (mass > 0 ? Math.max(0, 1 - above / mass) : 1) / tied;
        for (int s = 0; s < losses.length; s++) {
            if (losses[s] >= threshold && probabilities[s] > 0) {
                weights[s] = probabilities[s] * (losses[s] > threshold ? 1 / mass : tiedShare);
            }
        }
        return weights;
    }

    /** The mean of the worst 1 - level of the probability. */
    public static double cvar(double level, double[] losses, double[] probabilities) {
        return Vectors.dot(weights(level, losses, probabilities), losses);
    }
}
