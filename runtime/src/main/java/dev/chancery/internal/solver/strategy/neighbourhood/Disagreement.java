package dev.chancery.internal.solver.strategy.neighbourhood;

import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.heuristic.KeptLp;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Frees the variables on which the plan and the linear relaxation disagree (Danna, Rothberg and Le Pape 2005), and then
 * those whose reduced costs are smallest. The relaxation keeps the scenarios that the plan does.
 */
final class Disagreement implements Neighbourhood {
    private final Problem problem;
    private final int[] columns;
    private final Session session;
    private double[] solvedFor = {};
    private double[] relaxed;
    private double[] reducedCosts;

    Disagreement(Problem problem, int[] columns, Session session) {
        this.problem = problem;
        this.columns = columns;
        this.session = session;
        relaxed = new double[problem.size()];
        reducedCosts = new double[problem.size()];
    }

    @Override
    public int[] order(double[] plan, SplittableRandom random) {
        if (!Arrays.equals(plan, solvedFor)) {
            solvedFor = plan;
            try (KeptLp lp = new KeptLp(problem, session)) {
                lp.dropWorstAt(plan);
                if (Double.isFinite(lp.solve())) {
                    relaxed = lp.values();
                    reducedCosts = lp.reducedCosts();
                }
            }
        }
        return Neighbourhood.byKey(
                columns,
                i -> random.nextDouble()
                        * (Math.abs(plan[i] - relaxed[i]) > 1e-6 ? -1 : 1e-9 + Math.abs(reducedCosts[i])));
    }
}
