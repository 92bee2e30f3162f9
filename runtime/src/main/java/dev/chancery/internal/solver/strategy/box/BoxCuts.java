package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.search.Session;

/**
 * Cuts that hold within one box. For any tilt t, the box bounds what each entry of row j asks of u_j = y_j + t x by a
 * number d(s, j), so the constraint is relaxed to one with random right sides alone. That gives two cuts:
 *
 * <ul>
 *   <li>the floor: u_j is at least the quantile of d(., j);
 *   <li>the joint cut: charge each scenario to one row, and let F_j(u) be the probability of row j's scenarios with d(s,
 *       j) > u. Then sum_j F_j(u_j) <= risk, and each F_j may be replaced by a line below it.
 * </ul>
 *
 * The tilt leans towards the end of each variable's range at which the point lies, where the bound is then nearly exact.
 * Serves one thread.
 */
final class BoxCuts {
    /** A row with less than this share of the violation is not worth relaxing. */
    private static final double ACTIVE = 0.02;
    /** The steepest tilt, in standard deviations of the noise. */
    private static final double TILT = 1.4;

    private final double[][] demands;
    private final double[][] directions;
    private final double[] activities;
    private final double[] floors;
    private final double[] tilt;
    private final int[][] tops;
    private final int[] topCounts;
    private final double[] excess;
    private final int[] owner;
    private final int[] seen;
    private final double[] heights;
    private final double[] weights;
    private final Floors quantiles;
    private final Envelope envelope;
    private final Session session;
    private int stamp;
    private double certainlyViolated;

    BoxCuts(Capacity capacity, Session session) {
        this.session = session;
        demands = new double[capacity.rows()][capacity.entries()];
        tops = new int[capacity.rows()][capacity.entries()];
        topCounts = new int[capacity.rows()];
        directions = new double[capacity.rows()][];
        activities = new double[capacity.rows()];
        floors = new double[capacity.rows()];
        tilt = new double[capacity.variables()];
        excess = new double[capacity.scenarios()];
        owner = new int[capacity.scenarios()];
        seen = new int[capacity.scenarios()];
        heights = new double[capacity.entries()];
        weights = new double[capacity.entries()];
        quantiles = new Floors(capacity);
        envelope = new Envelope();
    }

    /** Adds cuts that remove the linear program's point, and says whether there were any. */
    boolean separate(Slice slice, Evaluation evaluation, SmallLp lp) {
        stamp++;
        certainlyViolated = 0;
        boolean added = false;
        int active = 0;
        for (int j = 0; j < slice.rows.length; j++) {
            topCounts[j] = 0;
            if (evaluation.violatedIn(j) > ACTIVE * evaluation.violated()) {
                relax(slice, j, lp);
                active++;
                if (floors[j] > activities[j] + 10 * SmallLp.FEASIBILITY) {
                    lp.addCut(new DenseRow(directions[j], floors[j], Double.POSITIVE_INFINITY));
                    session.countCuts("box-floor", 1);
                    added = true;
                }
            }
        }

        for (int j = 0; j < slice.rows.length; j++) {
            if (evaluation.violatedIn(j) > ACTIVE * evaluation.violated()) {
                charge(slice, j);
            }
        }
        return (active > 1 && certainlyViolated > slice.risk && separateJoint(slice, lp)) || added;
    }

    private void relax(Slice slice, int j, SmallLp lp) {
        SliceRow row = slice.rows[j];
        double[] direction = lp.row(row.feature).coefficients.clone();
        double floor = lp.row(row.feature).lower;
        for (int k = 0; k < row.variables.length; k++) {
            int i = row.variables[k];
            double width = lp.upper[i] - lp.lower[i];
            double lean = width > 0 ? 1 - 2 * (lp.x[i] - lp.lower[i]) / width : 0;
            tilt[k] = row.noiseMeans[k] + TILT * row.noiseSpreads[k] * lean;
            direction[i] += tilt[k];
            floor += Math.min(tilt[k] * lp.lower[i], tilt[k] * lp.upper[i]);
        }
        row.tiltedDemand(tilt, lp.lower, lp.upper, demands[j]);
        directions[j] = direction;
        activities[j] = Vectors.dot(direction, lp.x);
        floors[j] = quantiles.of(row, demands[j], slice.probabilities, slice.risk, floor, tops[j]);
    }

    /** Charges each scenario to the row in which it sticks out furthest, relative to that row's range. */
    private void charge(Slice slice, int j) {
        double[] demand = demands[j];
        int[] scenarios = slice.rows[j].scenarios;
        topCounts[j] = Vectors.above(demand, scenarios.length, floors[j], tops[j]);
        double sum = SmallLp.FEASIBILITY;
        for (int k = 0; k < topCounts[j]; k++) {
            sum += demand[tops[j][k]] - floors[j];
        }
        double scale = topCounts[j] / sum;
        for (int k = 0; k < topCounts[j]; k++) {
            int s = scenarios[tops[j][k]];
            double share = (demand[tops[j][k]] - activities[j]) * scale;
            double before = seen[s] == stamp ? excess[s] : Double.NEGATIVE_INFINITY;
            if (share > before) {
                certainlyViolated += share > 0 && before <= 0 ? slice.probabilities[s] : 0;
                excess[s] = share;
                owner[s] = j;
                seen[s] = stamp;
            }
        }
    }

    private boolean separateJoint(Slice slice, SmallLp lp) {
        double[] coefficients = new double[lp.x.length];
        double side = -slice.risk;
        for (int j = 0; j < slice.rows.length; j++) {
            int count = 0;
            for (int k = 0; k < topCounts[j]; k++) {
                int s = slice.rows[j].scenarios[tops[j][k]];
                heights[count] = demands[j][tops[j][k]];
                weights[count] = slice.probabilities[s];
                count += owner[s] == j ? 1 : 0;
            }
            if (count > 0) {
                envelope.touch(heights, weights, count, floors[j], activities[j]);
                Vectors.addScaled(coefficients, envelope.descent(), directions[j]);
                side += envelope.intercept();
            }
        }
        if (side - Vectors.dot(coefficients, lp.x) <= 1e-3 / slice.probabilities.length) {
            return false;
        }
        double scale = 1 / Math.max(1e-9, Vectors.maxAbs(coefficients));
        lp.addCut(new DenseRow(
                Vectors.scaled(scale, coefficients),
                scale * side - 1e-12 * Math.abs(scale * side),
                Double.POSITIVE_INFINITY));
        session.countCuts("box-joint", 1);
        return true;
    }
}
