package dev.chancery.internal.solver.strategy.pricing;

import dev.chancery.internal.solver.problem.Compaction;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.tighten.Presolve;
import java.util.Optional;

/** Solves a problem of {@link Blocks} with a column for each feasible filling of each. */
public final class BranchAndPrice implements Strategy {
    @Override
    public Fit fit(Task task) {
        Problem problem = task.problem();
        Optional<Blocks> blocks = problem.chances.size() > 1 && problem.hasOnlyBinaryChances()
                ? Blocks.of(new Compaction(problem).problem)
                : Optional.empty();
        return new Fit(
                blocks.isPresent(),
                "branch and price",
                blocks.map(found -> found.count() + " groups of binaries have chance constraints of their own")
                        .orElse("the chance constraints do not divide among small groups of binaries"));
    }

    @Override
    public void run(Task task) {
        // A problem that has shrunk to the better plans would give no bound beyond the cutoff.
        Compaction free = new Compaction(Presolve.apply(task.original()));
        Blocks blocks = Blocks.of(free.problem).orElse(null);
        if (blocks == null) {
            return;
        }
        try (FillingProgram program = new FillingProgram(blocks, task.session)) {
            task.search().ran("branch and price");
            new PriceTree(blocks, free, program, task.search()).run();
        }
    }
}
