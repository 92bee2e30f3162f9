package dev.chancery.internal.solver;

import dev.chancery.Method;
import dev.chancery.Name;
import dev.chancery.ObjectiveBounds;
import dev.chancery.SolveOptions;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.VerifiedPlan;
import dev.chancery.internal.model.weights.SearchStopped;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.dual.DualRelaxation;
import dev.chancery.internal.solver.strategy.dual.ScenarioOptima;
import dev.chancery.internal.solver.strategy.dual.SplitMaster;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.internal.solver.tighten.Violations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** Computes all the bounds of a model, the cheapest first. */
public final class DualBounds {
    private enum Kind {
        RELAXATION,
        QUANTILE,
        GROUPING,
        NONANTICIPATIVE,
        QUANTILE_DUAL,
        HEURISTIC
    }

    private final Specification model;
    private final Session session;
    private final Map<Kind, Double> found = new ConcurrentHashMap<>();
    private double factor;

    private DualBounds(Specification model, Session session) {
        this.model = model;
        this.session = session;
    }

    public static ObjectiveBounds compute(Specification model, SolveOptions options, boolean tighten) {
        Session session = new Session(options);
        DualBounds bounds = new DualBounds(model, session);
        Duration share = session.deadline().share(1.0 / 3);
        VerifiedPlan plan = Solver.solve(
                        model, options.withMethod(Method.HEURISTIC).withTimeLimit(share))
                .plan();
        if (plan != null) {
            bounds.found.put(Kind.HEURISTIC, plan.objective());
        }
        if (session.mustStop()) {
            session.close();
            return bounds.soFar();
        }
        return session.deadline().await(() -> bounds.compute(tighten), bounds::soFar);
    }

    private ObjectiveBounds compute(boolean tighten) {
        try (session) {
            Scaling scaling = Scaling.of(model);
            factor = model.sign() * scaling.costUnit();
            Task task = Schedule.idleTask(model, scaling, true, Method.BIG_M, session);
            Problem problem = task.goal().orElseThrow().statement().problem();
            compute(tighten ? Presolve.apply(problem) : problem, tighten, task);
            return soFar();
        } catch (SearchStopped stopped) {
            return soFar();
        }
    }

    private void compute(Problem given, boolean tighten, Task task) {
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
            note(Kind.RELAXATION, () -> relaxation.bigM(violations));
            if (task.goal().orElseThrow().statement().stage().isEmpty()) {
                double quantile = note(Kind.QUANTILE, () -> best(problem, task, ScenarioOptima::single));
                note(Kind.GROUPING, () -> best(problem, task, ScenarioOptima::grouped));
                // With whole numbers the quantile bound may exceed (23), and then lifts it.
                double start = Math.max(quantile, note(Kind.NONANTICIPATIVE, relaxation::nonanticipative));
                if (Double.isFinite(start)) {
                    note(Kind.QUANTILE_DUAL, () -> relaxation.quantileDual(start));
                }
            }
        }
    }

    private double note(Kind kind, DoubleSupplier computation) {
        double bound = session.mustStop() ? Double.NEGATIVE_INFINITY : computation.getAsDouble();
        if (bound > Double.NEGATIVE_INFINITY) {
            found.put(kind, bound * factor + 0.0);
        }
        return bound;
    }

    /** The best bound over the chance constraints, each taken alone. With none left, the plain rows are the one scenario. */
    private double best(Problem problem, Task task, Function<Chance, ScenarioOptima> kind) {
        List<Chance> chances = problem.chances.isEmpty()
                ? List.of(new Chance(Name.of("plain"), List.of(), new double[] {1}, 0))
                : problem.chances;
        return chances.stream()
                .mapToDouble(chance -> kind.apply(chance).bound(problem, task, point -> {}))
                .max()
                .orElseThrow();
    }

    private ObjectiveBounds soFar() {
        return new ObjectiveBounds(
                value(Kind.RELAXATION),
                value(Kind.QUANTILE),
                value(Kind.GROUPING),
                value(Kind.NONANTICIPATIVE),
                value(Kind.QUANTILE_DUAL),
                value(Kind.HEURISTIC));
    }

    private OptionalDouble value(Kind kind) {
        Double value = found.get(kind);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
