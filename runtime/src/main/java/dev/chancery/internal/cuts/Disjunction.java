package dev.chancery.internal.cuts;

import dev.chancery.cuts.ChanceView;
import dev.chancery.internal.Quantile;
import dev.chancery.internal.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row, in distances y from a corner, for each scenario of a set S. Scenarios of probability at least m = p(S) - risk
 * among them are kept, so some weights 0 <= w <= p of total m combine rows that all hold. Taking for each coefficient
 * the weights that make it greatest, and for the right side those that make it least, gives the covering inequality (7)
 * of Cattaruzza et al. 2025. Dividing each row by the size of its right side first gives the multi-disjunctive (8).
 */
final class Disjunction {
    private final ChanceView chance;
    private final Corner corner;
    private final List<double[]> rows = new ArrayList<>();
    private final double[] probabilities;

    Disjunction(ChanceView chance, Corner corner) {
        this.chance = chance;
        this.corner = corner;
        probabilities = new double[chance.scenarios()];
    }

    /** Adds a row that holds when the scenario is kept. Each scenario may be added once. */
    void add(int scenario, double[] shifted) {
        probabilities[rows.size()] = chance.probability(scenario);
        rows.add(shifted);
    }

    /** The row divided by the size of its right side, or null if that is next to nothing. */
    static double @Nullable [] normalised(double[] shifted) {
        double side = Math.abs(shifted[shifted.length - 1]);
        return side > 1e-6 * Vectors.maxAbs(shifted) ? Vectors.scaled(1 / side, shifted) : null;
    }

    /** The inequality, divided by m; null if all of S may be dropped or a free variable's coefficient varies. */
    double @Nullable [] combine() {
        double mass = Arrays.stream(probabilities).sum() - chance.risk();
        if (mass <= 0) {
            return null;
        }
        int size = corner.variables.length;
        double[] combined = new double[size + 1];
        double[] column = new double[rows.size()];
        Quantile quantile = new Quantile(column.length);
        for (int k = 0; k <= size; k++) {
            double sign = k < size ? 1 : -1;
            for (int r = 0; r < column.length; r++) {
                column[r] = sign * rows.get(r)[k];
            }
            if (k < size && corner.free[k] && Vectors.min(column) < Vectors.max(column)) {
                return null;
            }
            combined[k] = sign * quantile.topMean(column, probabilities, column.length, mass);
        }
        return combined;
    }
}
