package dev.chancery.internal.solve;

import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.scip.Scip;

/** SCIP settings that suit the tuned formulations. */
final class Tuning {
    private Tuning() {}

    /** Call it before any plugin is included, since it resets their parameters too. */
    static void apply(Scip scip, Problem problem) {
        if (problem.chances.isEmpty()) {
            return;
        }
        // General cuts find little in rows that are already mixing sets, but the author's own whole numbers need them.
        scip.separating(problem.hasIntegers() ? Scip.Setting.FAST : Scip.Setting.OFF);
        scip.set("separating/aggregation/freq", -1);
        scip.set("constraints/linear/sepafreq", 1);
        scip.heuristics(Scip.Setting.FAST);
        scip.presolving(Scip.Setting.FAST);
    }
}
