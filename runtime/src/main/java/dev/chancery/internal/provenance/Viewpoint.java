package dev.chancery.internal.provenance;

import java.util.Map;

/**
 * What a model that is built from some data takes to be known when its decisions are made.
 *
 * @param means the mean of each entry of each random value, by name: to be filled in, or to be used
 */
public record Viewpoint(Kind kind, Map<String, double[]> means) {
    public static final Viewpoint AS_GIVEN = new Viewpoint(Kind.AS_GIVEN, Map.of());

    /** What is known. */
    public enum Kind {
        /** The scenarios and their probabilities. */
        AS_GIVEN,
        /** The same, and the build notes the means. */
        NOTING_MEANS,
        /** Every random value is at its mean, in a single scenario. */
        MEAN,
        /** Which scenario will come: each decision is made anew in each, and the objective is their mean. */
        FORESIGHT
    }
}
