package dev.chancery.internal.solver.strategy.heuristic;

import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.pricing.BranchAndPrice;
import java.util.Optional;

/** Runs the {@link Heuristics} before any tree search; or thoroughly, in place of one. */
public record FirstPlan(boolean thorough) implements Strategy {
    /** A dense tree search over so few binaries finds its own plans sooner. */
    private static final int FEW_BINARIES = 150;

    /** Beyond this much work, the lanes that follow are likelier to find a plan. */
    private static final long WORK = 10_000_000;

    @Override
    public Fit fit(Task task) {
        Problem problem = task.problem();
        boolean skipped = !thorough
                && problem.hasOnlyBinaryChances()
                && (problem.size() <= FEW_BINARIES
                        || new BranchAndPrice().fit(task).applies());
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
        Problem problem = task.problem();
        // With several constraints over binaries, a relaxation says little about which scenarios each should drop.
        boolean factorsFirst = problem.chances.size() > 1 && problem.hasOnlyBinaryChances();
        if (factorsFirst) {
            new SafetyFactors(problem, task.search()).run();
        }
        if (!factorsFirst || thorough) {
            new Heuristics(problem, thorough ? task.search() : task.search().on(task.session.limitedTo(WORK)), thorough)
                    .run();
        }
        if (!factorsFirst && problem.hasIntegers() && task.search().best() == null) {
            new SafetyFactors(problem, task.search()).run();
        }
    }
}
