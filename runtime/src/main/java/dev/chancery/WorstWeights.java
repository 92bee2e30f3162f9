package dev.chancery;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The weights under which a plan fares worst.
 *
 * @param place the objective or constraint in which the worst case stands
 * @param weights each criterion's weight, in the order of the criteria
 * @param cvar the CVaR of the weighted loss
 * @param benchmark the benchmark's CVaR under the same weights, if the loss is compared with one
 */
public record WorstWeights(Name place, Map<Name, Double> weights, double cvar, OptionalDouble benchmark) {
    /** Copies the weights. */
    public WorstWeights {
        weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
    }
}
