package dev.chancery.internal.solver.strategy.dual;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Algorithm 2, for binary models: solve each group of scenarios alone, try every point found, exclude those points from
 * all groups, and repeat. The grouped quantile bounds the points that are left, so it rises until it meets the best plan.
 */
public final class ScenarioDecomposition implements Strategy {
    @Override
    public Fit fit(Task task) {
        Problem problem = task.problem();
        Optional<String> obstacle = IntStream.range(0, problem.size())
                .filter(i -> !problem.isBinary(i))
                .mapToObj(i -> problem.names.get(i) + " is not binary")
                .findFirst();
        return Fit.unless(obstacle, "scenario-decomposition", "it was asked for");
    }

    @Override
    public void run(Task task) {
        Problem problem = task.problem();
        Search search = task.search();
        search.ran("scenario decomposition");
        ScenarioOptima groups = ScenarioOptima.grouped(problem.chances.get(0));
        List<SparseRow> excluded = new ArrayList<>();
        Set<BitSet> seen = new HashSet<>();
        for (int before = -1; before < seen.size() && !search.isOver(); ) {
            before = seen.size();
            double bound = groups.bound(problem.plusRows(excluded), task, point -> {
                BitSet ones = new BitSet();
                IntStream.range(0, point.length).forEach(i -> ones.set(i, point[i] > 0.5));
                if (seen.add(ones)) {
                    search.offer(point);
                    double[] signs = Vectors.of(point.length, i -> ones.get(i) ? -1 : 1);
                    excluded.add(SparseRow.atLeast("excluded", signs, 1 - ones.cardinality()));
                }
            });
            search.raiseBound(Math.min(bound, search.cost()));
        }
    }
}
