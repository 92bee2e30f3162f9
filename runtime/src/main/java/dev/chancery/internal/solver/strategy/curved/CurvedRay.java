package dev.chancery.internal.solver.strategy.curved;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Arc;
import dev.chancery.internal.solver.problem.Curve;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Repair;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.scip.internal.Lp;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Looks for a direction in which the cost falls for ever, with the scenarios that a point keeps. Along it the base of a square
 * stays as it is, and a root grows as the root of its parts' rates does.
 */
final class CurvedRay {
    private static final int MOST_ROUNDS = 100;

    /** A direction that misses a root by e may gain sqrt(e) from that alone, so it must gain far more. */
    private static final double MARGIN = 100;

    private final Arcs arcs;
    private final Search search;
    private final Problem kept;

    CurvedRay(Arcs arcs, double[] point, Search search) {
        this.arcs = arcs;
        this.search = search;
        kept = Repair.restriction(arcs.problem, point);
    }

    /** Tells the search of the direction, if there is one and a plan to start from. */
    void find() {
        List<Arc> roots = arcs.all.stream()
                .filter(arc -> arcs.isOfRoot(arc) && arc.base().column() >= 0)
                .map(arc ->
                        new Arc(new Curve.Base(arc.base().column(), arc.base().factor(), 0), arc.share(), arc.scale()))
                .toList();
        try (Lp lp = directions().relaxation(search.session)) {
            for (int round = 0; round < MOST_ROUNDS && lp.solve() == Lp.Status.OPTIMAL; round++) {
                double[] ray = lp.values();
                double gain = -Vectors.dot(kept.cost, ray) / Vectors.maxAbs(kept.cost);
                if (!(gain > 1e-9)) {
                    return;
                }
                Map<Integer, Double> squares = new HashMap<>();
                roots.forEach(
                        arc -> squares.merge(arc.scale(), Math.pow(arc.base().at(ray), 2), Double::sum));
                double missed = squares.entrySet().stream()
                        .mapToDouble(root -> Math.sqrt(root.getValue()) - ray[root.getKey()])
                        .reduce(0, Math::max);
                if (gain > MARGIN * Math.sqrt(missed)) {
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
        for (Arc arc : arcs.all) {
            if (!arcs.isOfRoot(arc)) {
                lower[arc.base().column()] = 0;
                upper[arc.base().column()] = 0;
            }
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
