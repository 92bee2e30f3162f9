package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tail;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.provenance.Provenance;
import dev.chancery.internal.provenance.Viewpoint;
import dev.chancery.internal.solver.Solver;
import dev.chancery.study.Comparison;
import dev.chancery.study.Validation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Sets a model's best plan beside three others, each of which is judged on the model's own scenarios. */
public final class Comparing {
    /** Without a time limit, foresight gets this long and ten times the plan's solve. It can be far harder than the plan. */
    private static final double LEAST_SECONDS_OF_FORESIGHT = 30;

    private final Subject inputs;
    private final SolveOptions options;
    private final Budget budget;
    private final Map<String, double[]> means = new HashMap<>();
    private final Specification model;
    private final List<String> notes = new ArrayList<>();

    private Comparing(Subject inputs, SolveOptions options) {
        this.inputs = inputs;
        this.options = options;
        budget = new Budget(options);
        model = budget.require(() -> build(Viewpoint.Kind.NOTING_MEANS));
    }

    public static Comparison run(Subject inputs, SolveOptions options) {
        return new Comparing(inputs, options).run();
    }

    private Specification build(Viewpoint.Kind kind) {
        Specification built = inputs.seenAs(new Viewpoint(kind, means)).build();
        if (Provenance.of(built.scenarios()).viewpoint().kind() != kind) {
            throw new ModelException(
                    built.name() + " does not take its random values from the study's data, so they cannot"
                            + " be replaced. Compare a model from a .ccp file or an annotated class.");
        }
        return built;
    }

    private Comparison run() {
        String objective = model.objectiveName()
                .orElseThrow(() -> new ModelException(
                        model.name() + " has no objective, so there is nothing to compare. Add minimize or maximize."));
        Answer best = Solver.solve(model, budget.share(0.4));
        notes.addAll(best.notes());
        Comparison.Alternative mean = variation(Viewpoint.Kind.MEAN, this::forTheMean);
        Comparison.Alternative every = Alternatives.of(model.chances().isEmpty() ? best : keepingAll());
        double seconds = LEAST_SECONDS_OF_FORESIGHT + 10 * best.seconds();
        Comparison.Alternative foresight = variation(
                Viewpoint.Kind.FORESIGHT,
                knowing -> Foresight.solve(
                        knowing,
                        options.timeLimit().isPresent()
                                ? further(1)
                                : further(1).withTimeLimit(Duration.ofMillis((long) (1000 * seconds)))));
        return new Comparison(objective, model.maximize(), Alternatives.of(best), mean, every, foresight, notes);
    }

    /** The start is meant for the plan itself. */
    private SolveOptions further(double share) {
        return budget.share(share).withStart(Map.of());
    }

    private Answer keepingAll() {
        return Solver.solve(
                Restating.withLevels(model, Vectors.filled(model.chances().size(), 1)), further(0.3));
    }

    /** A variation may have faults that the model has not, such as a division by a mean of 0. */
    private Comparison.Alternative variation(
            Viewpoint.Kind kind, Function<Specification, Comparison.Alternative> solver) {
        try {
            return (budget.isSpent() ? Optional.<Specification>empty() : budget.within(() -> build(kind)))
                    .map(solver)
                    .orElseGet(() -> Alternatives.without(Status.UNKNOWN, model));
        } catch (ModelException fault) {
            notes.add("The model " + (kind == Viewpoint.Kind.MEAN ? "for the mean scenario" : "with foresight")
                    + " cannot be solved: " + fault.getMessage());
            return Alternatives.without(Status.UNKNOWN, model);
        }
    }

    /** Its plan is then held, and each scenario gets its best recourse. */
    private Comparison.Alternative forTheMean(Specification averaged) {
        Answer found = Solver.solve(averaged, further(0.2));
        if (!found.hasSolution()) {
            return Alternatives.without(found.status(), model);
        }
        notes.add("The plan for the mean scenario promises "
                + model.objectiveName().orElseThrow() + " = " + Figures.number(found.objective())
                + " if that scenario comes.");
        Map<Name, Double> plan = found.values();
        Validation test = Tally.of(model, plan, 1, 0, budget::isSpent).validation(0.95);
        if (test.scenarios() < Vectors.above(Tail.probabilities(model.scenarios()), 0).length) {
            return Alternatives.without(Status.UNKNOWN, model);
        }
        boolean holds = test.breaches().isEmpty() && test.chances().stream().noneMatch(Validation.Estimate::isMissed);
        // The test keeps every scenario that it can, and looks at each alone. The model may allow cheaper recourse.
        if (model.hasRecourse() && (!model.chances().isEmpty() || model.measuresRisk() || !holds)) {
            Answer held = Solver.solve(holding(plan), further(0.3));
            if (held.hasSolution()) {
                return Alternatives.of(
                        model,
                        found.status() == Status.OPTIMAL ? held.status() : found.status(),
                        held.solution(),
                        Double.NaN,
                        plan);
            }
        }
        test.breaches().stream()
                .limit(3)
                .forEach(breach -> notes.add("Under the plan for the mean scenario: "
                        + Warnings.describe(breach, test.shortfall(breach)) + "."));
        return new Comparison.Alternative(
                found.status(),
                test.objective(),
                Double.NaN,
                holds,
                plan,
                Alternatives.levels(model, c -> test.chances().get(c).achieved()));
    }

    private Specification holding(Map<Name, Double> plan) {
        List<Column> columns = model.columns().stream()
                .map(column -> Optional.ofNullable(column.isFirstStage() ? plan.get(column.name()) : null)
                        .map(value -> column.between(value, value))
                        .orElse(column))
                .toList();
        return model.with(columns, model.objective(), model.constraints(), model.chances());
    }
}
