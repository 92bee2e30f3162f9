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
import java.util.stream.IntStream;

/**
 * The SCIP constraint handler that stands for all scenarios' recourse problems. Whole-numbered recourse is relaxed in
 * the cuts. A whole point that they leave is then priced exactly, and the search branches until it stands alone.
 */
final class BendersHandler implements Handler {
    /** Below the root, a fractional point is tried against the programs of this many scenarios, at few depths. */
    private static final int SUSPECTS = 4;

    private static final int DEEPEST_PROGRAMS = 4;

    private final Master master;
    private final Separation separation;
    private final Completion completion;
    private final Search search;
    private final Problem problem;
    private final double tolerance;
    private final boolean wholeRecourse;
    private final int[] linked;
    private final double[] values;
    private boolean feasible;
    private double leastAccepted = Double.POSITIVE_INFINITY;

    BendersHandler(Master master, Completion completion, Search search, Problem problem, double tolerance) {
        this.master = master;
        this.completion = completion;
        this.search = search;
        this.problem = problem;
        this.tolerance = tolerance;
        separation = new Separation(master, completion.oracle(), search.session);
        wholeRecourse = completion.oracle().subproblems.hasWholeRecourse();
        linked = master.lines.linked().stream().filter(i -> i < master.size).toArray();
        values = new double[master.columns()];
    }

    /** The decisions that must be fixed before a node with whole-numbered recourse is done with. */
    int[] branchFirst() {
        return wholeRecourse ? linked : new int[0];
    }

    /** The cost may be underrated by a small part of the gap, as no bound rests on it being exact. */
    private double slack() {
        return search.best() == null ? 0 : 0.2 * search.gap() * Math.abs(search.cost());
    }

    @Override
    public boolean check(double[] candidate) {
        double[] point = problem.snap(candidate);
        return problem.costOf(point) < search.cutoff() && faults(point).isEmpty() && feasible && !wholeRecourse;
    }

    /** The cuts that remove a whole point. Once the programs have been solved, its first stage is tried as a plan. */
    private List<SparseRow> faults(double[] point) {
        feasible = false;
        List<SparseRow> cuts = separation.fromMemory(point, tolerance, slack());
        if (!cuts.isEmpty()) {
            return cuts;
        }
        feasible = separation.examine(point, tolerance, Integer.MAX_VALUE);
        cuts = new ArrayList<>(separation.fromMemory(point, tolerance, slack()));
        if (feasible && master.stage.hasCosts() && !cuts.isEmpty()) {
            ExchangeCut.at(master, separation.optimality, point)
                    .filter(cut -> Master.violates(cut, point, tolerance))
                    .ifPresent(cuts::add);
        }
        if (feasible || (master.stage.hasCosts() && !wholeRecourse)) {
            feasible &= !Double.isNaN(completion.price(point, search));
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
        if (!cuts.isEmpty()) {
            return ScipRun.addCuts(node, cuts, true, search.session);
        }
        double cost = problem.costOf(values);
        boolean enumerable = wholeRecourse
                && feasible
                && cost < search.cutoff()
                && master.stage.means.isEmpty()
                && Arrays.stream(linked).allMatch(i -> problem.integer[i]);
        if (enumerable && !standsAlone(node)) {
            return Verdict.UNDECIDED;
        }
        leastAccepted = Math.min(leastAccepted, enumerable ? search.cost() : cost);
        return feasible && !wholeRecourse ? Verdict.FEASIBLE : Verdict.CUTOFF;
    }

    /** Whether every plan of the node has the recourse that was just priced, or a dearer one. */
    private boolean standsAlone(Node node) {
        double[] lower = new double[completion.findsBestModes() ? master.size : master.allowance(0, 0)];
        double[] upper = new double[lower.length];
        node.bounds(lower, upper);
        return IntStream.concat(Arrays.stream(linked), IntStream.range(master.size, lower.length))
                .allMatch(i -> upper[i] - lower[i] < 0.5);
    }

    /** A point that no cut removes closes its node, plan or not; so no bound above the least such point is proved. */
    double leastAccepted() {
        return leastAccepted;
    }

    @Override
    public Verdict separate(Node node) {
        node.values(values);
        double slack = Math.max(slack(), search.best() == null ? 0 : 0.05 * (search.cost() - problem.costOf(values)));
        List<SparseRow> cuts = separation.fromMemory(values, master.stage.hasCosts() ? tolerance : 1e-4, slack);
        if (cuts.isEmpty() && !master.stage.hasCosts() && node.depth() <= DEEPEST_PROGRAMS) {
            separation.examine(values, 1e-4, SUSPECTS);
            cuts = separation.fromMemory(values, 1e-4, slack);
        }
        return ScipRun.addCuts(node, cuts, false, search.session);
    }
}
