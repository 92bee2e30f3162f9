package dev.chancery.study;

import dev.chancery.Result;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of solving several independent samples of a model.
 *
 * @param result the solve whose plan was chosen; its status and bound are those of its own sample and levels
 * @param met whether fresh draws confirm the plan: it breaches nothing, and all true levels hold with the confidence
 * @param rounds 0 if the plan is a replication's; otherwise the rounds of a guarantee, which took over as none was confirmed
 * @param optimum the bound on the true optimum, which holds whether or not there is a plan
 * @param validation the test of the plan, at the stricter confidence that choosing among plans needs
 * @param warnings what a reader should not overlook, as sentences
 */
public record Replications(
        Result result,
        boolean met,
        int rounds,
        TrueOptimum optimum,
        Optional<Validation> validation,
        List<String> warnings) {
    /** Copies the list. */
    public Replications {
        warnings = List.copyOf(warnings);
    }
}
