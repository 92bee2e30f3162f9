package dev.chancery.internal.solver.search;

import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.scip.internal.Handler;
import dev.chancery.scip.internal.Heuristic;
import dev.chancery.scip.internal.Node;
import dev.chancery.scip.internal.Scip;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One run of SCIP on behalf of a search: it looks only for better plans, and passes on plans, nodes and progress. */
public final class ScipRun {
    private final Scip scip;
    private final Search search;
    private final @Nullable UnaryOperator<double[]> lift;
    private long countedNodes;
    private double lastBound = Double.NEGATIVE_INFINITY;
    private double lastIncumbent = Double.POSITIVE_INFINITY;

    private double limit;

    /** Whether the limit has come from a plan that was found elsewhere meanwhile. */
    private boolean limited;

    /** The cost of the last plan that SCIP was given or found itself. */
    private double passed;

    private ScipRun(Scip scip, Search search, @Nullable UnaryOperator<double[]> lift) {
        this.scip = scip;
        this.search = search;
        this.lift = lift;
    }

    /** Returns the bound that SCIP claims, for {@link Search#believe}. */
    public static double solve(Scip scip, Search search) {
        return solve(scip, search, null);
    }

    /** The same, where {@code lift} turns the search's plans into SCIP's, whose heuristics then build on them. */
    public static double solve(Scip scip, Search search, @Nullable UnaryOperator<double[]> lift) {
        return new ScipRun(scip, search, lift).run();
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
        limit = search.cutoff();
        passed = search.cost();
        double[] best = search.best();
        if (best != null) {
            scip.objectiveLimit(limit);
            Optional.ofNullable(lift).ifPresent(given -> scip.addStart(given.apply(best)));
        }
        scip.include((Heuristic) this::passOn, 1);
        scip.set("limits/gap", 0.98 * search.gap());
        scip.onProgress(this::observe);
        if (search.session.mustStop()) {
            return Double.NEGATIVE_INFINITY;
        }
        Scip.Outcome outcome = search.session.solve(scip);
        if (outcome == Scip.Outcome.OPTIMAL && limited && scip.dualBound() < Math.min(limit, search.cutoff())) {
            // SCIP has measured its gap from the limit, which is a gap below the best plan already.
            scip.set("limits/gap", 0);
            outcome = search.session.solve(scip);
        }
        search.session.countNodes(scip.nodes() - countedNodes);
        return switch (outcome) {
            case OPTIMAL, STOPPED -> Math.min(limit, scip.dualBound());
            case INFEASIBLE, INFEASIBLE_OR_UNBOUNDED -> limit;
            case UNBOUNDED -> Double.NEGATIVE_INFINITY;
            case FAILED -> Math.min(limit, lastBound);
        };
    }

    /** Tells SCIP of a plan that was found elsewhere. */
    private void passOn(Node node) {
        double[] best = search.best();
        if (best != null && search.cost() < passed) {
            passed = search.cost();
            limit = search.cutoff();
            Optional.ofNullable(lift).ifPresent(given -> node.trySolution(given.apply(best)));
            node.limitObjective(limit);
            limited = true;
        }
    }

    private void observe(Node node) {
        search.session.countNodes(node.nodes() - countedNodes);
        countedNodes = node.nodes();
        if (node.incumbent() < lastIncumbent) {
            lastIncumbent = node.incumbent();
            double before = search.cost();
            Optional.ofNullable(scip.best()).ifPresent(search::offer);
            passed = search.cost() < before ? search.cost() : passed;
        }
        lastBound = node.hasSolvedLp() ? node.dualBound() : lastBound;
        search.report(lastBound);
    }
}
