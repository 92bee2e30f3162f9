package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.StopReason;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.study.JobExecutor;
import dev.chancery.study.TrueOptimum;
import dev.chancery.study.Validation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves independent samples, bounds the true optimum by their bounds, and finds a plan that fresh draws confirm.
 *
 * <p>At any one plan a sample's mean cost is unbiased, and its CVaR and variance are on average too low. The sample's optimum is
 * lower still, and so is a bound on it. The mean of the bounds, less its error by Student's t, therefore bounds the true
 * optimum (Mak, Morton and Wood 1999). With chance constraints the {@link OrderRule} does.
 */
public final class Replicating {
    private static final int MOST = 100_000;

    /** The rest of the time is for the tests. */
    private static final double SOLVING_SHARE = 0.6;

    private static final int BATCHES = 20;

    /** The plan that is reported, and its test. */
    private record Choice(Answer answer, boolean met, int rounds, Optional<Validation> test, List<String> warnings) {}

    /** A plan's true objective, and the limit that it is within. */
    private record Worth(double objective, double limit) {}

    private final Subject inputs;
    private final JobExecutor executor;
    private final Validator validator;
    private final long draws;
    private final double confidence;
    private final Budget budget;
    private final Specification model;
    private final SampleUse.Kind objective;

    /** With 0 draws, the model sets their number. */
    public Replicating(Subject inputs, JobExecutor executor, long draws, double confidence, SolveOptions options) {
        this.inputs = inputs;
        this.executor = executor;
        this.confidence = confidence;
        validator = new Validator(inputs, executor);
        budget = new Budget(options);
        model = budget.require(inputs::build);
        objective = budget.require(() -> BoundRule.objectiveOf(inputs, model));
        this.draws = draws > 0 ? draws : LevelRaising.defaultDraws(model);
    }

    public static void checkCount(int count) {
        if (count < 2 || count > MOST) {
            throw new ModelException(
                    "The number of replications is " + count + ". Give 2 to " + MOST + ", such as 10.");
        }
    }

    public Findings run(int count) {
        boolean byMean = objective == SampleUse.Kind.MEAN;
        OrderRule order =
                new OrderRule(OrderRule.levels(model), model.scenarios().count(), count, confidence);
        List<Replica> replicas = replicas(count, order.tail());
        List<PortableAnswer> answers = executor.runAll(replicas);
        double[] costs = answers.stream()
                .mapToDouble(answer -> model.sign() * answer.bound())
                .toArray();
        double bound = byMean ? meanBound(costs) : order.bound(costs);

        Choice found = choose(replicas, answers);
        List<String> warnings = new ArrayList<>(onBounds(answers, bound));
        warnings.addAll(found.warnings());
        Worth worth = worth(found.answer());
        TrueOptimum optimum = new TrueOptimum(
                byMean ? TrueOptimum.Rule.MEAN : TrueOptimum.Rule.ORDER,
                confidence,
                model.sign() * bound + 0.0,
                byMean ? 0 : order.rank(),
                answers.stream().map(PortableAnswer::bound).toList(),
                worth.objective(),
                worth.limit());
        Findings.Assurance outcome =
                new Findings.Assurance(found.met(), confidence, found.rounds(), Optional.of(optimum));
        return Findings.onDraws(found.answer(), outcome, found.test(), warnings);
    }

    /** Each gets the same time, fixed beforehand, so that their bounds are alike and independent. */
    private List<Replica> replicas(int count, double tail) {
        double turns = Math.ceil(count / (double) Math.max(1, executor.parallelism()));
        PortableOptions each = new PortableOptions(budget.share(SOLVING_SHARE / turns));
        Limit limit = Limit.of(budget.share(1));
        return IntStream.range(0, count)
                .mapToObj(number -> new Replica(inputs, number, tail, each, limit, model.sign()))
                .toList();
    }

    /** Without chance constraints, a sample that has no plan shows that the distributions have none. */
    private double meanBound(double[] costs) {
        return Vectors.max(costs) == Double.POSITIVE_INFINITY
                ? Double.POSITIVE_INFINITY
                : Vectors.min(costs) == Double.NEGATIVE_INFINITY
                        ? Double.NEGATIVE_INFINITY
                        : mean(costs) - Intervals.meanError(costs, confidence);
    }

    private static double mean(double[] values) {
        return Vectors.sum(values) / values.length;
    }

    /** Half of the error is for the replications' plans, and half for a guarantee if none of them is confirmed. */
    private Choice choose(List<Replica> replicas, List<PortableAnswer> answers) {
        double error = (1 - confidence) / 2;
        Optional<Candidates.Tested> best =
                new Candidates(validator, model, budget, draws).best(answers, error, objective == SampleUse.Kind.FIXED);
        boolean met = best.filter(Candidates.Tested::isConfirmed).isPresent();
        if (!met && best.isPresent() && LevelRaising.applies(model) && !budget.isSpent()) {
            Findings raised = new LevelRaising(inputs, executor, draws, 1 - error, budget.share(1)).run(model);
            if (raised.answer().hasSolution()
                    && raised.validation().orElseThrow().scenarios() > 0) {
                Findings.Assurance outcome = raised.assurance().orElseThrow();
                return new Choice(
                        raised.answer(),
                        outcome.met() && Candidates.holds(raised.validation().get()),
                        outcome.rounds(),
                        raised.validation(),
                        raised.warnings());
            }
        }
        int number = best.map(Candidates.Tested::number).orElse(0);
        Optional<Validation> test = best.map(Candidates.Tested::test);
        return new Choice(
                answers.get(number).over(replicas.get(number).model()),
                met,
                0,
                test,
                test.map(Validation::warnings).orElse(List.of()));
    }

    /**
     * The draws that chose the plan flatter it, so these are others.
     * A batch underrates a risk measure, which therefore gets one estimate from all draws, and no limit.
     */
    private Worth worth(Answer answer) {
        if (!answer.hasSolution() || objective == SampleUse.Kind.FIXED) {
            double known = answer.hasSolution() ? answer.objective() : Double.NaN;
            return new Worth(known, known);
        }
        boolean unbiased = !model.measuresRisk()
                && model.columns().stream().noneMatch(column -> column.atom() instanceof Atom.Deviation);
        int batches = unbiased ? BATCHES : 1;
        SavedPlan plan = SavedPlan.of(answer.values());
        List<Validator.Trial> trials = IntStream.range(0, batches)
                .mapToObj(batch ->
                        new Validator.Trial(plan, Math.max(1, draws / batches), LevelRaising.MOST_ROUNDS + 1 + batch))
                .toList();
        double[] values = validator.tallies(trials, budget.share(1)).stream()
                .mapToDouble(tally -> tally.wasStopped()
                        ? Double.NaN
                        : tally.validation(confidence).objective())
                .toArray();
        double mean = mean(values);
        return new Worth(mean, unbiased ? mean + model.sign() * Intervals.meanError(values, confidence) : Double.NaN);
    }

    private static List<String> onBounds(List<PortableAnswer> answers, double bound) {
        long unproved = answers.stream()
                .filter(answer -> answer.stopReason() != StopReason.PROVED)
                .count();
        if (unproved == 0) {
            return List.of();
        }
        String stopped =
                unproved + " of the " + answers.size() + " replications stopped before their optimum was proved";
        return List.of(stopped
                + (bound == Double.NEGATIVE_INFINITY
                        ? ", which leaves no bound on the true optimum."
                        : ". The bound on the true optimum holds, but may be weaker.")
                + " Allow more time, or draw fewer samples.");
    }
}
