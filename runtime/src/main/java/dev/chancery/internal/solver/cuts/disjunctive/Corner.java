package dev.chancery.internal.solver.cuts.disjunctive;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A corner of the variables' bounds. Cattaruzza's inequalities need variables that are 0 or more, so they are stated in
 * y = sign * (x - origin), the distance from such a corner. A variable without bounds has none, and y is then free.
 */
final class Corner {
    final int[] variables;
    final double[] origin;
    final double[] sign;
    final boolean[] free;

    private Corner(ChanceView chance, int[] variables, IntPredicate prefersUpper) {
        this.variables = variables;
        origin = new double[variables.length];
        sign = new double[variables.length];
        free = new boolean[variables.length];
        for (int k = 0; k < variables.length; k++) {
            double lower = chance.lower(variables[k]);
            double upper = chance.upper(variables[k]);
            boolean fromUpper = Double.isFinite(upper) && (Double.isInfinite(lower) || prefersUpper.test(variables[k]));
            free[k] = Double.isInfinite(lower) && Double.isInfinite(upper);
            origin[k] = fromUpper ? upper : free[k] ? 0 : lower;
            sign[k] = fromUpper ? -1 : 1;
        }
    }

    /** The lower bounds, as in the paper, and the corner nearest the point if that is another. */
    static List<Corner> candidates(ChanceView chance, int[] variables, double[] values) {
        Corner lowest = new Corner(chance, variables, i -> false);
        Corner nearest = new Corner(chance, variables, i -> chance.upper(i) - values[i] < values[i] - chance.lower(i));
        return Arrays.equals(lowest.sign, nearest.sign) ? List.of(lowest) : List.of(lowest, nearest);
    }

    /** A row's right side in y, for each scenario. The corner must cover the row's variables. */
    double[] sides(ChanceView chance, RowView row) {
        double[] point = new double[chance.variables()];
        for (int k = 0; k < variables.length; k++) {
            point[variables[k]] = origin[k];
        }
        double[] slack = new double[chance.scenarios()];
        row.slack(point, slack);
        return Vectors.scaled(-1, slack);
    }

    double distance(int place, double[] values) {
        return sign[place] * (values[variables[place]] - origin[place]);
    }

    /** How far the point lies on the wrong side of a row in y. */
    double efficacy(double[] shifted, double[] values) {
        double violation = shifted[variables.length];
        double norm = 1e-18;
        for (int k = 0; k < variables.length; k++) {
            violation -= shifted[k] * distance(k, values);
            norm += shifted[k] * shifted[k];
        }
        return violation / Math.sqrt(norm);
    }

    /** A row in y as a cut in x. */
    Cut restore(double[] shifted) {
        Cut cut = new Cut();
        double side = shifted[variables.length];
        for (int k = 0; k < variables.length; k++) {
            cut.add(variables[k], sign[k] * shifted[k]);
            side += sign[k] * shifted[k] * origin[k];
        }
        return cut.atLeast(side);
    }
}
