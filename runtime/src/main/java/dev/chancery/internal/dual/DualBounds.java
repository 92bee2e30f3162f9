package dev.chancery.internal.dual;

import dev.chancery.Method;
import dev.chancery.Name;
import dev.chancery.ObjectiveBounds;
import dev.chancery.SolveOptions;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.problem.SparseRow;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.solve.Solver;
import dev.chancery.internal.solve.Staging;
import dev.chancery.internal.stage.ExtensiveForm;
import dev.chancery.internal.stage.SecondStage;
import dev.chancery.internal.tighten.Presolve;
import dev.chancery.internal.tighten.Violations;
import dev.chancery.internal.verify.VerifiedPlan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Computes all the bounds of a model, the cheapest first. */
public final class DualBounds {
    private final Session session;
    private final double factor;

    private DualBounds(Session session, double factor) {
        this.session = session;
        this.factor = factor;
    }

    public static ObjectiveBounds compute(Specification model, SolveOptions options, boolean tighten) {
        try (Session session = new Session(options)) {
            Duration share = Duration.ofMillis((long) (1000 * Math.min(1e9, session.secondsLeft() / 3)));
            VerifiedPlan plan = Solver.solve(
                            model, options.withMethod(Method.HEURISTIC).withTimeLimit(share))
                    .plan();
            Staging staging = Staging.of(model, Method.BIG_M, true);
            SecondStage stage = staging.stage();
            Problem problem = stage == null ? staging.lowering().problem : new ExtensiveForm(stage).problem();
            OptionalDouble heuristic = plan == null ? OptionalDouble.empty() : OptionalDouble.of(plan.objective());
            return new DualBounds(session, staging.lowering().factor)
                    .of(tighten ? Presolve.apply(problem) : problem, tighten, stage == null, heuristic);
        }
    }

    private ObjectiveBounds of(Problem given, boolean tighten, boolean singleStage, OptionalDouble heuristic) {
        List<double[][]> violations = new ArrayList<>();
        List<SparseRow> premises = new ArrayList<>();
        for (Chance chance : given.chances) {
            Violations tightened = tighten ? Violations.tightened(chance, given, session) : null;
            violations.add(tightened == null ? Violations.fromBounds(chance, given) : tightened.greatest());
            premises.addAll(
                    tightened == null
                            ? List.of()
                            : tightened.premises().stream()
                                    .limit(4L * chance.rows.size())
                                    .toList());
        }
        Problem problem = given.plusRows(premises);
        try (SplitMaster master = new SplitMaster(problem, session);
                DualRelaxation relaxation = new DualRelaxation(master, session, Double.NEGATIVE_INFINITY)) {
            double linear = relaxation.bigM(violations);
            if (!singleStage) {
                OptionalDouble none = OptionalDouble.empty();
                return new ObjectiveBounds(value(linear), none, none, none, none, heuristic);
            }
            double quantile = best(problem, ScenarioOptima::single);
            double grouping = best(problem, ScenarioOptima::grouped);
            double nonanticipative = relaxation.nonanticipative();
            // With whole numbers the quantile bound may exceed (23), and then lifts it.
            double start = Math.max(quantile, nonanticipative);
            double dual = Double.isFinite(start) && !session.mustStop()
                    ? relaxation.quantileDual(start)
                    : Double.NEGATIVE_INFINITY;
            return new ObjectiveBounds(
                    value(linear), value(quantile), value(grouping), value(nonanticipative), value(dual), heuristic);
        }
    }

    /** The best bound over the chance constraints, each taken alone. With none left, the plain rows are the one scenario. */
    private double best(Problem problem, Function<Chance, ScenarioOptima> kind) {
        List<Chance> chances = problem.chances.isEmpty()
                ? List.of(new Chance(Name.of("plain"), List.of(), new double[] {1}, 0))
                : problem.chances;
        return chances.stream()
                .mapToDouble(chance -> kind.apply(chance).bound(problem, session, point -> {}))
                .max()
                .orElseThrow();
    }

    private OptionalDouble value(double bound) {
        return bound == Double.NEGATIVE_INFINITY ? OptionalDouble.empty() : OptionalDouble.of(bound / factor + 0.0);
    }
}
