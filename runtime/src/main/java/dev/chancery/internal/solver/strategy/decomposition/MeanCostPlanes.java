package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.LazyRows;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Plane;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * The planes below the mean cost of recourse where that does not depend on the modes, over the first stage and one more
 * column for that cost. Each takes a pass over all scenarios, so recent ones are tried first.
 */
final class MeanCostPlanes implements LazyRows {
    private static final int REMEMBERED = 40;
    private static final int MISSES_PER_PASS = 25;

    private final Master master;
    private final OptimalityCuts optimality;
    private final Search search;
    private final Deque<SparseRow> recent = new ArrayDeque<>();
    private int misses;

    MeanCostPlanes(Master master, PlanePool pool, Search search) {
        this.master = master;
        this.search = search;
        optimality = new OptimalityCuts(master, pool);
    }

    /** The plane that is highest at a point. */
    SparseRow tangent(double[] x) {
        double[] dense = new double[master.size + 1];
        double side = 0;
        for (int s = 0; s < master.scenarios && master.stage.hasCosts(); s++) {
            Plane plane = optimality.highest(1, s, x);
            Vectors.addScaled(dense, master.stage.probabilities[s], plane.slopes);
            side += master.stage.probabilities[s] * plane.side;
        }
        dense[master.size] = 1;
        search.session.spend(master.scenarios / 8);
        return SparseRow.atLeast("optimality", dense, side);
    }

    @Override
    public List<SparseRow> violatedAt(double[] point) {
        SparseRow cut = tangent(point);
        if (!removes(cut, point)) {
            return List.of();
        }
        recent.addFirst(cut);
        if (recent.size() > REMEMBERED) {
            recent.removeLast();
        }
        return List.of(cut);
    }

    @Override
    public List<SparseRow> likelyViolatedAt(double[] point) {
        return recent.stream()
                .max(Comparator.comparingDouble(cut -> cut.lower - cut.activity(point)))
                .filter(cut -> removes(cut, point))
                .map(List::of)
                .orElseGet(() -> misses++ % MISSES_PER_PASS == 0 ? violatedAt(point) : List.of());
    }

    private boolean removes(SparseRow cut, double[] point) {
        double slack = search.best() == null ? 0 : 0.1 * search.gap() * Math.abs(search.cost());
        return cut.lower - cut.activity(point) > slack && Master.violates(cut, point, 1e-7);
    }
}
