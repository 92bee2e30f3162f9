package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.internal.solver.search.Target;
import dev.chancery.internal.solver.strategy.decomposition.scenario.NotDecomposable;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Subproblems;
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
        try (Subproblems subproblems = new Subproblems(stage, target.search.session)) {
            Master master = Master.of(subproblems.lines);
            prefer(
                    new Completion(master, new Oracle(subproblems, target.search.session)),
                    Arrays.copyOf(Arrays.copyOf(best, master.size), master.columns()),
                    target);
        } catch (NotDecomposable e) {
            return; // The plan stands as it is.
        }
    }

    static void prefer(Completion completion, double[] point, Target target) {
        target.replaceIfNoDearer(completion.decode(completion.withBestModes(point)));
    }
}
