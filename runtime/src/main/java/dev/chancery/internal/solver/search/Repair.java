package dev.chancery.internal.solver.search;

import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayList;
import java.util.List;

/** Turns values that a solver accepted within its tolerances into a plan that holds within ours. */
public final class Repair {
    private Repair() {}

    /** Offers the values; if refused, fixes their whole numbers and kept scenarios and solves for the rest anew. */
    public static boolean offer(Problem problem, double[] values, Search search) {
        if (search.offer(values)) {
            return true;
        }
        try (Lp lp = restriction(problem, values).relaxation(search.session.deadline()::mustGiveUp)) {
            return lp.solve() == Lp.Status.OPTIMAL && search.offer(lp.values());
        }
    }

    /** The linear program that is left with the whole numbers fixed, and the most violated scenarios dropped. */
    public static Problem restriction(Problem problem, double[] values) {
        double[] plan = problem.snap(values);
        double[] lower = problem.lower.clone();
        double[] upper = problem.upper.clone();
        for (int i = 0; i < plan.length; i++) {
            if (problem.integer[i]) {
                lower[i] = plan[i];
                upper[i] = plan[i];
            }
        }
        List<SparseRow> rows = new ArrayList<>(problem.rows);
        for (Chance chance : problem.chances) {
            rows.addAll(chance.keptRows(chance.dropGreedily(chance.violations(plan))));
        }
        return problem.withBounds(lower, upper).withConstraints(rows, List.of());
    }
}
