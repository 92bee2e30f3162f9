package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.ArrayList;
import java.util.List;

/**
 * A dual simplex method for a few variables in a finite box. A search node needs a handful of pivots, which take less
 * time than a single call into a general solver. Nothing rests on its accuracy: the bound and each proof of
 * infeasibility are recomputed from the multipliers and the rows, and hold for any multipliers whatever.
 */
final class SmallLp {
    static final double FEASIBILITY = 1e-7;
    private static final double PIVOT = 1e-9;
    private static final int NONE = -1;

    final double[] lower;
    final double[] upper;
    final double[] x;
    private final double[] cost;
    private final double[] reducedCosts;
    private final double[] scratch;
    private final List<DenseRow> rows;
    /** The rows before this one are permanent; the others are cuts. */
    private int permanent;

    private DenseBasis basis;
    private long products;
    private double bound;
    private double enteringSide;
    private double enteringViolation;

    enum Outcome {
        OPTIMAL,
        INFEASIBLE,
        FAILED
    }

    SmallLp(double[] cost, double[] lower, double[] upper, List<DenseRow> rows) {
        this(cost, lower, upper, rows, coldStart(cost));
    }

    private SmallLp(double[] cost, double[] lower, double[] upper, List<DenseRow> rows, DenseBasis basis) {
        this.cost = cost;
        this.lower = lower.clone();
        this.upper = upper.clone();
        this.rows = new ArrayList<>(rows);
        this.basis = basis;
        permanent = rows.size();
        x = new double[cost.length];
        reducedCosts = new double[cost.length];
        scratch = new double[cost.length];
    }

    /** The costs are perturbed against cycling; the bound is always taken with the true ones. */
    private static DenseBasis coldStart(double[] cost) {
        double[] perturbed = cost.clone();
        double largest = Math.max(1e-3, Vectors.maxAbs(cost));
        for (int i = 0; i < cost.length; i++) {
            perturbed[i] += Math.copySign((1 + (i * 0.618034) % 1) * 1e-12 * largest, cost[i]);
        }
        return new DenseBasis(perturbed);
    }

    SmallLp copy() {
        SmallLp copy = new SmallLp(cost, lower, upper, rows, new DenseBasis(basis));
        copy.permanent = permanent;
        return copy;
    }

    /** The same box with the permanent rows alone. */
    SmallLp withoutCuts() {
        return new SmallLp(cost, lower, upper, rows.subList(0, permanent));
    }

    DenseRow row(int row) {
        return rows.get(row);
    }

    void narrowRow(int row, double least, double most) {
        DenseRow old = rows.get(row);
        if (least > old.lower || most < old.upper) {
            rows.set(row, old.between(Math.max(least, old.lower), Math.min(most, old.upper)));
        }
    }

    void addCut(DenseRow cut) {
        rows.add(cut);
    }

    /** Says whether there were any. */
    boolean addCuts(List<SparseRow> cuts) {
        cuts.forEach(cut -> rows.add(DenseRow.of(cut, x.length)));
        return !cuts.isEmpty();
    }

    /** Forgets the cuts that are not tight, but for the newest {@code spared}. */
    void purge(int spared) {
        int[] moved = new int[rows.size()];
        for (int constraint : basis.tight) {
            if (constraint >= x.length) {
                moved[constraint - x.length] = 1;
            }
        }
        int count = 0;
        for (int r = 0; r < moved.length; r++) {
            if (r < permanent || moved[r] == 1 || r >= moved.length - spared) {
                rows.set(count, rows.get(r));
                moved[r] = count++;
            }
        }
        rows.subList(count, rows.size()).clear();
        for (int k = 0; k < x.length; k++) {
            basis.tight[k] = basis.tight[k] < x.length ? basis.tight[k] : x.length + moved[basis.tight[k] - x.length];
        }
    }

    /** About how many multiplications it has made since this was last asked. */
    long takeWork() {
        long done = products;
        products = 0;
        return done;
    }

    /** No point of the box that meets the rows costs less. */
    double bound() {
        return bound;
    }

    /** Narrows the box and the first rows to the points that cost at most {@code room} more than the bound. */
    void narrowTo(double room, int rowCount) {
        for (int i = 0; i < x.length; i++) {
            double reach = room / Math.abs(reducedCosts[i]);
            if (reach < upper[i] - lower[i]) {
                if (reducedCosts[i] > 0) {
                    upper[i] = lower[i] + reach;
                } else {
                    lower[i] = upper[i] - reach;
                }
            }
        }
        for (int k = 0; k < x.length; k++) {
            int row = basis.tight[k] - x.length;
            if (row >= 0 && row < rowCount && basis.duals[k] > 0 && basis.side[k] > 0) {
                narrowRow(row, Double.NEGATIVE_INFINITY, rows.get(row).lower + room / basis.duals[k]);
            }
        }
    }

    Outcome solve() {
        for (int i = 0; i < x.length; i++) {
            if (lower[i] > upper[i]) {
                return Outcome.INFEASIBLE;
            }
        }
        Outcome outcome = iterate();
        if (outcome == Outcome.FAILED) {
            basis = coldStart(cost);
            outcome = iterate();
        }
        return outcome;
    }

