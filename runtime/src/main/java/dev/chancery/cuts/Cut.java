package dev.chancery.cuts;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * An inequality {@code terms >= bound} that every feasible plan satisfies, whichever admissible set of scenarios is
 * marked as dropped.
 */
public final class Cut {
    private final Map<Integer, Double> variables = new TreeMap<>();
    private final Map<Integer, Double> drops = new TreeMap<>();
    private double bound;

    /** Starts as {@code 0 >= 0}. */
    public Cut() {}

    /** Adds a multiple of a variable to the left side. */
    public Cut add(int variable, double coefficient) {
        variables.merge(variable, coefficient, Double::sum);
        return this;
    }

    /** Adds a multiple of a scenario's drop variable, which is 1 if the scenario is dropped and 0 if it is kept. */
    public Cut addDropped(int scenario, double coefficient) {
        drops.merge(scenario, coefficient, Double::sum);
        return this;
    }

    /** Sets the right side. */
    public Cut atLeast(double rightSide) {
        bound = rightSide;
        return this;
    }

    /** The coefficient of each variable. */
    public Map<Integer, Double> variables() {
        return Collections.unmodifiableMap(variables);
    }

    /** The coefficient of each scenario's drop variable. */
    public Map<Integer, Double> drops() {
        return Collections.unmodifiableMap(drops);
    }

    /** The right side. */
    public double bound() {
        return bound;
    }
}
