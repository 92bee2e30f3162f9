package dev.chancery.internal.solver.strategy.dual;

import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Repair;
import dev.chancery.internal.solver.search.ScipRun;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.scip.internal.Handler;
import dev.chancery.scip.internal.Node;
import java.util.Comparator;
import java.util.List;

/** The constraint handler of a {@link SplitSearch}. */
final class SplitHandler implements Handler {
    private static final int ALL_SCENARIOS_DEPTH = 4;

    private final SplitMaster master;
    private final Search search;
    private final double least;
    private final double[] values;
    double leastAccepted = Double.POSITIVE_INFINITY;

    SplitHandler(SplitMaster master, Search search, double least) {
        this.master = master;
        this.search = search;
        this.least = least;
        values = new double[master.program.size()];
    }

    @Override
    public boolean check(double[] candidate) {
        return master.holds(candidate);
    }

    @Override
    public Verdict enforce(Node node, boolean hasLp) {
        if (!hasLp) {
            return Verdict.UNDECIDED;
        }
        node.values(values);
        Verdict verdict = addCuts(node, 0.5, Integer.MAX_VALUE, true);
        if (verdict != Verdict.NOTHING) {
            return verdict;
        }
        // A point that no cut removes closes its node, so no bound above it is proved.
        leastAccepted = Math.min(leastAccepted, master.program.costOf(values));
        Repair.offer(master.problem, values, search);
        return Verdict.FEASIBLE;
    }

    /** The appendix's schedule: all scenarios near the root, then only those that are all but kept, and one cut. */
    @Override
    public Verdict separate(Node node) {
        node.values(values);
        int depth = node.depth();
        if (depth > 10 && depth % 15 != 0) {
            return Verdict.NOTHING;
        }
        return depth <= ALL_SCENARIOS_DEPTH
                ? addCuts(node, 0, master.problem.size(), false)
                : addCuts(node, 1 - 1e-3, 1, false);
    }

    private Verdict addCuts(Node node, double threshold, int most, boolean force) {
        List<SparseRow> cuts = master.separate(values, least, threshold).stream()
                .map(found -> master.row(found, least))
                .filter(cut ->
                        cut.lower - cut.activity(values) > (force ? 2e-8 : 1e-5) * Math.max(1, Math.abs(cut.lower)))
                .sorted(Comparator.comparingDouble(cut -> cut.activity(values) - cut.lower))
                .limit(most)
                .toList();
        return ScipRun.addCuts(node, cuts, force, search.session);
    }
}
