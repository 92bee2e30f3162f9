package dev.chancery.internal.solver.recourse;

import dev.chancery.internal.model.Guard;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Pace;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Meets the rows of a scenario's program whose guards have no M, by branching on the guards that a solution breaks. */
final class GuardSearch {
    private final Lp lp;
    private final Supplier<WholeSearch.Outcome> solver;
    private final List<Switched> rows;
    private final Pace pace;
    private WholeSearch.Outcome best = new WholeSearch.Outcome(null, true);
    private double bestCost = Double.POSITIVE_INFINITY;

    /** A row of the program, which is at least its side if the guards hold. */
    record Switched(int row, SparseRow terms, List<Guard> guards) {}

    GuardSearch(Lp lp, Supplier<WholeSearch.Outcome> solver, List<Switched> rows, Pace pace) {
        this.lp = lp;
        this.solver = solver;
        this.rows = rows;
        this.pace = pace;
    }

    WholeSearch.Outcome solve() {
        for (Switched row : rows) {
            boolean on =
                    row.guards().stream().allMatch(guard -> isFixed(guard) && guard.holdsAt(lp.lower(guard.column())));
            lp.setSides(row.row(), on ? row.terms().lower : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        WholeSearch.Outcome found = solver.get();
        double[] values = found.values();
        double cost = values == null || !found.bounded() ? Double.NEGATIVE_INFINITY : Vectors.dot(lp.costs(), values);
        if (values == null || cost >= bestCost || pace.mustStop()) {
            return best;
        }
        Optional<Guard> broken = rows.stream()
                .filter(row -> !found.bounded() || isBroken(row, values))
                .flatMap(row -> row.guards().stream())
                .filter(guard -> !isFixed(guard))
                .findFirst();
        if (broken.isEmpty()) {
            best = found;
            bestCost = cost;
        } else {
            int binary = broken.get().column();
            for (int value = 0; value <= 1; value++) {
                lp.setBounds(binary, value, value);
                solve();
            }
            lp.setBounds(binary, 0, 1);
        }
        return best;
    }

    private boolean isFixed(Guard guard) {
        return lp.lower(guard.column()) == lp.upper(guard.column());
    }

    private static boolean isBroken(Switched row, double[] values) {
        return row.guards().stream().allMatch(guard -> guard.holdsAt(values[guard.column()]))
                && row.terms().activity(values) < row.terms().lower - 1e-9;
    }
}
