package dev.chancery.internal.solver.formulation;

import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * States one row as {@code a(s) x + M(s) z(s) >= b(s)}, where the binary z(s) drops scenario s. Where M is infinite, or
 * so large that a z within the solver's tolerance of 0 would switch the row off, an indicator constraint stands in.
 */
final class SwitchedRows {

    private SwitchedRows() {}

    /** The largest M that is safe for this row. */
    static double usableLimit(ScenarioRow row) {
        double[] sizes = Vectors.of(row.rightSides.length, s -> Math.abs(row.rightSides[s]));
        double typical = Quantile.of(sizes, Vectors.filled(sizes.length, 1), sizes.length / 2.0);
        for (int k = 0; k < row.terms(); k++) {
            typical = Math.max(typical, Math.abs(row.coefficient(k, 0)));
        }
        return Problem.USABLE_M * Math.max(1, typical);
    }

    /** Adds the row for each scenario that {@code needed} accepts, with indicators for each M above the limit. Rows
     * with an M below {@code lazyBelow} enter the linear program only when violated.
     */
    static void add(
            Parts draft, Encoding encoding, int rowNumber, double limit, double lazyBelow, IntPredicate needed) {
        Chance chance = encoding.chance;
        ScenarioRow row = chance.rows.get(rowNumber);
        for (int s = 0; s < chance.scenarios(); s++) {
            if (needed.test(s)) {
                double bigM = Math.max(0, encoding.violations[rowNumber][s]);
                int drop = encoding.requireDropColumn(s, draft.program());
                String name = chance.label(rowNumber, s);
                if (bigM > limit) {
                    encoding.methods.add("indicators");
                    draft.indicators().add(new Reformulation.Indicator(drop, false, row.in(s, name)));
                } else {
                    Consumer<SparseRow> target = bigM < lazyBelow ? draft.lazyRows()::add : draft.program()::row;
                    target.accept(row.leftSide(s).add(drop, bigM).atLeast(name, row.rightSides[s]));
                }
            }
        }
    }
}
