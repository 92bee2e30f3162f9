package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.solver.Solver;
import dev.chancery.study.JobExecutor;
import dev.chancery.study.Validation;
import dev.chancery.study.Validation.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Raises the levels of a sampled model until fresh draws confirm the original ones.
 *
 * <p>Round r tests each of the m chance constraints with an error of a / (m r (r + 1)), on draws that are independent of
 * its plan. These errors sum to less than a over all rounds, so the probability of ever confirming a plan that misses a
 * true level is below a, whenever the search stops.
 */
public final class LevelRaising {
    static final int MOST_ROUNDS = 12;

    private static final String STOPPED = "the search was stopped early. Allow more time.";

    private static final int MOST_OWN_DRAWS = 10_000_000;

    /** With this many expected failures, the interval is about a tenth of the risk wide on each side. */
    private static final int FAILURES = 1000;

    private final Subject inputs;
    private final Validator validator;
    private final long draws;
    private final double confidence;
    private final Budget budget;

    public LevelRaising(Subject inputs, JobExecutor executor, long draws, double confidence, SolveOptions options) {
        this.inputs = inputs;
        this.draws = draws;
        this.confidence = confidence;
        validator = new Validator(inputs, executor);
        budget = new Budget(options);
    }

    public Findings run() {
        Specification model = budget.require(inputs::build);
        check(model);
        return run(model);
    }

    /** Whether a sampled model has levels, which can all be confirmed. */
    static boolean applies(Specification model) {
        return model.chances().stream().anyMatch(chance -> chance.level() > 0)
                && model.chances().stream().allMatch(chance -> chance.level() < 1);
    }

    /** Enough to see the least risk above 0. */
    static long defaultDraws(Specification model) {
        double risk = 1
                - model.chances().stream()
                        .mapToDouble(Requirement::level)
                        .filter(level -> level < 1)
                        .max()
                        .orElse(0);
        return Math.max(Validator.defaultDraws(model), (long) Math.min(MOST_OWN_DRAWS, FAILURES / risk));
    }

    Findings run(Specification model) {
        double[] levels =
                model.chances().stream().mapToDouble(Requirement::level).toArray();
        long count = draws > 0 ? draws : defaultDraws(model);
        // Half of the time is kept for later rounds.
        Answer result = Solver.solve(model, budget.share(0.5));
        if (!result.hasSolution()) {
            return findings(result, false, 0, Optional.empty(), List.of());
        }
        for (int round = 1; ; round++) {
            double tail = (1 - confidence) / ((double) levels.length * round * (round + 1));
            // A single first test has a tail below a half, whatever the confidence.
            Tally tally = validator.tally(SavedPlan.of(result.values()), count, round, budget.share(1));
            Validation test = tally.validation(1 - 2 * tail);
            if (tally.wasStopped()) {
                return unmet(result, round, test, STOPPED);
            }
            if (test.chances().stream().allMatch(Estimate::isConfirmed)) {
                return findings(result, true, round, Optional.of(test), test.warnings());
            }
            if (!raise(levels, result, test)) {
                return unmet(
                        result,
                        round,
                        test,
                        "even a plan that holds in every sampled scenario is not confirmed. Solve with more samples, or test on more draws.");
            }
            if (round == MOST_ROUNDS || budget.isSpent()) {
                String rounds = MOST_ROUNDS + " rounds were not enough. Solve with more samples.";
                return unmet(result, round, test, round == MOST_ROUNDS ? rounds : STOPPED);
            }
            Answer next = Solver.solve(
                    Restating.withLevels(model, levels), budget.share(0.5).withStart(result.values()));
            if (!next.hasSolution()) {
                return unmet(
                        result,
                        round,
                        test,
                        next.status() == Status.INFEASIBLE
                                ? "no plan reaches the tightened levels. Solve with more samples, or loosen the model."
                                : "no plan was found in time at the tightened levels. Allow more time.");
            }
            result = next;
        }
    }

    private static void check(Specification model) {
        if (!model.scenarios().areDrawn()) {
            throw new ModelException(
                    "A guarantee needs fresh draws, but the scenarios of " + model.name()
                            + " are not all drawn. Give every random value a distribution with ~ and no data, or use a holdout.");
        }
        if (model.chances().isEmpty()) {
            throw new ModelException(model.name()
                    + " has no chance constraint, so there is no level to guarantee. Solve it without a guarantee.");
        }
        for (Requirement chance : model.chances()) {
            if (chance.level() >= 1) {
                throw new ModelException(chance.name()
                        + " has the level 1, which no number of draws can confirm. Ask for less, such as 0.999.");
            }
        }
    }

    /** Moves each unconfirmed level past what the plan achieves in its sample, by the shortfall and half the interval's lower arm. */
    private static boolean raise(double[] levels, Answer result, Validation test) {
        boolean raised = false;
        for (int c = 0; c < levels.length; c++) {
            Estimate estimate = test.chances().get(c);
            if (!estimate.isConfirmed() && levels[c] < 1) {
                double inSample = result.solution().chances().get(c).achieved();
                double step = estimate.required() - estimate.lower() + (estimate.achieved() - estimate.lower()) / 2;
                levels[c] = Math.min(
                        1,
                        Math.max(levels[c], inSample)
                                + Math.max(
                                        step, 1.0 / result.model().scenarios().count()));
                raised = true;
            }
        }
        return raised;
    }

    private Findings findings(
            Answer result, boolean met, int rounds, Optional<Validation> test, List<String> warnings) {
        return Findings.onDraws(result, new Findings.Assurance(met, confidence, rounds), test, warnings);
    }

    private Findings unmet(Answer result, int rounds, Validation test, String reason) {
        List<String> warnings = new ArrayList<>(List.of("The guarantee is not met: " + reason));
        warnings.addAll(test.warnings());
        return findings(result, false, rounds, Optional.of(test), warnings);
    }
}
