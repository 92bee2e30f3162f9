package dev.chancery.internal.solver.formulation;

import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Dominance;
import dev.chancery.internal.solver.tighten.Violations;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Binaries only for the scenarios that a feasible plan can violate, rows only where the tightened M is positive, and
 * the {@link Chain} or, on request, the {@link Extended} formulation for rows with fixed coefficients. The rows that are left out follow from the premises of the tightening, which are stated instead.
 */
final class TightenedBigM {
    private static final int EAGER_SCENARIOS = 200;

    private TightenedBigM() {}

    static Encoding add(
            Parts draft, Problem problem, Chance chance, Session session, boolean indicatorsOnly, boolean extended) {
        Violations violations = Violations.tightened(chance, problem, session);
        violations.premises().forEach(draft.program()::row);
        Encoding encoding = new Encoding(chance, violations.greatest(), false);
        int[] fixed = IntStream.range(0, chance.rows.size())
                .filter(j -> !chance.rows.get(j).hasRandomCoefficients()
                        && Vectors.max(encoding.violations[j]) <= limit(chance.rows.get(j), indicatorsOnly))
                .toArray();
        boolean chained = !(extended && Extended.add(draft, encoding, fixed));
        for (int j = 0; j < chance.rows.size(); j++) {
            ScenarioRow row = chance.rows.get(j);
            double[] greatest = encoding.violations[j];
            if (Arrays.binarySearch(fixed, j) < 0) {
                encoding.methods.add("tightened big-m");
                // Scenarios with a small M are rarely violated, so beyond twice the risk they are left to separation.
                double lazyBelow = chance.scenarios() > EAGER_SCENARIOS
                        ? Quantile.of(greatest, chance.probabilities, 2 * chance.risk)
                        : 0;
                SwitchedRows.add(draft, encoding, j, limit(row, indicatorsOnly), lazyBelow, s -> greatest[s] > 0);
            } else if (chained) {
                Chain.add(draft, encoding, j);
            }
        }
        encoding.limitDrops(draft.program());
        Dominance.of(chance, chance.floors())
                .map(Dominance::implications)
                .orElse(List.of())
                .forEach(pair -> {
                    if (encoding.dropColumn(pair[0]) >= 0 && encoding.dropColumn(pair[1]) >= 0) {
                        RowBuilder row = new RowBuilder()
                                .add(encoding.dropColumn(pair[1]), 1)
                                .add(encoding.dropColumn(pair[0]), -1);
                        draft.lazyRows()
                                .add(row.atLeast(
                                        chance.name + ".dominance"
                                                + (draft.lazyRows().size() + 1),
                                        0));
                    }
                });
        return encoding;
    }

    private static double limit(ScenarioRow row, boolean indicatorsOnly) {
        return indicatorsOnly ? 0 : SwitchedRows.usableLimit(row);
    }
}
