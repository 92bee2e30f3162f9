package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.internal.solver.search.Target;
import java.util.Arrays;

/**
 * A solver may drop a scenario that costs nothing to keep, which makes a plan look less reliable than it is. This gives a
 * finished plan normal operation wherever that is possible and no dearer.
 */
public final class NormalModes {
    private NormalModes() {}

    public static void prefer(SecondStage stage, Target target) {
        double[] best = target.search.best();
        if (best == null
                || stage.events.isEmpty()
                || !stage.lowering.flat.epigraphs().isEmpty()
                || Decomposition.obstacle(stage, true).isPresent()) {
            return;
        }
        Master master = new Master(stage);
        try (Subproblems subproblems = new Subproblems(stage, target.search.session)) {
            Completion completion = new Completion(master, subproblems);
            target.replaceIfNoDearer(completion.decode(
                    completion.withBestModes(Arrays.copyOf(Arrays.copyOf(best, master.size), master.columns()))));
        } catch (NotDecomposable e) {
            return; // The plan stands as it is.
        }
    }
}
