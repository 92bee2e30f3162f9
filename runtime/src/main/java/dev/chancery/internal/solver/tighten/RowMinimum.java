package dev.chancery.internal.solver.tighten;

import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.search.Session;
import java.util.Arrays;

/** Minimises directions over the bounds and one scenario of one row at a time. Serves one thread. */
public final class RowMinimum {
    private final ScenarioRow row;
    private final double[] lower;
    private final double[] upper;
    private final BoxKnapsack knapsack;
    private final double[] coefficients;

    public RowMinimum(ScenarioRow row, double[] lower, double[] upper) {
        this.row = row;
        this.lower = lower;
        this.upper = upper;
        knapsack = new BoxKnapsack(Vectors.select(lower, row.columns), Vectors.select(upper, row.columns));
        coefficients = new double[row.terms()];
    }

    /** For each scenario, a lower bound on a direction where all its rows hold: the best that any one row gives. */
    public static double[] overRows(Chance chance, Problem problem, double[] direction, Session session) {
        double[][] byRow = new double[chance.rows.size()][];
        session.forEach(
                byRow.length,
                j -> byRow[j] = new RowMinimum(chance.rows.get(j), problem.lower, problem.upper).of(direction));
        double[] least = Vectors.filled(chance.scenarios(), Double.NEGATIVE_INFINITY);
        for (double[] minima : byRow) {
            for (int s = 0; s < least.length; s++) {
                least[s] = Math.max(least[s], minima[s]);
            }
        }
        return least;
    }

    /** The row's coefficients in one scenario, in a buffer that the next call overwrites. */
    double[] coefficients(int scenario) {
        for (int k = 0; k < coefficients.length; k++) {
            coefficients[k] = row.coefficient(k, scenario);
        }
        return coefficients;
    }

    /** For each scenario, the least of a direction given by one number for each of the row's terms. */
    double[] ofTerms(double[] direction) {
        return Vectors.of(row.rightSides.length, s -> knapsack.minimum(direction, coefficients(s), row.rightSides[s]));
    }

    /** The least of one scenario's left side, given the valid inequality {@code direction * x >= floor}. */
    double given(int scenario, double[] direction, double floor) {
        return knapsack.minimum(coefficients(scenario), direction, floor);
    }

    /** For each scenario, the least of a direction given by one number for each variable. */
    public double[] of(double[] direction) {
        double outside = 0;
        for (int i = 0; i < direction.length; i++) {
            if (direction[i] != 0 && Arrays.binarySearch(row.columns, i) < 0) {
                outside += Bounds.least(direction[i], lower[i], upper[i]);
            }
        }
        double[] least = ofTerms(Vectors.select(direction, row.columns));
        for (int s = 0; s < least.length; s++) {
            least[s] += least[s] == Double.POSITIVE_INFINITY ? 0 : outside;
        }
        return least;
    }
}
