package dev.chancery;

/**
 * The margin by which the row of a chance constraint with an {@link Assumption} holds at a plan.
 *
 * @param assumption what its distribution is taken to be
 * @param exact whether the moments follow from declared distributions; if not, they are those of the scenarios
 * @param mean the mean of the larger side less the smaller
 * @param stdev the standard deviation of that
 */
public record MomentOutcome(Assumption assumption, boolean exact, double mean, double stdev) {}
