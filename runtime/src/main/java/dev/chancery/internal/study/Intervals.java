package dev.chancery.internal.study;

import org.apache.commons.statistics.distribution.BetaDistribution;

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

    /** The fewest trials that confirm a level below 1 if none of them fails: the least n with level^n <= tail. */
    static long trialsToConfirm(double level, double tail) {
        return (long) Math.ceil(Math.log(tail) / Math.log(level));
    }
}
