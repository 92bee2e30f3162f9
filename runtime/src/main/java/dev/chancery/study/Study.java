package dev.chancery.study;

import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.Result;
import dev.chancery.SolveOptions;
import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import dev.chancery.internal.facade.Facade;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.NumberText;
import dev.chancery.internal.study.Comparing;
import dev.chancery.internal.study.Findings;
import dev.chancery.internal.study.LevelRaising;
import dev.chancery.internal.study.Replicating;
import dev.chancery.internal.study.Splitting;
import dev.chancery.internal.study.Subject;
import dev.chancery.internal.study.Sweep;
import dev.chancery.internal.study.Validator;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;

/**
 * A model with its data, to be solved or tested many times. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Study study = Study.of(Stock::definition, () -> DataSource.read(Path.of("next-year.csv")));
 * Validation validation = study.validate(Plan.read(Path.of("result.json")));
 * }</pre>
 */
@SuppressWarnings("exports") // The base class is how the runtime reaches inside; it has no public member.
public final class Study extends Facade<Subject> {
    /**
     * Says how to get something. Jobs carry this in place of the thing, and ask it once in each JVM that they reach.
     *
     * @param <T> the thing
     */
    @FunctionalInterface
    public interface Source<T> extends Serializable {
        /** Gets it. */
        T get();
    }

    private final Inputs inputs;
    private final JobExecutor executor;
    private final double confidence;

    /** 0 leaves the number to the model's kind. */
    private final long draws;

    private Study(Inputs inputs, JobExecutor executor, double confidence, long draws) {
        super(inputs);
        this.inputs = inputs;
        this.executor = executor;
        this.confidence = confidence;
        this.draws = draws;
    }

    /** A study on one thread, with a confidence of 0.95. */
    public static Study of(Source<ModelDefinition> definition, Source<DataSource> data) {
        return new Study(new Inputs(definition, data), JobExecutor.threads(1), 0.95, 0);
    }

    /** Runs the jobs with this executor. */
    public Study withExecutor(JobExecutor chosen) {
        return new Study(inputs, chosen, confidence, draws);
    }

    /** Gives intervals this two-sided confidence. */
    public Study withConfidence(double level) {
        return new Study(inputs, executor, fraction("The confidence", level, "0.95"), draws);
    }

    /** Tests a sampled model's plans on this many fresh draws. The default is 100,000, or 10,000 with recourse. */
    public Study withDraws(long count) {
        if (count < 1 || count > Validator.MOST_DRAWS) {
            throw new ModelException(
                    "The number of fresh draws is " + count + ". Give 1 to " + Validator.MOST_DRAWS + ".");
        }
        return new Study(inputs, executor, confidence, count);
    }

    /** Tests a plan on the data's scenarios or, if the model draws them all, on draws that no solve has seen. */
    public Validation validate(Plan plan) {
        return validate(plan, SolveOptions.defaults());
    }

    /**
     * As {@link #validate(Plan)}, within the options' time limit and until their cancellation. A test that is stopped
     * gives its figures for the scenarios that it reached, and a warning.
     */
    public Validation validate(Plan plan, SolveOptions options) {
        return new Validator(inputs, executor)
                .tally(plan.saved(), draws, 0, options)
                .validation(confidence);
    }

    /** As {@link #holdout(double, long, SolveOptions)}, with the default seed and options. */
    public Holdout holdout(double share) {
        return holdout(share, DataSource.DEFAULT_SEED);
    }

    /** As {@link #holdout(double, long, SolveOptions)}, with the default options. */
    public Holdout holdout(double share, long seed) {
        return holdout(share, seed, SolveOptions.defaults());
    }

    /** Holds back a random share of the scenarios, which the seed chooses, solves on the rest, and tests on that share. */
    public Holdout holdout(double share, long seed, SolveOptions options) {
        Findings found =
                Splitting.solve(inputs, fraction("The held-out share", share, "0.3"), seed, confidence, options);
        return new Holdout(resultOf(found), found.training(), found.validation(), found.warnings());
    }

    /**
     * Solves a sampled model at ever tighter levels, until fresh draws show with this confidence that all its true levels
     * hold. The time limit covers all rounds.
     */
    public Guarantee guarantee(double certainty, SolveOptions options) {
        Findings found =
                new LevelRaising(inputs, executor, draws, fraction("The guarantee", certainty, "0.99"), options).run();
        Findings.Assurance outcome = found.assurance().orElseThrow();
        return new Guarantee(
                resultOf(found), outcome.met(), certainty, outcome.rounds(), found.validation(), found.warnings());
    }

    /** As {@link #guarantee(double, SolveOptions)}, with the default options. */
    public Guarantee guarantee(double certainty) {
        return guarantee(certainty, SolveOptions.defaults());
    }

    /** As {@link #replicate(int, SolveOptions)}, with the default options. */
    public Replications replicate(int count) {
        return replicate(count, SolveOptions.defaults());
    }

    /**
     * Solves so many independent samples of a sampled model, bounds its true optimum, and picks the best plan that fresh draws
     * confirm. Here the study's confidence is one-sided. The time limit covers all of it, and leaves the bound valid.
     *
     * @throws ModelException if neither rule of {@link TrueOptimum} holds for the model
     */
    public Replications replicate(int count, SolveOptions options) {
        Replicating.checkCount(count);
        Findings found = new Replicating(inputs, executor, draws, confidence, options).run(count);
        Findings.Assurance outcome = found.assurance().orElseThrow();
        return new Replications(
                resultOf(found),
                outcome.met(),
                outcome.rounds(),
                outcome.optimum().orElseThrow(),
                found.validation(),
                found.warnings());
    }

    /** As {@link #compare(SolveOptions)}, with the default options. */
    public Comparison compare() {
        return compare(SolveOptions.defaults());
    }

    /**
     * Sets the best plan beside that for the mean scenario, that which keeps every scenario, and perfect foresight. They share
     * the time limit. Without one, foresight is stopped after 30 seconds and ten times the plan's solve.
     */
    public Comparison compare(SolveOptions options) {
        return Comparing.run(inputs, options);
    }

    /** The variation that was solved becomes a model of its own. */
    private static Result resultOf(Findings found) {
        Specification variation = found.answer().model();
        Model model = new Model(variation.name(), variation.scenarios());
        Inside.of(model).restate(variation);
        return (Result) Inside.result(model, found.answer());
    }

    /** As {@link #frontier(String, List, SolveOptions)}, with the default options. */
    public Frontier frontier(String parameter, List<String> values) {
        return frontier(parameter, values, SolveOptions.defaults());
    }

    /** Solves once for each value of a param, written as JSON or as a word. The points share the time limit. */
    public Frontier frontier(String parameter, List<String> values, SolveOptions options) {
        return frontier(parameter, values, options, note -> {});
    }

    /** As {@link #frontier(String, List, SolveOptions)}; before it solves, it tells what was passed over in the data. */
    public Frontier frontier(String parameter, List<String> values, SolveOptions options, Consumer<String> notes) {
        return Sweep.run(inputs, parameter, values, options, executor, notes);
    }

    @Override
    public String toString() {
        return "a study at " + Figures.percent(confidence) + " confidence, "
                + Figures.count(executor.parallelism(), "job") + " at a time";
    }

    private static double fraction(String what, double value, String example) {
        if (Double.isNaN(value) || value <= 0 || value >= 1) {
            throw new ModelException(what + " is " + NumberText.text(value)
                    + ". Give a fraction above 0 and below 1, such as " + example + ".");
        }
        return value;
    }
}
