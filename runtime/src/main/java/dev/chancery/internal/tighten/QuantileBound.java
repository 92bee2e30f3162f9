package dev.chancery.internal.tighten;

import dev.chancery.internal.formulation.Reformulation;
import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.scip.Lp;
import dev.chancery.internal.scip.Scip;
import java.util.List;

/** A quick bound on the objective. */
public final class QuantileBound {
    private static final int NODES = 500;

    private QuantileBound() {}

    /** The better of the plain rows' linear program and the quantile of the cost's minimum in each scenario. */
    public static double ofRelaxation(Problem problem, Session session) {
        double bound;
        try (Lp lp = problem.relaxation(session::mustStop)) {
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
            if (!new Reformulation(problem, List.of(), List.of(), List.of()).loadInto(scip, session)) {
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
