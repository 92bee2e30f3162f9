package dev.chancery.internal.solver.tighten;

import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.ScipLoad;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Scip;

/** A quick bound on the objective. */
public final class QuantileBound {
    private static final int NODES = 500;

    private QuantileBound() {}

    /** The better of the plain rows' linear program and the quantile of the cost's minimum in each scenario. */
    public static double ofRelaxation(Problem problem, Session session) {
        double bound;
        try (Lp lp = problem.relaxation(session)) {
            bound = lp.least();
        }
        for (Chance chance : problem.chances) {
            if (chance.hasRandomCoefficients()) {
                bound = Math.max(bound, chance.floor(RowMinimum.overRows(chance, problem, problem.cost, session)));
            }
        }
        return bound + problem.offset;
    }

    /** What a short branch and bound proves from the plain rows alone, which hold the quantile floors once presolved. */
    public static double ofWholeNumbers(Problem problem, Session session) {
        try (Scip scip = new Scip(false)) {
            if (!ScipLoad.load(scip, problem, session)) {
                return Double.NEGATIVE_INFINITY;
            }
            scip.heuristics(Scip.Setting.FAST);
            scip.set("limits/stallnodes", NODES);
            Scip.Outcome outcome = session.solve(scip);
            return scip.nodes() > 0 && (outcome == Scip.Outcome.OPTIMAL || outcome == Scip.Outcome.STOPPED)
                    ? scip.dualBound()
                    : Double.NEGATIVE_INFINITY;
        }
    }
}
