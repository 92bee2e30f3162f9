package dev.chancery.internal.solver.formulation;

import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.tighten.Violations;

/** The baseline: a binary for every scenario, a row for every row and scenario, and each M from the bounds alone. */
final class TextbookBigM {
    private TextbookBigM() {}

    static Encoding add(Parts draft, Problem problem, Chance chance, boolean indicatorsOnly) {
        Encoding encoding = new Encoding(chance, Violations.fromBounds(chance, problem), false);
        encoding.methods.add("big-m");
        for (int j = 0; j < chance.rows.size(); j++) {
            if (chance.risk > 0) {
                double limit = indicatorsOnly ? 0 : SwitchedRows.usableLimit(chance.rows.get(j));
                SwitchedRows.add(draft, encoding, j, limit, 0, scenario -> true);
            } else {
                for (int s = 0; s < chance.scenarios(); s++) {
                    draft.program().row(chance.rows.get(j).in(s, chance.label(j, s)));
                }
            }
        }
        encoding.limitDrops(draft.program());
        return encoding;
    }
}
