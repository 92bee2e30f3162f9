package dev.chancery.internal.solver.strategy.curved;

import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Repair;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves what is left of a curved problem when its choices are relaxed or made, and offers the plans. */
final class ConvexPart {
    /** A plan lies within about this share of the optimum in each decision, and not only in its cost. */
    private static final double ACCURACY = 1e-12;

    private static final double ROUGH = 1e-8;
    private static final int MOST_ROUNDS = 400;

    /** With choices to come, the relaxation is worth no more rounds than these. */
    private static final int ROOT_ROUNDS = 30;

    private final Planes planes;
    private final Arcs arcs;
    private final Search search;
    private final Set<List<Long>> tried = new HashSet<>();

    /** The best plan that was offered here, with the values of its shares. */
    private double @Nullable [] best;

    ConvexPart(Planes planes, Search search) {
        this.planes = planes;
        this.search = search;
        arcs = planes.arcs;
    }

    Optional<double[]> best() {
        return Optional.ofNullable(best);
    }

    /** Bounds the problem by its relaxation, and returns whether the planes keep that from running away. */
    boolean relax(Problem presolved) {
        boolean choices = presolved.hasIntegers() || !presolved.chances.isEmpty();
        Optional<ConvexOptimum> found = ConvexOptimum.of(presolved, arcs, choices ? ROUGH : ACCURACY, search.session);
        Optional<ConvexOptimum> optimum = found.filter(each -> each.converged);
        if (optimum.isPresent()) {
            search.ran("interior point");
            raiseBound(optimum.get().bound(arcs));
            if (!choices) {
                offerTidy(optimum.get().point, search::isClosed);
            }
        }
        // A point that ran far out may still be a plan, and shows the units in which the next round should work.
        found.filter(each -> !each.converged).ifPresent(each -> search.offer(each.point));
        if (search.isOver()) {
            return true;
        }
        search.ran("cutting planes");
        if (choices || optimum.isEmpty()) {
            planes.spread(presolved);
        }
        found.ifPresent(each -> planes.layAt(each, each.converged));
        return cut(presolved, choices ? ROOT_ROUNDS : MOST_ROUNDS, !choices, this::raiseBound) != Lp.Status.UNBOUNDED;
    }

    private void raiseBound(double proved) {
        search.raiseBound(proved + arcs.problem.offset);
    }

    /** Finds the best plan with the whole numbers and the dropped scenarios of a point, unless those were tried. */
    void complete(double[] point) {
        double[] start = arcs.problem.snap(Arrays.copyOf(point, arcs.problem.size()));
        if (!tried.add(choices(start))) {
            return;
        }
        Problem fixed =
                Presolve.propagate(Repair.restriction(arcs.problem, start).plusRows(arcs.binaryPlanes(start)));
        Optional<ConvexOptimum> found = ConvexOptimum.of(fixed, arcs, ACCURACY, search.session);
        found.ifPresent(optimum -> planes.layAt(optimum, optimum.converged));
        found.filter(optimum -> !optimum.converged).ifPresent(optimum -> search.offer(optimum.point));
        if (!found.filter(optimum -> optimum.converged && offerTidy(optimum.point, () -> true))
                .isPresent()) {
            cut(fixed, ROOT_ROUNDS, true, bound -> {});
        }
    }

    private List<Long> choices(double[] point) {
        List<Long> made = new ArrayList<>();
        IntStream.range(0, point.length).filter(i -> arcs.problem.integer[i]).forEach(i -> made.add((long) point[i]));
        arcs.problem.chances.forEach(chance -> Arrays.stream(
                        chance.dropGreedily(chance.violations(point)).toLongArray())
                .forEach(made::add));
        return made;
    }

    /** Kelley's method. */
    private Lp.Status cut(Problem convex, int rounds, boolean offers, DoubleConsumer bounds) {
        try (Lp lp = convex.plusRows(planes.rows).relaxation(search.session)) {
            for (int round = 1; ; round++) {
                Lp.Status status = lp.solve();
                if (status != Lp.Status.OPTIMAL) {
                    bounds.accept(status == Lp.Status.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
                    return status;
                }
                double bound = lp.proof().bound();
                bounds.accept(bound);
                List<SparseRow> cuts =
                        bound + convex.offset >= search.cutoff() ? List.of() : planes.separate(lp.values());
                if (cuts.isEmpty() || round == rounds || search.session.mustStop()) {
                    if (offers && bound + convex.offset < search.cutoff()) {
                        offer(lp.values());
                    }
                    return status;
                }
                cuts.forEach(row -> row.addTo(lp));
            }
        }
    }

    /** An interior point never quite reaches a bound, or a round number. It is offered as if it did, and if need be as it is. */
    private boolean offerTidy(double[] point, BooleanSupplier enough) {
        boolean taken = false;
        for (double reach : new double[] {1e-6, 1e-9, 0}) {
            taken |= offer(reach == 0 ? point : Vectors.of(point.length, i -> tidy(i, point[i], reach)));
            if (taken && enough.getAsBoolean()) {
                break;
            }
        }
        return taken;
    }

    private double tidy(int column, double value, double reach) {
        Problem problem = arcs.problem;
        for (double near : new double[] {problem.lower[column], problem.upper[column], 0}) {
            if (Math.abs(value - near) <= reach) {
                return near;
            }
        }
        double round = Figures.rounded(value * problem.units[column], 6) / problem.units[column];
        return Math.abs(round - value) <= reach / 100 * Math.abs(value) ? round : value;
    }

    private boolean offer(double[] point) {
        boolean taken = search.offer(point);
        best = taken && (best == null || arcs.problem.costOf(point) < arcs.problem.costOf(best)) ? point : best;
        return taken;
    }
}
