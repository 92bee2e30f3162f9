package dev.chancery.internal.solver.tighten;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;

/** Narrows the variables' bounds by the activity of the plain rows. */
final class BoundPropagation {
    private static final int ROUNDS = 5;

    private BoundPropagation() {}

    static Problem apply(Problem problem) {
        double[] lower = problem.lower.clone();
        double[] upper = problem.upper.clone();
        boolean changed = true;
        for (int round = 0; changed && round < ROUNDS; round++) {
            changed = false;
            for (SparseRow row : problem.rows) {
                changed |= narrow(row, 1, row.lower, lower, upper, problem.integer);
                changed |= narrow(row, -1, -row.upper, lower, upper, problem.integer);
            }
        }
        return problem.withBounds(lower, upper);
    }

    /** Uses {@code sign * row >= side}. Bounds never cross: an impossible row is left for the solver to report. */
    private static boolean narrow(
            SparseRow row, double sign, double side, double[] lower, double[] upper, boolean[] integer) {
        if (Double.isInfinite(side)) {
            return false;
        }
        double finite = 0;
        double size = Math.abs(side);
        int infinite = 0;
        for (int k = 0; k < row.columns.length; k++) {
            double most = Bounds.greatest(sign * row.values[k], lower[row.columns[k]], upper[row.columns[k]]);
            if (Double.isInfinite(most)) {
                infinite++;
            } else {
                finite += most;
                size += Math.abs(most);
            }
        }
        boolean changed = false;
        for (int k = 0; k < row.columns.length && infinite <= 1; k++) {
            int i = row.columns[k];
            double a = sign * row.values[k];
            double most = Bounds.greatest(a, lower[i], upper[i]);
            if (a == 0 || (infinite == 1 && Double.isFinite(most))) {
                continue;
            }
            double margin = integer[i] ? Tolerance.of(size) : 0;
            double bound = (side - margin - (infinite == 1 ? finite : finite - most)) / a;
            if (Math.abs(bound) > 1e15 || size > 1e6 * Math.abs(a) * Math.max(1, Math.abs(bound))) {
                continue; // The bound would be mostly round-off.
            }
            double gain = 1e-3 * Math.max(1, Math.abs(bound));
            if (a > 0 && bound > lower[i] + (integer[i] ? 0 : gain)) {
                lower[i] = Math.min(upper[i], integer[i] ? Math.ceil(bound) : bound);
                changed = true;
            } else if (a < 0 && bound < upper[i] - (integer[i] ? 0 : gain)) {
                upper[i] = Math.max(lower[i], integer[i] ? Math.floor(bound) : bound);
                changed = true;
            }
        }
        return changed;
    }
}
