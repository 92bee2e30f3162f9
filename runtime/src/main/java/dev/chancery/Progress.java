package dev.chancery;

/**
 * The state of a running solve.
 *
 * @param seconds the time since it began
 * @param objective the value of the best plan so far, or NaN without one
 * @param bound the value that no plan can beat; infinite until one is known
 * @param nodes the number of search nodes so far
 */
public record Progress(double seconds, double objective, double bound, long nodes) {}
