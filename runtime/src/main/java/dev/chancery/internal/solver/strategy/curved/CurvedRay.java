package dev.chancery.internal.solver.strategy.curved;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Arc;
import dev.chancery.internal.solver.problem.Curve;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Repair;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.scip.internal.Lp;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Looks for a direction in which the cost falls for ever, with the scenarios that a point keeps. Along it a root grows as the root of its
 * parts' rates does. The base of a square stays as it is, unless the square can grow at no cost in a second direction, as it can
 * in a row that is switched off; the path is then a parabola.
 */
final class CurvedRay {
    private static final int MOST_ROUNDS = 100;

    /** Roots are taken to be this much steeper, so that planes soon lead to a direction which is within the true ones. */
    private static final double STEEPER = 1.001;

    private final Arcs arcs;
    private final Search search;
    private final Problem kept;

    /** The arcs whose bases may not move. */
    private final List<Arc> held;

    CurvedRay(Arcs arcs, double[] point, Search search) {
        this.arcs = arcs;
        this.search = search;
        kept = Repair.restriction(arcs.problem, point);
        held = arcs.all.stream().filter(arc -> arc.base().column() >= 0).collect(Collectors.toList());
    }

    /** Tells the search of the direction, if there is one and a plan to start from. */
    void find() {
        List<Arc> roots = arcs.all.stream()
                .filter(arc -> arcs.isOfRoot(arc) && arc.base().column() >= 0)
                .map(arc -> new Arc(
                        new Curve.Base(arc.base().column(), STEEPER * arc.base().factor(), 0),
                        arc.share(),
                        arc.scale()))
                .toList();
        release();
        held.removeIf(arcs::isOfRoot);
        try (Lp lp = directions().relaxation(search.session)) {
            for (int round = 0; round < MOST_ROUNDS && lp.solve() == Lp.Status.OPTIMAL; round++) {
                double[] ray = lp.values();
                double size = Vectors.sum(Vectors.of(ray.length, i -> Math.abs(kept.cost[i] * ray[i])));
                if (-Vectors.dot(kept.cost, ray) <= 1e-7 * size + 1e-9) {
                    return;
                }
                Map<Integer, Double> squares = new HashMap<>();
                roots.forEach(
                        arc -> squares.merge(arc.scale(), Math.pow(arc.base().at(ray), 2), Double::sum));
                if (squares.entrySet().stream()
                        .allMatch(root -> Math.sqrt(root.getValue()) <= STEEPER * ray[root.getKey()] + 1e-13)) {
                    if (hasStart()) {
                        search.runsAway(Arrays.copyOf(ray, arcs.ownColumns));
                    }
                    return;
                }
                roots.stream()
                        .filter(arc -> arc.base().at(ray) != 0)
                        .forEach(arc -> arc.tangent(
                                        arc.base().at(ray) / Math.sqrt(squares.getOrDefault(arc.scale(), 1.0)))
                                .addTo(lp));
            }
        }
    }

    private void release() {
        for (boolean more = true; more; ) {
            double[] gains = new double[kept.size()];
            held.stream().filter(arc -> !arcs.isOfRoot(arc)).forEach(arc -> gains[arc.share()] = -1);
            Problem free = directions()
                    .plusRows(List.of(RowBuilder.of(kept.cost).atMost("", 0)))
                    .withCost(gains, 0);
            try (Lp lp = free.relaxation(search.session)) {
                more = lp.solve() == Lp.Status.OPTIMAL
                        && held.removeIf(arc -> !arcs.isOfRoot(arc) && lp.values()[arc.share()] > 1e-6);
            }
        }
    }

    private boolean hasStart() {
        Problem level =
                Presolve.propagate(kept.plusRows(arcs.binaryPlanes(kept.lower)).withCost(new double[kept.size()], 0));
        return ConvexOptimum.of(level, arcs, 1e-9, search.session)
                .filter(start -> search.offer(start.point))
                .isPresent();
    }

    private Problem directions() {
        Problem whole = arcs.problem;
        double[] lower = Vectors.of(whole.size(), i -> Double.isFinite(whole.lower[i]) ? 0 : -1);
        double[] upper = Vectors.of(whole.size(), i -> Double.isFinite(whole.upper[i]) ? 0 : 1);
        for (Arc arc : held) {
            lower[arc.base().column()] = 0;
            upper[arc.base().column()] = 0;
        }
        List<SparseRow> rows = kept.rows.stream()
                .map(row -> new SparseRow(
                        row.name,
                        row.columns,
                        row.values,
                        Double.isFinite(row.lower) ? 0 : row.lower,
                        Double.isFinite(row.upper) ? 0 : row.upper))
                .toList();
        return kept.withBounds(lower, upper).withConstraints(rows, List.of());
    }
}
