package dev.chancery.internal.solver.search;

import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.scip.internal.Handler;
import dev.chancery.scip.internal.Node;
import dev.chancery.scip.internal.Scip;
import java.util.List;
import java.util.Optional;

/** One run of SCIP on behalf of a search: it looks only for better plans, and passes on plans, nodes and progress. */
public final class ScipRun {
    private final Scip scip;
    private final Search search;
    private long countedNodes;
    private double lastBound = Double.NEGATIVE_INFINITY;
    private double lastIncumbent = Double.POSITIVE_INFINITY;

    private ScipRun(Scip scip, Search search) {
        this.scip = scip;
        this.search = search;
    }

    /** Returns the bound that SCIP claims, for {@link Search#believe}. */
    public static double solve(Scip scip, Search search) {
        return new ScipRun(scip, search).run();
    }

    /** Adds global cuts from a callback, and counts each under its name. */
    public static Handler.Verdict addCuts(Node node, List<SparseRow> cuts, boolean force, Session session) {
        for (SparseRow cut : cuts) {
            session.countCuts(cut.name, 1);
            if (cut.columns.length == 0 || node.addCut(cut.columns, cut.values, cut.lower, force)) {
                return Handler.Verdict.CUTOFF;
            }
        }
        return cuts.isEmpty() ? Handler.Verdict.NOTHING : Handler.Verdict.SEPARATED;
    }

    private double run() {
        double limit = search.cutoff();
        if (search.best() != null) {
            scip.objectiveLimit(limit);
        }
        scip.set("limits/gap", 0.98 * search.gap());
        scip.onProgress(this::observe);
        if (search.session.mustStop()) {
            return Double.NEGATIVE_INFINITY;
        }
        Scip.Outcome outcome = search.session.solve(scip);
        search.session.countNodes(scip.nodes() - countedNodes);
        return switch (outcome) {
            case OPTIMAL, STOPPED -> Math.min(limit, scip.dualBound());
            case INFEASIBLE, INFEASIBLE_OR_UNBOUNDED -> limit;
            case UNBOUNDED -> Double.NEGATIVE_INFINITY;
            case FAILED -> Math.min(limit, lastBound);
        };
    }

    private void observe(Node node) {
        search.session.countNodes(node.nodes() - countedNodes);
        countedNodes = node.nodes();
        if (node.incumbent() < lastIncumbent) {
            lastIncumbent = node.incumbent();
            Optional.ofNullable(scip.best()).ifPresent(search::offer);
        }
        lastBound = node.dualBound();
        search.report(lastBound);
    }
}
