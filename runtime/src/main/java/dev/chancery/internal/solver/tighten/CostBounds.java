package dev.chancery.internal.solver.tighten;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Lp;
import java.util.List;

/** Narrows the variables' bounds to the plans that cost no more than a known one. */
public final class CostBounds {
    private CostBounds() {}

    /** The problem with a row that caps its cost, and with the bounds that each row then implies. */
    public static Problem propagated(Problem problem, double cost) {
        double cap = cost + 1e-3 * (1 + Math.abs(cost));
        return BoundPropagation.apply(
                Double.isFinite(cost)
                        ? problem.plusRows(List.of(problem.costBetween(Double.NEGATIVE_INFINITY, cap)))
                        : problem);
    }

    /** Each infinite bound is replaced, where one exists, by the variable's extreme over the plain rows. */
    public static Problem finite(Problem problem, double cost, Session session) {
        Problem capped = propagated(problem, cost);
        double[] lower = capped.lower.clone();
        double[] upper = capped.upper.clone();
        if (Double.isFinite(Vectors.maxAbs(lower) + Vectors.maxAbs(upper))) {
            return problem.withBounds(lower, upper);
        }
        try (Lp lp = capped.relaxation(session)) {
            for (int i = 0; i < lower.length && !session.mustStop(); i++) {
                lower[i] = Double.isFinite(lower[i]) ? lower[i] : Math.floor(least(lp, i, 1));
                upper[i] = Double.isFinite(upper[i]) ? upper[i] : Math.ceil(-least(lp, i, -1));
            }
        }
        return problem.withBounds(lower, upper);
    }

    /** A little less than the least of {@code sign} times a variable; the program's costs are overwritten. */
    public static double least(Lp lp, int variable, double sign) {
        double[] direction = new double[lp.columns()];
        direction[variable] = sign;
        return least(lp, direction);
    }

    public static double least(Lp lp, double[] direction) {
        lp.setCosts(direction);
        double least = lp.least();
        return Double.isFinite(least) ? least - 1e-6 * (1 + Math.abs(least)) : Double.NEGATIVE_INFINITY;
    }
}
