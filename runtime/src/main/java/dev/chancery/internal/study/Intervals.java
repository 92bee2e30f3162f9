package dev.chancery.internal.study;

import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The Clopper-Pearson interval, by quantiles of the beta distribution. With whole counts each end errs with a
 * probability of at most {@code tail}; the formula extends to the effective counts of a weighted sample.
 */
final class Intervals {
    private Intervals() {}

    static double lower(double successes, double trials, double tail) {
        return successes <= 0
                ? 0
                : BetaDistribution.of(successes, trials - successes + 1).inverseCumulativeProbability(tail);
    }

    static double upper(double successes, double trials, double tail) {
        return successes >= trials
                ? 1
                : BetaDistribution.of(successes + 1, trials - successes).inverseSurvivalProbability(tail);
    }

    /** By how much the mean of two or more independent values may be off on one side, by Student's t. */
    static double meanError(double[] values, double confidence) {
        double mean = Vectors.sum(values) / values.length;
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return TDistribution.of(values.length - 1).inverseCumulativeProbability(confidence)
                * Math.sqrt(squares / (values.length - 1) / values.length);
    }

    /** The fewest trials that confirm a level below 1 if none of them fails: the least n with level^n <= tail. */
    static long trialsToConfirm(double level, double tail) {
        return (long) Math.ceil(Math.log(tail) / Math.log(level));
    }
}
