package dev.chancery.internal.dual;

import dev.chancery.internal.Vectors;
import dev.chancery.internal.formulation.Reformulation;
import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.problem.ScenarioRow;
import dev.chancery.internal.problem.SparseRow;
import dev.chancery.internal.run.ScipRun;
import dev.chancery.internal.run.Search;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.scip.Handler;
import dev.chancery.internal.scip.Node;
import dev.chancery.internal.scip.Scip;
import dev.chancery.internal.solve.Repair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The big-M-free formulations (21) and (25), by Benders branch and cut (section 6.3 and the appendix). */
public final class SplitSearch implements Handler {
    private static final int ALL_SCENARIOS_DEPTH = 4;

    private final SplitMaster master;
    private final Search search;
    private final double least;
    private final double[] values;
    private double leastAccepted = Double.POSITIVE_INFINITY;

    private SplitSearch(SplitMaster master, Search search, double least) {
        this.master = master;
        this.search = search;
        this.least = least;
        values = new double[master.program.size()];
    }

    /**
     * With q = 1 the part w may still be any direction in which the bounds are open, so the formulations are exact only if
     * no such direction harms a row.
     */
    public static Optional<String> obstacle(Problem problem) {
        for (Chance chance : problem.chances) {
            for (ScenarioRow row : chance.rows) {
                if (Vectors.min(row.leastSlack(problem.lower, problem.upper)) == Double.NEGATIVE_INFINITY) {
                    return Optional.of(
                            "a row of " + chance.name + " can be violated without limit; give its variables bounds");
                }
            }
        }
        return Optional.empty();
    }

    /** A bound on the cost to start from, or minus infinity. */
    static double startingBound(Problem problem, Search search, double floor) {
        double quantile = ScenarioOptima.single(problem.chances.get(0)).bound(problem, search.session, search::offer);
        search.raiseBound(quantile);
        return Math.max(floor, quantile);
    }

    /** {@code floor} is a bound on the cost, or minus infinity if the plain rows bound it. */
    public static void run(Problem problem, boolean quantileDual, double floor, Search search) {
        Session session = search.session;
        search.ran(quantileDual ? "quantile-dual" : "nonanticipative");
        double start = quantileDual ? startingBound(problem, search, floor) : floor;
        if (search.isOver()) {
            return;
        }
        try (SplitMaster master = new SplitMaster(problem, session);
                DualRelaxation root = new DualRelaxation(master, session, floor);
                Scip scip = new Scip(session.options().solverLog())) {
            search.believe(quantileDual && Double.isFinite(start) ? root.quantileDual(start) : root.nonanticipative());
            List<SparseRow> rows = new ArrayList<>(root.bindingCuts());
            rows.add(master.program.costBetween(start - 1 - 0.1 * Math.abs(start), Double.POSITIVE_INFINITY));
            if (search.isOver()
                    || !new Reformulation(master.program.plusRows(rows), List.of(), List.of(), List.of())
                            .loadInto(scip, session)) {
                return;
            }
            SplitSearch handler = new SplitSearch(master, search, root.least());
            scip.heuristics(Scip.Setting.FAST);
            scip.separating(Scip.Setting.OFF);
            scip.set("numerics/feastol", 1e-8);
            scip.include(handler);
            double bound = ScipRun.solve(scip, search);
            Optional.ofNullable(scip.best()).ifPresent(best -> Repair.offer(problem, best, search));
            search.believe(Math.min(bound, handler.leastAccepted));
        }
    }

    @Override
    public int[] columns() {
        return Vectors.range(values.length);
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
