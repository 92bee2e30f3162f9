package dev.chancery.internal.solver.cuts;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.RowMinimum;
import dev.chancery.scip.internal.Lp;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bounds a direction from below where each single scenario is kept. The greedy bound takes one row at a time. Where it
 * says no more than the variables' bounds do, a linear program over all the scenario's rows and the plain rows decides.
 * Each batch of scenarios shares one warm-started program, and the batches do not depend on the number of threads, so
 * neither does the answer.
 */
final class ScenarioMinima {
    private static final int LEAST_BATCH = 32;
    private static final int MOST_BATCHES = 16;

    private ScenarioMinima() {}

    static double[] of(Problem problem, Chance chance, double[] direction, Session session) {
        double[] least = RowMinimum.overRows(chance, problem, direction, session);
        if (problem.rows.isEmpty() && chance.rows.size() == 1) {
            return least;
        }
        double inBox = SparseRow.atLeast("", direction, 0).least(problem.lower, problem.upper);
        double trivial = Double.isFinite(inBox) ? inBox + Tolerance.of(Math.abs(inBox)) : inBox;
        int[] open = IntStream.range(0, least.length)
                .filter(s -> least[s] <= trivial)
                .toArray();
        int batch = Math.max(LEAST_BATCH, (open.length + MOST_BATCHES - 1) / MOST_BATCHES);
        Problem aimed = problem.withCost(direction, 0);
        session.forEach((open.length + batch - 1) / batch, b -> {
            int[] scenarios = Arrays.copyOfRange(open, b * batch, Math.min(open.length, (b + 1) * batch));
            solve(aimed, chance, scenarios, least, session);
        });
        return least;
    }

    private static void solve(Problem problem, Chance chance, int[] scenarios, double[] least, Session session) {
        if (session.mustStop()) {
            return;
        }
        try (Lp lp = problem.relaxation(session)) {
            for (int k = 0; k < scenarios.length && !session.mustStop(); k++) {
                int s = scenarios[k];
                if (k == 0) {
                    chance.rows.forEach(row -> row.in(s, "").addTo(lp));
                } else {
                    moveTo(lp, problem.rows.size(), chance, s);
                }
                least[s] = Math.max(least[s], lp.least());
            }
        }
    }

    /** Turns the rows from the first on into another scenario's, which keeps the basis. */
    private static void moveTo(Lp lp, int first, Chance chance, int s) {
        for (int j = 0; j < chance.rows.size(); j++) {
            ScenarioRow row = chance.rows.get(j);
            lp.setSides(first + j, row.rightSides[s], Double.POSITIVE_INFINITY);
            for (int k = 0; k < row.terms(); k++) {
                if (row.coefficients[k].isRandom()) {
                    lp.setCoefficient(first + j, row.columns[k], row.coefficient(k, s));
                }
            }
        }
    }
}
