package dev.chancery.internal.solve;

import dev.chancery.internal.formulation.RootRelaxation;
import dev.chancery.internal.heuristic.Heuristics;
import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.run.Search;
import dev.chancery.internal.scip.Lp;
import dev.chancery.internal.tighten.Presolve;

/**
 * Shrinks a problem to the plans that would beat the best one (Porras et al. 2023; Jiang and Xie 2024). The relaxation's
 * reduced costs fix scenarios and narrow bounds; that raises the floors and lowers each M, which lifts the relaxation, so
 * the round is repeated while it pays.
 */
final class IncumbentTightening {
    private static final int ROUNDS = 6;

    private IncumbentTightening() {}

    /** The result holds every plan that costs less than the search's cutoff. */
    static Problem apply(Problem presolved, Search search) {
        Problem problem = presolved;
        for (int round = 0; round < ROUNDS && !problem.chances.isEmpty() && !search.isOver(); round++) {
            search.ran("incumbent tightening");
            Problem smaller;
            try (RootRelaxation relaxation = new RootRelaxation(problem, search.session)) {
                Lp.Status status = relaxation.solve(search.cutoff());
                if (status != Lp.Status.OPTIMAL) {
                    return problem;
                }
                search.raiseBound(Math.min(relaxation.bound(), search.cutoff()));
                if (!search.isOver()) {
                    new Heuristics(problem, search, false).improve(relaxation.rounded());
                }
                if (search.isOver() || search.best() == null) {
                    return problem;
                }
                smaller = Presolve.apply(relaxation.restrict(search.cutoff()));
            }
            boolean paid = scenarios(smaller) < 0.9 * scenarios(problem);
            problem = smaller;
            if (!paid) {
                break;
            }
        }
        return problem;
    }

    private static int scenarios(Problem problem) {
        return problem.chances.stream().mapToInt(Chance::scenarios).sum();
    }
}
