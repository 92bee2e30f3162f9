package dev.chancery.internal.solver.strategy.neighbourhood;

import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.heuristic.Heuristics;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a plan far from the known ones. The optimum for a few scenarios, drawn at random, suggests which to drop,
 * and the usual heuristics go on from there.
 */
final class Restarts {
    private final Problem problem;
    private final Search search;
    private final SplittableRandom random = new SplittableRandom(0);

    Restarts(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
    }

    void next(long allowance) {
        Session session = search.session.limitedTo(allowance);
        for (int trial = 0; trial < 20 && !session.mustStop(); trial++) {
            double[] point = sampled(session);
            if (point != null) {
                new Heuristics(problem, search.on(session), false).improveFrom(point);
            }
        }
    }

    private double @Nullable [] sampled(Session session) {
        List<SparseRow> rows = new ArrayList<>();
        for (Chance chance : problem.chances) {
            double count = Math.min(1 / Math.max(0.01, chance.risk), chance.scenarios()) * random.nextDouble(0.5, 6);
            int[] sample = random.ints((long) count, 0, chance.scenarios())
                    .distinct()
                    .sorted()
                    .toArray();
            rows.addAll(chance.select(sample, 0).keptRows(new BitSet()));
        }
        try (Lp lp = problem.plusRows(rows).relaxation(session)) {
            return lp.solve() == Lp.Status.OPTIMAL ? lp.values() : null;
        }
    }
}
