package dev.chancery.internal.dual;

import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.problem.SparseRow;
import dev.chancery.internal.run.Search;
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
public final class ScenarioDecomposition {
    private ScenarioDecomposition() {}

    public static Optional<String> obstacle(Problem problem) {
        return IntStream.range(0, problem.size())
                .filter(i -> !problem.isBinary(i))
                .mapToObj(i -> problem.names.get(i) + " is not binary")
                .findFirst();
    }

    public static void run(Problem problem, Search search) {
        search.ran("scenario decomposition");
        ScenarioOptima groups = ScenarioOptima.grouped(problem.chances.get(0));
        List<SparseRow> excluded = new ArrayList<>();
        Set<BitSet> seen = new HashSet<>();
        for (int before = -1; before < seen.size() && !search.isOver(); ) {
            before = seen.size();
            double bound = groups.bound(problem.plusRows(excluded), search.session, point -> {
                BitSet ones = new BitSet();
                IntStream.range(0, point.length).forEach(i -> ones.set(i, point[i] > 0.5));
                if (seen.add(ones)) {
                    search.offer(point);
                    double[] signs = IntStream.range(0, point.length)
                            .mapToDouble(i -> ones.get(i) ? -1 : 1)
                            .toArray();
                    excluded.add(SparseRow.atLeast("excluded", signs, 1 - ones.cardinality()));
                }
            });
            search.raiseBound(Math.min(bound, search.cost()));
        }
    }
}
