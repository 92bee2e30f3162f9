package dev.chancery.internal.tighten;

import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.scip.Lp;

/** A quick bound on the objective. */
public final class QuantileBound {
    private QuantileBound() {}

    /** The better of the plain rows' linear program and the quantile of the cost's minimum in each scenario. */
    public static double ofRelaxation(Problem problem, Session session) {
        double bound = Double.NEGATIVE_INFINITY;
        try (Lp lp = problem.relaxation()) {
            lp.timeLimit(session.secondsLeft());
            bound = lp.solve() == Lp.Status.OPTIMAL ? lp.objective() : bound;
        }
        for (Chance chance : problem.chances) {
            if (chance.hasRandomCoefficients()) {
                bound = Math.max(bound, chance.floor(RowMinimum.overRows(chance, problem, problem.cost, session)));
            }
        }
        return bound + problem.offset;
    }
}
