package dev.chancery.internal.solve;

import dev.chancery.internal.formulation.Reformulation;
import dev.chancery.internal.scip.Scip;

/** SCIP settings that suit each formulation. */
final class Tuning {
    private Tuning() {}

    static void apply(Scip scip, Reformulation reformulation) {
        if (reformulation.encodings().isEmpty()) {
            return;
        }
        scip.separating(Scip.Setting.FAST);
        scip.heuristics(Scip.Setting.FAST);
        scip.presolving(Scip.Setting.FAST);
    }
}
