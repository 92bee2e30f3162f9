package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.ScipRun;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.scip.internal.Handler;
import dev.chancery.scip.internal.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The SCIP constraint handler that stands for all scenarios' recourse problems. */
final class BendersHandler implements Handler {
    /** Below the root, a fractional point is tried against the programs of this many scenarios, at few depths. */
    private static final int SUSPECTS = 4;

    private static final int DEEPEST_PROGRAMS = 4;

    private final Master master;
    private final Oracle oracle;
    private final Completion completion;
    private final Search search;
    private final Problem problem;
    private final double tolerance;
    private final double[] values;
    /** A better plan that SCIP has not yet been given. */
    private double @Nullable [] pending;

    private double leastAccepted = Double.POSITIVE_INFINITY;

    BendersHandler(
            Master master, Oracle oracle, Completion completion, Search search, Problem problem, double tolerance) {
        this.master = master;
        this.oracle = oracle;
        this.completion = completion;
        this.search = search;
        this.problem = problem;
        this.tolerance = tolerance;
        values = new double[master.columns()];
    }

    @Override
    public boolean check(double[] candidate) {
        double[] point = problem.snap(candidate);
        return Arrays.equals(point, pending)
                || (problem.costOf(point) < search.cost() && faults(point).isEmpty() && oracle.allFeasible());
    }

    /** The cuts that remove a whole point. One whose scenarios are all feasible is a plan, whatever its cost. */
    private List<SparseRow> faults(double[] point) {
        List<SparseRow> cuts = oracle.fromMemory(point, tolerance);
        if (!cuts.isEmpty()) {
            return cuts;
        }
        cuts = new ArrayList<>(oracle.fromPrograms(point, tolerance, Integer.MAX_VALUE));
        if (oracle.allFeasible()) {
            double before = search.cost();
            search.offer(point);
            if (master.stage.hasCosts() && !cuts.isEmpty()) {
                ExchangeCut.at(master, oracle.optimality, point)
                        .filter(cut -> Master.violates(cut, point, tolerance))
                        .ifPresent(cuts::add);
            }
            double[] best = master.stage.hasCosts() ? completion.withBestModes(point) : point;
            if (master.stage.hasCosts()) {
                search.offer(best);
            }
            pending = search.cost() < before
                    ? problem.snap(completion.withTrueCosts(Objects.requireNonNull(search.best())))
                    : pending;
        }
        return cuts;
    }

    @Override
    public Verdict enforce(Node node, boolean hasLp) {
        if (!hasLp) {
            return Verdict.UNDECIDED;
        }
        node.values(values);
        List<SparseRow> cuts = faults(problem.snap(values)).stream()
                .filter(cut -> Master.violates(cut, values, 0.6 * tolerance))
                .toList();
        handOver(node);
        if (cuts.isEmpty()) {
            leastAccepted = Math.min(leastAccepted, problem.costOf(values));
        }
        return cuts.isEmpty() ? Verdict.FEASIBLE : ScipRun.addCuts(node, cuts, true, search.session);
    }

    /** A point that no cut removes closes its node, plan or not; so no bound above the least such point is proved. */
    double leastAccepted() {
        return leastAccepted;
    }

    private void handOver(Node node) {
        double[] plan = pending;
        if (plan != null && master.box.chances.isEmpty()) {
            node.trySolution(plan);
        }
        pending = null;
    }

    @Override
    public Verdict separate(Node node) {
        node.values(values);
        handOver(node);
        List<SparseRow> cuts = oracle.fromMemory(values, 1e-4);
        if (cuts.isEmpty() && node.depth() <= DEEPEST_PROGRAMS) {
            cuts = oracle.fromPrograms(values, 1e-4, SUSPECTS);
        }
        return ScipRun.addCuts(node, cuts, false, search.session);
    }
}
