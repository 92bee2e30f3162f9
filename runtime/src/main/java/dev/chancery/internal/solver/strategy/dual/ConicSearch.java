package dev.chancery.internal.solver.strategy.dual;

import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.tighten.QuantileBound;

/** Solves the {@link ConicForm}, from the best quantile bound. */
public final class ConicSearch implements Strategy {
    @Override
    public Fit fit(Task task) {
        return Fit.unless(SplitSearch.obstacle(task.problem()), "conic", "it was asked for");
    }

    @Override
    public void run(Task task) {
        task.search().ran("conic");
        double bound =
                Math.max(SplitSearch.startingBound(task), QuantileBound.ofRelaxation(task.problem(), task.session));
        if (!task.isOver() && Double.isFinite(bound)) {
            new ConicForm(task.problem(), task.search(), bound).solve();
        }
    }
}
