package dev.chancery.internal.study;

import dev.chancery.internal.model.verify.Answer;
import dev.chancery.study.Validation;
import java.util.List;
import java.util.Optional;

/**
 * A solve's answer with what a holdout or a guarantee, if either was asked for, adds to it.
 *
 * @param training for a holdout, the number that each of the answer's scenarios has in the data; otherwise empty
 */
public record Findings(
        Answer answer,
        List<Integer> training,
        Optional<Assurance> assurance,
        Optional<Validation> validation,
        List<String> warnings) {
    /** How a guarantee ended. */
    public record Assurance(boolean met, double confidence, int rounds) {}

    /** Whether there is a plan, with the guarantee if one was asked for. */
    public boolean isSuccess() {
        return answer.hasSolution() && assurance.map(Assurance::met).orElse(true);
    }
}
