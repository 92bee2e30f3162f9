package dev.chancery.internal.solver.cuts.disjunctive;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.Views;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One combination of rows, in distances y from a corner, for each scenario of a set S. Scenarios of probability at least
 * m = p(S) - risk among them are kept, so some weights 0 <= w <= p of total m combine rows that all hold. Taking for each
 * coefficient the weights that make it greatest, and for the right side those that make it least, gives the covering
 * inequality (7) of Cattaruzza et al. 2025. Dividing each row by the size of its right side first gives the
 * multi-disjunctive (8). The inequality is divided by m, and its coefficients are worked out only when asked for.
 */
final class Disjunction {
    final double[] probabilities;
    final double mass;

    private final Corner corner;
    private final int[] scenarios;
    private final List<RowView> rows = new ArrayList<>();
    private final List<double[]> multipliers = new ArrayList<>();
    private final double[] negatedSides;
    private final double[] column;
    private final double[] coefficients;
    private final Quantile quantile;

    Disjunction(ChanceView chance, Corner corner, int[] scenarios) {
        this.corner = corner;
        this.scenarios = scenarios;
        probabilities = Vectors.of(scenarios.length, r -> chance.probability(scenarios[r]));
        mass = Vectors.sum(probabilities) - chance.risk();
        negatedSides = new double[scenarios.length];
        column = new double[scenarios.length];
        coefficients = Vectors.filled(corner.variables.length, Double.NaN);
        quantile = new Quantile(scenarios.length);
    }

    /** Adds a row with its {@link Corner#sides}, and a multiplier of 0 or more for each member of S. */
    Disjunction add(RowView row, double[] sides, double[] rowMultipliers) {
        rows.add(row);
        multipliers.add(rowMultipliers);
        for (int r = 0; r < scenarios.length; r++) {
            negatedSides[r] -= rowMultipliers[r] * sides[scenarios[r]];
        }
        return this;
    }

    /** A variable's coefficient in each member of S, in a buffer that the next call overwrites. */
    double[] column(int place) {
        Arrays.fill(column, 0);
        for (int j = 0; j < rows.size(); j++) {
            RowView row = rows.get(j);
            int term = Views.termOf(row, corner.variables[place]);
            double[] weights = multipliers.get(j);
            double sign = corner.sign[place];
            for (int r = 0; term >= 0 && r < column.length; r++) {
                column[r] += sign * weights[r] * row.coefficient(term, scenarios[r]);
            }
        }
        return column;
    }

    /** The mean of the greatest values, one for each member of S, that make up the mass, which must be positive. */
    double topMean(double[] values) {
        return quantile.topMean(values, probabilities, values.length, mass);
    }

    private double coefficient(int place) {
        if (Double.isNaN(coefficients[place])) {
            coefficients[place] = topMean(column(place));
        }
        return coefficients[place];
    }

    /** By how much the point violates the inequality; minus infinity if there is none. */
    double violation(double[] values) {
        if (!exists()) {
            return Double.NEGATIVE_INFINITY;
        }
        double violation = -topMean(negatedSides);
        for (int k = 0; k < coefficients.length; k++) {
            double distance = corner.distance(k, values);
            violation -= distance == 0 ? 0 : distance * coefficient(k);
        }
        return violation;
    }

    /** There is no inequality if all of S may be dropped, or if a free variable's coefficient varies. */
    private boolean exists() {
        for (int k = 0; k < coefficients.length; k++) {
            if (corner.free[k] && Vectors.min(column(k)) < Vectors.max(column)) {
                return false;
            }
        }
        return mass > 0;
    }

    /** The coefficient of each of the corner's variables and last the right side, or null if there is no inequality. */
    double @Nullable [] combine() {
        if (!exists()) {
            return null;
        }
        double[] combined = Vectors.of(
                coefficients.length + 1, k -> k < coefficients.length ? coefficient(k) : -topMean(negatedSides));
        return combined;
    }

    /** The sum of the members' rows, each times its probability, laid out as in {@link #combine}. */
    double[] expectation() {
        double[] sum = Vectors.of(
                coefficients.length + 1,
                k -> k < coefficients.length
                        ? Vectors.dot(probabilities, column(k))
                        : -Vectors.dot(probabilities, negatedSides));
        return sum;
    }
}
