package dev.chancery.internal.solver.strategy.dual;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Pace;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The feasibility problem (29) or (33) of one scenario. It asks whether x splits into u + w, with u in q times the
 * scenario's polyhedron and w in 1 - q times the plain one; and, for the quantile dual, whether y covers the cost of each
 * part with the lower bound l standing in for the other. The variables' bounds stay bounds on u, so the program has few
 * rows, each eased by a common amount that is minimised. Serves one thread.
 */
final class SplitProgram implements AutoCloseable {
    private static final double NOTICEABLE = 1e-9;

    private final Problem problem;
    private final List<SparseRow> plain;
    private final Lp lp;
    private final int size;
    private final int sharedRows;

    SplitProgram(Problem problem, Pace pace) {
        lp = new Lp(pace);
        this.problem = problem;
        size = problem.size();
        plain = problem.rows.stream().flatMap(row -> row.sides().stream()).toList();
        lp.addColumns(new double[size], problem.lower, problem.upper);
        lp.addColumn(1, 0, Double.POSITIVE_INFINITY);
        for (SparseRow row : Stream.concat(plain.stream(), Stream.of(SparseRow.atLeast("", problem.cost, 0)))
                .toList()) {
            add(row, 1, 0);
            add(row, -1, 0);
        }
        sharedRows = lp.rows();
    }

    private void add(SparseRow row, double sign, double side) {
        new RowBuilder()
                .add(row, sign, column -> column)
                .add(size, Math.max(1e-6, Vectors.maxAbs(row.values)))
                .atLeast("", side)
                .addTo(lp);
    }

    /** The cut that removes (x, q, y), or null. With {@code least} minus infinity, y plays no part. */
    @Nullable
    SplitCut separate(Chance chance, int scenario, double[] x, double kept, double y, double least) {
        if (lp.rows() > sharedRows) {
            lp.deleteRows(sharedRows, lp.rows() - 1);
        }
        List<SparseRow> own =
                chance.rows.stream().map(row -> row.in(scenario, "")).toList();
        own.forEach(row -> add(row, 1, row.lower * kept));
        double[] sides = new double[sharedRows];
        for (int r = 0; r < plain.size(); r++) {
            sides[2 * r] = plain.get(r).lower * kept;
            sides[2 * r + 1] = plain.get(r).lower * (1 - kept) - plain.get(r).activity(x);
        }
        boolean withCost = Double.isFinite(least);
        sides[sharedRows - 2] = withCost ? Vectors.dot(problem.cost, x) + least * kept - y : Double.NEGATIVE_INFINITY;
        sides[sharedRows - 1] = withCost ? least * (1 - kept) - y : Double.NEGATIVE_INFINITY;
        lp.setSides(Vectors.range(sharedRows), sides, Vectors.filled(sharedRows, Double.POSITIVE_INFINITY));
        double[] lower = new double[size];
        double[] upper = new double[size];
        for (int i = 0; i < size; i++) {
            lower[i] = Math.max(share(problem.lower[i], kept), x[i] - share(problem.upper[i], 1 - kept));
            upper[i] = Math.max(
                    lower[i], Math.min(share(problem.upper[i], kept), x[i] - share(problem.lower[i], 1 - kept)));
        }
        lp.setBounds(Vectors.range(size), lower, upper);
        return lp.solve() == Lp.Status.OPTIMAL && lp.proof().bound() > NOTICEABLE ? cut(own, x, kept, withCost) : null;
    }

    /** An infinite bound stays infinite even for a share of 0. */
    private static double share(double bound, double part) {
        return Double.isFinite(bound) ? bound * part : bound;
    }

    private @Nullable SplitCut cut(List<SparseRow> own, double[] x, double kept, boolean withCost) {
        double[] duals = lp.proof().multipliers();
        SplitCut cut = new SplitCut(size);

        for (int r = 0; r < plain.size(); r++) {
            SparseRow row = plain.get(r);

            row.addTo(cut.slopes, duals[2 * r + 1]);
            cut.side += duals[2 * r + 1] * row.lower;
            cut.onKept += (duals[2 * r] - duals[2 * r + 1]) * row.lower;
        }
        if (withCost) {
            double ofRest = duals[sharedRows - 2];
            double ofKept = duals[sharedRows - 1];

            Vectors.addScaled(cut.slopes, -ofRest, problem.cost);
            cut.onY = ofRest + ofKept;
            cut.early = ofKept;
            cut.late = ofRest - ofKept;
        }
        for (int j = 0; j < own.size(); j++) {

            cut.onKept += duals[sharedRows + j] * own.get(j).lower;
        }
        for (int i = 0; i < size; i++) {
            if (!eliminate(cut, i, -lp.proof().reducedCosts()[i], x[i], kept)) {
                return null;
            }
        }
        return cut;
    }

    /** Replaces {@code factor * u_i} by whichever of its two bounds is tighter at the point. */
    private boolean eliminate(SplitCut cut, int i, double factor, double value, double kept) {
        double near = factor > 0 ? problem.upper[i] : problem.lower[i];
        double far = factor > 0 ? problem.lower[i] : problem.upper[i];
        if (Double.isInfinite(near) && Double.isInfinite(far)) {
            return factor == 0;
        }
        if (Double.isInfinite(far)
                || (Double.isFinite(near) && factor * near * kept <= factor * (value - far * (1 - kept)))) {
            cut.onKept -= factor * near;
        } else {
            cut.slopes[i] += factor;
            cut.side += factor * far;
            cut.onKept -= factor * far;
        }
        return true;
    }

    @Override
    public void close() {
        lp.close();
    }
}
