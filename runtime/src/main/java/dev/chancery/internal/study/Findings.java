package dev.chancery.internal.study;

import dev.chancery.internal.model.verify.Answer;
import dev.chancery.study.TrueOptimum;
import dev.chancery.study.Validation;
import java.util.List;
import java.util.Optional;

/**
 * A solve's answer with what a holdout, a guarantee or replications, if asked for, add to it.
 *
 * @param training for a holdout, the number that each of the answer's scenarios has in the data; otherwise empty
 */
public record Findings(
        Answer answer,
        List<Integer> training,
        Optional<Assurance> assurance,
        Optional<Validation> validation,
        List<String> warnings) {
    /**
     * How a test on fresh draws ended.
     *
     * @param rounds those of a guarantee; 0 for a replication's plan
     * @param optimum what replications show, if they were asked for
     */
    public record Assurance(boolean met, double confidence, int rounds, Optional<TrueOptimum> optimum) {
        /** Without replications. */
        public Assurance(boolean met, double confidence, int rounds) {
            this(met, confidence, rounds, Optional.empty());
        }
    }

    /** Of a test on fresh draws. */
    static Findings onDraws(Answer answer, Assurance outcome, Optional<Validation> test, List<String> warnings) {
        return new Findings(answer, List.of(), Optional.of(outcome), test, warnings);
    }

    /** Whether the answer's levels may have been raised above the model's. */
    public boolean isTightened() {
        return assurance
                .filter(outcome -> outcome.optimum().isEmpty() || outcome.rounds() > 1)
                .isPresent();
    }

    /** Whether there is a plan, with the guarantee if one was asked for. */
    public boolean isSuccess() {
        return answer.hasSolution() && assurance.map(Assurance::met).orElse(true);
    }
}
