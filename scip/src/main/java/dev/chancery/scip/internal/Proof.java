package dev.chancery.scip.internal;

import org.jspecify.annotations.Nullable;

/**
 * What multipliers y prove of a linear program (Neumaier and Shcherbina 2004). If y is positive only where a row has a
 * lower side and negative only where it has an upper one, then every feasible x has
 *
 * <pre>c x >= sum_i y_i side_i + sum_j min over x_j's range of (c - y A)_j x_j.</pre>
 *
 * That holds for any such y, so nothing rests on the solver's tolerances. With c = 0, a positive right side shows that
 * no x is feasible. Only round-off is forgiven: a reduced cost that cancels to eleven digits counts as 0, since an open
 * range would otherwise leave nothing proved.
 */
public final class Proof {
    private static final double ROUND_OFF = 1e-11;

    /** Multipliers share one factorisation, so each may be off by this share of the largest product. */
    private static final double SPILL = 1e-14;

    private final double[] multipliers;
    private final double[] reducedCosts;
    private final double bound;
    private boolean lacksASide;

    /** The sum of the absolute values of the bound's terms. */
    private final double size;

    Proof(LpData program, double[] costs, double[] claimed) {
        multipliers = new double[claimed.length];
        reducedCosts = costs.clone();
        double[] sizes = new double[costs.length];
        double sum = 0;
        double total = 0;
        for (int i = 0; i < claimed.length; i++) {
            LpData.Row row = program.rows.get(i);
            double term = claimed[i] * (claimed[i] > 0 ? row.lower : row.upper);
            lacksASide |= Math.abs(claimed[i]) > 1e-5 && Double.isInfinite(term);
            if (claimed[i] != 0 && Double.isFinite(term)) {
                multipliers[i] = claimed[i];
                sum += term;
                total += Math.abs(term);
                for (int k = 0; k < row.columns.length; k++) {
                    reducedCosts[row.columns[k]] -= claimed[i] * row.values[k];
                    sizes[row.columns[k]] += Math.abs(claimed[i] * row.values[k]);
                }
            }
        }
        double largest = Doubles.maxAbs(sizes);
        for (int j = 0; j < costs.length; j++) {
            reducedCosts[j] = cleaned(reducedCosts[j], Math.abs(costs[j]) + sizes[j], largest);
            if (reducedCosts[j] != 0) {
                double term = reducedCosts[j] * (reducedCosts[j] > 0 ? program.lower[j] : program.upper[j]);
                sum += term;
                total += Double.isFinite(term) ? Math.abs(term) : 0;
            }
        }
        size = total;
        bound = Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum - 2e-16 * total;
    }

    /**
     * A reduced cost, or 0 if it is round-off.
     *
     * @param size the sum of its terms' absolute values
     * @param largest the largest such sum of any column
     */
    public static double cleaned(double reducedCost, double size, double largest) {
        return Math.abs(reducedCost) <= ROUND_OFF * size + SPILL * largest ? 0 : reducedCost;
    }

    /** No feasible point costs less; minus infinity if the multipliers prove nothing. */
    public double bound() {
        return bound;
    }

    /** For each row, what the bound gains by a unit more on its side: at least 0 for the lower, at most 0 for the upper. */
    public double[] multipliers() {
        return multipliers;
    }

    /** For each column, what a point costs above the bound for each unit away from the column's cheaper end. */
    public double[] reducedCosts() {
        return reducedCosts;
    }

    /** Whether a multiplier that was claimed, and is more than round-off, belongs to a side that its row lacks. */
    boolean lacksASide() {
        return lacksASide;
    }

    /** Whether the bound reaches the cost of these values, to nine digits. */
    boolean confirms(double[] costs, double[] values) {
        double terms = size;
        double excess = -bound;
        for (int j = 0; j < costs.length; j++) {
            excess += costs[j] * values[j];
            terms += Math.abs(costs[j] * values[j]);
        }
        return excess <= 1e-10 * terms + 1e-13 * Doubles.maxAbs(costs);
    }

    /** For a proof without costs: whether no point is feasible, even if the row that counts most is eased this much. */
    boolean showsInfeasible(double easing) {
        return bound > ROUND_OFF * size + easing * Doubles.maxAbs(multipliers);
    }

    /** The direction, clamped to the open ends of the bounds, if it breaks no row and lowers the cost; or else null. */
    static double @Nullable [] checkedRay(LpData program, double[] claimed) {
        double[] ray = new double[claimed.length];
        double noise = SPILL * Doubles.maxAbs(claimed);
        for (int j = 0; j < ray.length; j++) {
            boolean open = Double.isInfinite(claimed[j] > 0 ? program.upper[j] : program.lower[j]);
            ray[j] = open && Math.abs(claimed[j]) > noise ? claimed[j] : 0;
        }
        for (LpData.Row row : program.rows) {
            double slope = slope(row.columns, row.values, ray);
            if (slope != 0 && Double.isFinite(slope > 0 ? row.upper : row.lower)) {
                return null;
            }
        }
        return slope(Doubles.range(ray.length), program.cost, ray) < 0 ? ray : null;
    }

    private static double slope(int[] columns, double[] values, double[] ray) {
        double slope = 0;
        double size = 0;
        for (int k = 0; k < columns.length; k++) {
            slope += values[k] * ray[columns[k]];
            size += Math.abs(values[k] * ray[columns[k]]);
        }
        return cleaned(slope, size, 0);
    }
}
