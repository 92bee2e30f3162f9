package dev.chancery.internal.solver.strategy.bounding;

import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.heuristic.Heuristics;

/** Settles by a {@link RaySearch} whether the objective is bounded, before SCIP meets a relaxation that is not. */
public final class Boundedness implements Strategy {
    @Override
    public Fit fit(Task task) {
        Problem problem = task.problem();
        boolean open = !Double.isFinite(problem.costBetween(0, 0).least(problem.lower, problem.upper));
        return new Fit(
                open,
                "a search for rays",
                "the variables' bounds " + (open ? "do not limit" : "limit") + " the objective");
    }

    @Override
    public void run(Task task) {
        RaySearch rays = new RaySearch(task);
        switch (rays.examine()) {
            case PLAIN -> {}
            case BY_SCENARIOS -> task.setFloor(rays.floor());
            case UNBOUNDED -> task.search().runsAway(rays.ray());
            case UNDECIDED -> {
                new Heuristics(task.problem(), task.search(), false).run();
                task.end();
            }
        }
    }

    @Override
    public boolean proves() {
        return false;
    }
}
