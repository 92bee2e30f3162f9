package dev.chancery.study;

import dev.chancery.Result;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of tightening the levels until fresh draws confirm them.
 *
 * @param result the last solve that found a plan, or else the first; its model has the tightened levels
 * @param met whether all the true levels hold together with the confidence asked for
 * @param confidence that confidence
 * @param rounds the number of plans that were tested
 * @param validation the test of the result's plan against the original levels, at that round's stricter confidence
 * @param warnings why the guarantee was not met, and the validation's warnings
 */
public record Guarantee(
        Result result,
        boolean met,
        double confidence,
        int rounds,
        Optional<Validation> validation,
        List<String> warnings) {
    /** Copies the list. */
    public Guarantee {
        warnings = List.copyOf(warnings);
    }
}
