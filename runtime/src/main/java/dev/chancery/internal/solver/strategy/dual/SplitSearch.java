package dev.chancery.internal.solver.strategy.dual;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Repair;
import dev.chancery.internal.solver.search.ScipLoad;
import dev.chancery.internal.solver.search.ScipRun;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.scip.internal.Scip;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The big-M-free formulations (21) and (25), by Benders branch and cut (section 6.3 and the appendix). */
public record SplitSearch(boolean quantileDual) implements Strategy {
    /**
     * With q = 1 the part w may still be any direction in which the bounds are open, so the formulations are exact only if
     * no such direction harms a row.
     */
    static Optional<String> obstacle(Problem problem) {
        return problem.chances.stream()
                .filter(chance -> chance.rows.stream()
                        .anyMatch(row ->
                                Vectors.min(row.leastSlack(problem.lower, problem.upper)) == Double.NEGATIVE_INFINITY))
                .map(chance -> "a row of " + chance.name + " can be violated without limit; give its variables bounds")
                .findFirst();
    }

    /** A bound on the cost to start from, or minus infinity. */
    static double startingBound(Task task) {
        double quantile =
                ScenarioOptima.single(task.problem().chances.get(0)).bound(task.problem(), task, task.search()::offer);
        task.search().raiseBound(quantile);
        return Math.max(task.floor(), quantile);
    }

    @Override
    public Fit fit(Task task) {
        return Fit.unless(
                obstacle(task.problem()), quantileDual ? "quantile-dual" : "nonanticipative", "it was asked for");
    }

    @Override
    public void run(Task task) {
        Search search = task.search();
        Session session = task.session;
        search.ran(fit(task).what());
        double start = quantileDual ? startingBound(task) : task.floor();
        if (search.isOver()) {
            return;
        }
        try (SplitMaster master = new SplitMaster(task.problem(), session);
                DualRelaxation root = new DualRelaxation(master, session, task.floor());
                Scip scip = new Scip(session.options().solverLog())) {
            search.believe(quantileDual && Double.isFinite(start) ? root.quantileDual(start) : root.nonanticipative());
            List<SparseRow> rows = new ArrayList<>(root.bindingCuts());
            rows.add(master.program.costWellAbove(start));
            if (search.isOver() || !ScipLoad.load(scip, master.program.plusRows(rows), session)) {
                return;
            }
            SplitHandler handler = new SplitHandler(master, search, root.least());
            scip.heuristics(Scip.Setting.FAST);
            scip.separating(Scip.Setting.OFF);
            scip.set("numerics/feastol", 1e-8);
            scip.include(handler);
            double bound = ScipRun.solve(scip, search);
            Optional.ofNullable(scip.best()).ifPresent(best -> Repair.offer(master.problem, best, search));
            search.believe(Math.min(bound, handler.leastAccepted));
        }
    }
}
