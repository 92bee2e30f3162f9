package dev.chancery.internal.solver.strategy.bounding;

import dev.chancery.Method;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.scip.internal.Lp;
import java.util.Optional;
import java.util.Set;

/** Solves a problem that is one linear program. Unlike SCIP's, this bound is checked. */
public final class LinearProgram implements Strategy {
    @Override
    public Fit fit(Task task) {
        boolean linear = task.lacksChoice().isPresent() && !task.problem().hasIntegers();
        boolean leftToScip = task.method == Method.BIG_M || task.session.isCareful();
        return new Fit(
                linear && !leftToScip,
                "one linear program",
                linear
                        ? leftToScip ? "SCIP was asked for" : "no scenario is left to choose"
                        : "there are choices to make");
    }

    @Override
    public void run(Task task) {
        Search search = task.search();
        try (Lp lp = task.problem().relaxation(task.session)) {
            Lp.Status status = lp.solve();
            if (status == Lp.Status.OPTIMAL) {
                search.offer(lp.values());
                search.raiseBound(Math.min(lp.proof().bound() + task.problem().offset, search.cost()));
            } else if (status == Lp.Status.INFEASIBLE && search.best() == null) {
                search.raiseBound(Double.POSITIVE_INFINITY);
            }
        }
    }

    @Override
    public Optional<Shape> shape(Task task) {
        return Optional.of(
                new Shape(fit(task).what(), "reformulated", task.problem().size(), task.problem().rows, Set.of()));
    }
}
