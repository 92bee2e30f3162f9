package dev.chancery.internal.solver.strategy.neighbourhood;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.formulation.RootRelaxation;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Frees the scenarios on which a plan and the relaxation of the chains disagree, and then those that the plan barely
 * meets or misses. Where only right sides are random that relaxation is nearly whole, so few scenarios are in doubt.
 */
final class DoubtfulScenarios {
    private final Problem problem;
    private final Session session;
    private final List<double[]> relaxed = new ArrayList<>();

    /** The problem must have been presolved. */
    DoubtfulScenarios(Problem problem, Session session) {
        this.problem = problem;
        this.session = session;
    }

    /** A problem in which all other scenarios are as in the plan. The share is of twice as many as may be dropped. */
    Problem around(double[] plan, double share, SplittableRandom random) {
        if (relaxed.isEmpty()) {
            try (RootRelaxation relaxation = new RootRelaxation(problem, session)) {
                boolean solved = relaxation.solve(problem.costOf(plan)) == Lp.Status.OPTIMAL;
                for (Chance chance : problem.chances) {
                    relaxed.add(solved ? relaxation.dropped(relaxed.size()) : new double[chance.scenarios()]);
                }
            }
        }
        List<SparseRow> rows = new ArrayList<>(problem.rows);
        List<Chance> chances = new ArrayList<>();
        for (Chance chance : problem.chances) {
            double[] shares = relaxed.get(chances.size());
            double[] violations = chance.violations(plan);
            BitSet dropped = chance.dropGreedily(violations);
            BitSet kept = new BitSet();
            kept.set(0, shares.length);
            kept.andNot(dropped);
            double scale = 1e-3 / (1e-9 + Vectors.maxAbs(violations));
            int[] order = Neighbourhood.byKey(
                    Vectors.range(shares.length),
                    s -> random.nextDouble(0.3, 1)
                            * (scale * Math.abs(violations[s]) - Math.abs(shares[s] - (dropped.get(s) ? 1 : 0))));
            for (int k = 0; k < Math.min(order.length, 2 * share * chance.mostDropped()); k++) {
                kept.clear(order[k]);
                dropped.clear(order[k]);
            }
            chances.add(chance.settle(kept, dropped, rows));
        }
        return problem.withConstraints(rows, chances);
    }
}
