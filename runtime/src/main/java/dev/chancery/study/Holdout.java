package dev.chancery.study;

import dev.chancery.Result;
import java.util.List;
import java.util.Optional;

/**
 * A solve on some of the scenarios, with its plan tested on the others.
 *
 * @param result the solve, whose model has the training scenarios only
 * @param training the number, from 1, that each of the result's scenarios has in the data
 * @param validation the test on the held-out scenarios; empty if the solve found no plan
 * @param warnings those of the validation, and whether the training sample is too small for the risk
 */
public record Holdout(Result result, List<Integer> training, Optional<Validation> validation, List<String> warnings) {
    /** Copies the lists. */
    public Holdout {
        training = List.copyOf(training);
        warnings = List.copyOf(warnings);
    }
}
