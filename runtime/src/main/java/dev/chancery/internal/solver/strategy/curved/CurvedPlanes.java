package dev.chancery.internal.solver.strategy.curved;

import dev.chancery.Method;
import dev.chancery.internal.input.text.Shape;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.solver.formulation.Formulations;
import dev.chancery.internal.solver.formulation.Reformulation;
import dev.chancery.internal.solver.problem.Curve;
import dev.chancery.internal.solver.problem.QuadraticRows;
import dev.chancery.internal.solver.search.ScipLoad;
import dev.chancery.internal.solver.search.ScipRun;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.scip.internal.Scip;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Solves a model with squares or spreads by a {@link CurvedSearch}; as the baseline, by SCIP's own nonlinear handler. */
public final class CurvedPlanes implements Strategy {
    @Override
    public Fit fit(Task task) {
        int bends = task.goal()
                .map(goal -> goal.statement().lowering.flat.bends().size())
                .orElse(0);
        if (bends == 0) {
            return new Fit(false, "planes below squares", "the model is linear");
        }
        return task.method == Method.BIG_M
                ? new Fit(true, "big-m with SCIP's own handler for quadratic rows", "it was asked for")
                : new Fit(
                        true,
                        "an interior-point method, and planes below each square",
                        "the model has " + Figures.count(bends, "convex term")
                                + " that no finite number of planes can state");
    }

    @Override
    public void run(Task task) {
        List<Curve> curves = task.goal().orElseThrow().statement().curves();
        if (task.method != Method.BIG_M || !inScip(task, curves)) {
            new CurvedSearch(task, curves).run();
        }
    }

    /** Returns whether nothing is left to do. */
    private static boolean inScip(Task task, List<Curve> curves) {
        Search search = task.search();
        Reformulation linear = Formulations.build(task.original(), Method.BIG_M, task.session, false);
        if (!linear.indicators().isEmpty()) {
            return false; // Where indicators leave the relaxation unbounded, SCIP may call any plan optimal.
        }
        QuadraticRows quadratic = QuadraticRows.of(linear.program(), curves);
        search.ran("big-m");
        search.ran("nonlinear handler");
        try (Scip scip = new Scip(task.session.logs())) {
            if (!ScipLoad.load(scip, quadratic.program(), task.session)) {
                return true;
            }
            quadratic.rows().forEach(row -> add(row, scip));
            double bound = ScipRun.solve(scip, search);
            // SCIP meets a quadratic row only within its tolerance, and its bound is checked by the plan that does so
            // exactly.
            CurvedSearch exact = new CurvedSearch(task, curves);
            Optional.ofNullable(scip.best())
                    .ifPresent(values ->
                            exact.complete(Arrays.copyOf(values, task.original().size())));
            search.believe(scip.best() == null && search.best() == null ? Double.NEGATIVE_INFINITY : bound);
            exact.finish();
        }
        return search.isOver() || task.session.hasScipLimits();
    }

    private static void add(QuadraticRows.Squared row, Scip scip) {
        Map<Integer, Double> weights = new TreeMap<>(row.weights());
        if (row.root()) {
            weights.put(row.above(), -1.0);
        }
        scip.addSquares(
                row.name(),
                weights.keySet().stream().mapToInt(Integer::intValue).toArray(),
                weights.values().stream().mapToDouble(Double::doubleValue).toArray(),
                row.root() ? -1 : row.above());
    }

    @Override
    public Optional<Shape> shape(Task task) {
        Arcs arcs =
                new Arcs(task.original(), task.goal().orElseThrow().statement().curves());
        Set<String> cuts = new TreeSet<>();
        if (task.method != Method.BIG_M) {
            arcs.all.stream().limit(1).forEach(arc -> cuts.add(arc.tangent(1).name));
            arcs.binaryPlanes(new double[arcs.problem.size()]).forEach(plane -> cuts.add(plane.name));
        }
        return Optional.of(new Shape(fit(task).what(), "without planes", arcs.problem.size(), arcs.problem.rows, cuts));
    }
}
