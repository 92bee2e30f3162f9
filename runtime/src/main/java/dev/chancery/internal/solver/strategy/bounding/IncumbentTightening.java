package dev.chancery.internal.solver.strategy.bounding;

import dev.chancery.internal.solver.formulation.RootRelaxation;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.heuristic.Heuristics;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.scip.internal.Lp;
import java.util.Optional;

/**
 * Shrinks a problem to the plans that would beat the best one (Porras et al. 2023; Jiang and Xie 2024). The relaxation's
 * reduced costs fix scenarios and narrow bounds; that raises the floors and lowers each M, which lifts the relaxation, so
 * the round is repeated while it pays.
 */
public final class IncumbentTightening implements Strategy {
    private static final int ROUNDS = 6;

    @Override
    public Fit fit(Task task) {
        Optional<String> binary = Optional.of("binary decisions need no M")
                .filter(reason -> task.problem().hasOnlyBinaryChances());
        return Fit.unless(
                task.lacksChoice().or(() -> binary), "tightening against the best plan", "each M then shrinks");
    }

    @Override
    public boolean proves() {
        return false;
    }

    @Override
    public void run(Task task) {
        task.shrinkTo(apply(task.problem(), task.search()));
    }

    /** The result holds every plan that costs less than the search's best. */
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
                if (!search.isOver() && (!problem.hasIntegers() || search.best() == null)) {
                    new Heuristics(problem, search, false).improve(relaxation.rounded());
                }
                if (search.isOver() || search.best() == null) {
                    return problem;
                }
                smaller = Presolve.apply(relaxation.restrict(search.cost()));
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
