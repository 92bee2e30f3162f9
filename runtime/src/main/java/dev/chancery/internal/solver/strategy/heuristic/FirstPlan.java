package dev.chancery.internal.solver.strategy.heuristic;

import dev.chancery.internal.solver.strategy.pricing.BranchAndPrice;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import java.util.Optional;

/** Runs the {@link Heuristics} before any tree search; or thoroughly, in place of one. */
public record FirstPlan(boolean thorough) implements Strategy {
    /** A dense tree search over so few binaries finds its own plans sooner. */
    private static final int FEW_BINARIES = 150;

    @Override
    public Fit fit(Task task) {
        Problem problem = task.problem();
        boolean skipped = !thorough && problem.hasOnlyBinaryChances() && (problem.size() <= FEW_BINARIES || new BranchAndPrice().fit(task).applies());
        return Fit.unless(
                task.lacksChoice()
                        .or(() -> Optional.of("a tree over the binaries finds plans sooner")
                                .filter(reason -> skipped)),
                thorough ? "heuristics and a bound" : "heuristics",
                thorough ? "it was asked for" : "a plan lets the bounds prune");
    }

    @Override
    public boolean proves() {
        return thorough;
    }

    @Override
    public void run(Task task) {
        if (thorough) {
            task.search().ran("heuristic");
        }
        new Heuristics(task.problem(), task.search(), thorough).run();
    }
}
