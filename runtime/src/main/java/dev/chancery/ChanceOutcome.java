package dev.chancery;

import java.util.List;

/**
 * How a plan fares against one chance constraint, recomputed from the original data.
 *
 * @param required the probability asked for
 * @param achieved the probability of the scenarios in which all rows hold; with an {@link Assumption}, the probability
 *     under that
 * @param violated the other scenarios, counted from 1; none with an assumption
 */
public record ChanceOutcome(double required, double achieved, List<Integer> violated) {
    /** Copies the list. */
    public ChanceOutcome {
        violated = List.copyOf(violated);
    }

    /** The scenarios in which it fails, counted from 0 as in {@link Result#isNormal} and {@link Scenarios#probability}. */
    public List<Integer> failingScenarios() {
        return violated.stream().map(number -> number - 1).toList();
    }
}
