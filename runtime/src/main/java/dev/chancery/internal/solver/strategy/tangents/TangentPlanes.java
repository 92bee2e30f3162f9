package dev.chancery.internal.solver.strategy.tangents;

import dev.chancery.internal.solver.problem.Flat;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;

/** Runs an {@link OuterApproximation} on a model whose convex functions were left to planes. */
public final class TangentPlanes implements Strategy {
    @Override
    public Fit fit(Task task) {
        Flat flat = task.goal().map(goal -> goal.statement().lowering.flat).orElse(null);
        if (flat == null || flat.epigraphs().isEmpty()) {
            return new Fit(false, "planes", "no convex function of the first stage is left to them");
        }
        long compact = flat.epigraphs().stream()
                .filter(column -> CompactPieces.of(flat.source(), column).isPresent())
                .count();
        return new Fit(
                true,
                "planes for simple recourse, CVaRs and other convex means (" + compact + " with a compact form, "
                        + (flat.epigraphs().size() - compact) + " by cutting planes)",
                "they need no variable for any scenario");
    }

    @Override
    public void run(Task task) {
        new OuterApproximation(task).run();
    }
}
