package dev.chancery;

/**
 * A value that depends on the scenario, over the scenarios of positive probability.
 *
 * @param mean its mean, weighted by probability
 * @param least its least value
 * @param most its greatest value
 */
public record Spread(double mean, double least, double most) {}