    private Outcome iterate() {
        for (int iteration = 0; iteration < 20 * (x.length + rows.size()); iteration++) {
            for (int k = 0; k < x.length; k++) {
                scratch[k] = level(basis.tight[k], basis.side[k]);
            }
            basis.vertex(scratch, x);
            products += x.length * (2L * x.length + rows.size());
            int entering = mostViolated();
            if (entering == NONE) {
                System.arraycopy(cost, 0, reducedCosts, 0, x.length);
                bound = combine(basis.duals, 1, reducedCosts);
                double value = Vectors.dot(cost, x);
                return value - bound <= 1e-6 * (1 + Math.abs(value)) ? Outcome.OPTIMAL : Outcome.FAILED;
            }
            if (entering < x.length) {
                basis.ratesOf(entering, enteringSide, scratch);
            } else {
                basis.ratesOf(rows.get(entering - x.length).coefficients, enteringSide, scratch);
            }
            int edge = leavingEdge(scratch);
            if (edge == NONE) {
                return provesInfeasible(entering) ? Outcome.INFEASIBLE : Outcome.FAILED;
            }
            basis.exchange(edge, entering, enteringSide, scratch);
        }
        return Outcome.FAILED;
    }

    /** The right side of a constraint written as {@code side * row >= level}. */
    private double level(int constraint, double side) {
        if (constraint < x.length) {
            return side > 0 ? lower[constraint] : -upper[constraint];
        }
        return side > 0 ? rows.get(constraint - x.length).lower : -rows.get(constraint - x.length).upper;
    }

    private int mostViolated() {
        int entering = NONE;
        double deepest = 0;
        for (int c = 0; c < x.length + rows.size(); c++) {
            if (c < x.length && basis.isAtBound(c)) {
                continue;
            }
            DenseRow row = c < x.length ? null : rows.get(c - x.length);
            double activity = row == null ? x[c] : Vectors.dot(row.coefficients, x);
            double below = (row == null ? lower[c] : row.lower) - activity;
            double above = activity - (row == null ? upper[c] : row.upper);
            double violation = Math.max(below, above);
            double depth = row == null ? violation : violation * row.inverseNorm;
            if (violation > (row == null ? 1e-10 : FEASIBILITY) + 1e-11 * Math.abs(activity) && depth > deepest) {
                deepest = depth;
                entering = c;
                enteringSide = below > above ? 1 : -1;
                enteringViolation = violation;
            }
        }
        return entering;
    }

    /** The long-step ratio test: variables whose whole range does not cure the violation just change bounds. */
    private int leavingEdge(double[] rates) {
        double largest = 0;
        for (int k = 0; k < rates.length; k++) {
            largest = Math.max(largest, Math.abs(rates[k]) / scale(k));
        }
        double violation = enteringViolation;
        while (true) {
            int best = NONE;
            double bestRatio = Double.POSITIVE_INFINITY;
            for (int k = 0; k < rates.length; k++) {
                if (rates[k] > 0
                        && Math.max(0, basis.duals[k]) < bestRatio * rates[k]
                        && rates[k] > PIVOT * largest * scale(k)) {
                    bestRatio = Math.max(0, basis.duals[k]) / rates[k];
                    best = k;
                }
            }
            if (best == NONE || basis.tight[best] >= x.length) {
                return best;
            }
            violation -= rates[best] * (upper[basis.tight[best]] - lower[basis.tight[best]]);
            if (violation <= 0.5 * Math.min(FEASIBILITY, enteringViolation)) {
                return best;
            }
            basis.flip(best);
            rates[best] = -rates[best];
        }
    }

    private double scale(int edge) {
        return basis.tight[edge] < x.length ? 1 : rows.get(basis.tight[edge] - x.length).inverseNorm;
    }

    /**
     * Subtracts the tight rows from a direction, with the non-negative multipliers {@code sign * multipliers}, and
     * returns the lower bound on the direction that they and the box give.
     */
    private double combine(double[] multipliers, double sign, double[] direction) {
        double value = 0;
        for (int k = 0; k < x.length; k++) {
            double multiplier = sign * multipliers[k];
            if (basis.tight[k] >= x.length && multiplier > 0) {
                Vectors.addScaled(
                        direction, -multiplier * basis.side[k], rows.get(basis.tight[k] - x.length).coefficients);
                value += multiplier * level(basis.tight[k], basis.side[k]);
            }
        }
        for (int i = 0; i < x.length; i++) {
            value += direction[i] * (direction[i] > 0 ? lower[i] : upper[i]);
        }
        return value;
    }

    private boolean provesInfeasible(int entering) {
        double[] opposite = new double[x.length];
        if (entering < x.length) {
            opposite[entering] = -enteringSide;
        } else {
            Vectors.addScaled(opposite, -enteringSide, rows.get(entering - x.length).coefficients);
        }
        return -combine(scratch, -1, opposite) < level(entering, enteringSide);
    }
}
