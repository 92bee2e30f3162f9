package dev.chancery.internal.formulation;

import dev.chancery.internal.Vectors;
import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.problem.ScenarioRow;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.tighten.Violations;

/**
 * Binaries only for the scenarios that a feasible plan can violate, rows only where the tightened M is positive, and
 * the chain for rows with fixed coefficients. The rows that are left out follow from the premises of the tightening, which are stated instead.
 */
final class TightenedBigM {
    private TightenedBigM() {}

    static Encoding add(Draft draft, Problem problem, Chance chance, Session session, boolean indicatorsOnly) {
        Violations violations = Violations.tightened(chance, problem, session);
        violations.premises().forEach(draft.program()::row);
        Encoding encoding = new Encoding(chance, violations.greatest(), false);
        for (int j = 0; j < chance.rows.size(); j++) {
            ScenarioRow row = chance.rows.get(j);
            double[] greatest = encoding.violations[j];
            double limit = indicatorsOnly ? 0 : SwitchedRows.usableLimit(row);
            if (!row.hasRandomCoefficients() && Vectors.max(greatest) <= limit) {
                Chain.add(draft, encoding, j);
            } else {
                encoding.methods.add("tightened big-m");
                SwitchedRows.add(draft, encoding, j, limit, s -> greatest[s] > 0);
            }
        }
        encoding.limitDrops(draft.program());
        return encoding;
    }
}
