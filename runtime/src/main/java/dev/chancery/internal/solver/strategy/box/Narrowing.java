package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a box can. A scenario is lost if it asks more of a feature than the feature can give; the others share
 * the risk that is left, whose quantile is a floor for each feature; and an entry that never asks for more than the floor
 * is safe. Serves one thread.
 */
final class Narrowing {
    /** A row is copied without its safe entries only if no more than this share is left; copying is the dearest step. */
    private static final double COMPACT = 0.45;

    private final double[][] least;
    private final double[][] most;
    private final int[] entries;
    private final Floors floors;

    Narrowing(Capacity capacity) {
        least = new double[capacity.rows()][capacity.entries()];
        most = new double[capacity.rows()][capacity.entries()];
        entries = new int[capacity.entries()];
        floors = new Floors(capacity);
    }

    /** Raises the floors in the linear program and returns what stays open, or null if too much is lost. */
    @Nullable
    Slice narrow(Slice whole, SmallLp lp) {
        double[] weights = whole.probabilities;
        double risk = whole.risk;
        for (int j = 0; j < whole.rows.length; j++) {
            SliceRow row = whole.rows[j];
            row.demandRange(lp.lower, lp.upper, least[j], most[j]);
            double ceiling = Math.min(lp.row(row.feature).upper, -least(lp.row(row.feature), -1, lp));
            int lost = Vectors.above(
                    least[j], row.size(), ceiling + SmallLp.FEASIBILITY + 1e-11 * Math.abs(ceiling), entries);
            for (int k = 0; k < lost; k++) {
                int s = row.scenarios[entries[k]];
                if (weights[s] > 0) {
                    weights = risk == whole.risk ? weights.clone() : weights;
                    risk = Math.min(risk - weights[s], Math.nextDown(risk));
                    weights[s] = 0;
                }
            }
        }
        if (risk < 0) {
            return null;
        }
        SliceRow[] rows = new SliceRow[whole.rows.length];
        int rowCount = 0;
        for (int j = 0; j < rows.length; j++) {
            SliceRow row = whole.rows[j];
            double known = Math.max(lp.row(row.feature).lower, least(lp.row(row.feature), 1, lp));
            double floor = floors.of(row, least[j], weights, risk, known, entries);
            lp.narrowRow(row.feature, floor, Double.POSITIVE_INFINITY);
            int count = openEntries(row, most[j], floor, weights);
            if (count > 0) {
                rows[rowCount++] = count > COMPACT * row.size()
                        ? row.fold(lp.lower, lp.upper)
                        : row.select(Arrays.copyOf(entries, count)).fold(lp.lower, lp.upper);
            }
        }
        return new Slice(Arrays.copyOf(rows, rowCount), weights, risk);
    }

    private int openEntries(SliceRow row, double[] demands, double floor, double[] weights) {
        int unsafe = Vectors.above(demands, row.size(), floor, entries);
        if (unsafe > 0.9 * row.size() && unsafe > 200) {
            return unsafe;
        }
        int count = 0;
        for (int k = 0; k < unsafe; k++) {
            entries[count] = entries[k];
            count += weights[row.scenarios[entries[k]]] > 0 ? 1 : 0;
        }
        return count;
    }

    private static double least(DenseRow row, double sign, SmallLp lp) {
        double sum = 0;
        for (int i = 0; i < lp.lower.length; i++) {
            double coefficient = sign * row.coefficients[i];
            sum += coefficient * (coefficient > 0 ? lp.lower[i] : lp.upper[i]);
        }
        return sum;
    }
}
