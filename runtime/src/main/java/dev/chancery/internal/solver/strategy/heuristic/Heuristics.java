package dev.chancery.internal.solver.strategy.heuristic;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Repair;
import dev.chancery.internal.solver.search.ScipLoad;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.QuantileBound;
import dev.chancery.scip.internal.Scip;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds a good plan before the search: local search over the dropped set, bisection, and then the whole numbers.
 * A thorough run spends longer, for when no exact search follows.
 */
public record Heuristics(Problem problem, Search search, boolean thorough) {
    private static final int ROUNDS = 8;
    private static final int NODES = 100;
    private static final long PATIENCE = 3_000_000;

    public void run() {

        try (KeptLp lp = new KeptLp(problem, search.session)) {
            LocalSearch local = new LocalSearch(problem, lp);
            local.startEmpty();
            if (thorough || local.best() == null) {
                bisect(local);
            }
            finish(local, lp);
        }
    }

    /** Starts from an admissible dropped set for each chance constraint. */
    public void improve(List<BitSet> dropped) {
        try (KeptLp lp = new KeptLp(problem, search.session)) {
            LocalSearch local = new LocalSearch(problem, lp);
            local.startWith(dropped);
            finish(local, lp);
        }
    }

    /** Starts by dropping the scenarios that a point violates most. */
    public void improveFrom(double[] point) {
        improve(problem.chances.stream()
                .map(chance -> chance.dropGreedily(chance.violations(point)))
                .toList());
    }

    private void finish(LocalSearch local, KeptLp lp) {
        local.improve(thorough ? 5 * ROUNDS : ROUNDS);
        double[] relaxed = local.best();
        if (relaxed == null
                || problem.costOf(relaxed) >= search.cost()
                || (search.offer(relaxed) && !problem.hasIntegers())
                || problem.costOf(relaxed) >= search.cutoff()) {
            return;
        }
        double[] plan = completeWholeNumbers(relaxed);
        if (plan != null && Repair.offer(problem, plan, search)) {
            lp.fixWholeNumbers(problem.snap(plan));
            local.reset();
            local.startAt(plan);
            local.improve(ROUNDS);
            Optional.ofNullable(local.best()).ifPresent(search::offer);
        }
    }

    private void bisect(LocalSearch local) {
        double least = QuantileBound.ofRelaxation(problem, search.session);
        double[] best = local.best();
        double most = best == null ? least + 4 * (1 + Math.abs(least)) : problem.costOf(best);
        if (Double.isFinite(least)) {
            search.raiseBound(Math.min(least, search.cutoff()));
            try (Bisection bisection = new Bisection(problem, search.session)) {
                Optional.ofNullable(bisection.run(least, most)).ifPresent(local::startAt);
            }
        }
    }

    /** A short branch and bound with the scenarios kept that the relaxed point keeps. */
    private double @Nullable [] completeWholeNumbers(double[] relaxed) {
        try (Scip scip = new Scip(false)) {
            if (!ScipLoad.load(scip, problem, search.session)) {
                return null;
            }
            for (Chance chance : problem.chances) {
                for (SparseRow row : chance.keptRows(chance.dropGreedily(chance.violations(relaxed)))) {
                    if (row.activity(relaxed) < row.lower + Tolerance.of(Math.abs(row.lower))
                            || !chance.hasRandomCoefficients()) {
                        row.addTo(scip);
                    } else {
                        scip.addLazyConstraint(row.name, row.columns, row.values, row.lower, row.upper);
                    }
                }
            }
            scip.presolving(Scip.Setting.FAST);
            scip.separating(Scip.Setting.FAST);
            scip.heuristics(Scip.Setting.FAST);
            scip.set("limits/stallnodes", thorough ? 10 * NODES : NODES);
            Session session = search.session.limitedTo(thorough ? 10 * PATIENCE : PATIENCE);
            // Once there is a plan, the strategies that follow make better use of the work.
            scip.onProgress(node -> {
                if (!thorough && Double.isFinite(node.incumbent()) && session.spent() > PATIENCE / 10) {
                    session.end();
                }
            });
            return session.solve(scip) == Scip.Outcome.UNBOUNDED ? null : scip.best();
        }
    }
}
