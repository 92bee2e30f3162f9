package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.numeric.Vectors;

/** How the linear program's point fares against a slice. Serves one thread. */
final class Evaluation {
    /** Above the linear program's tolerance and below the language's. */
    private static final double VIOLATION = 3 * SmallLp.FEASIBILITY;

    /** By row: the violated entries. */
    private final int[][] entries;
    /** By row and entry: what it asks of the feature. */
    private final double[][] demands;

    private final double[] features;
    private final int[] counts;
    private final double[] masses;
    private final int[] seen;
    private int stamp;
    private double violated;

    Evaluation(Capacity capacity) {
        entries = new int[capacity.rows()][capacity.entries()];
        demands = new double[capacity.rows()][capacity.entries()];
        features = new double[capacity.rows()];
        counts = new int[capacity.rows()];
        masses = new double[capacity.rows()];
        seen = new int[capacity.scenarios()];
    }

    /** Returns whether the point meets the slice. */
    boolean evaluate(Slice slice, SmallLp lp) {
        stamp++;
        violated = 0;
        for (int j = 0; j < slice.rows.length; j++) {
            SliceRow row = slice.rows[j];
            row.demandAt(lp.x, demands[j]);
            features[j] = Vectors.dot(lp.row(row.feature).coefficients, lp.x);
            counts[j] = Vectors.above(
                    demands[j], row.size(), features[j] + VIOLATION + 3e-11 * Math.abs(features[j]), entries[j]);
            double mass = 0;
            for (int k = 0; k < counts[j]; k++) {
                int s = row.scenarios[entries[j][k]];
                mass += slice.probabilities[s];
                violated += seen[s] == stamp ? 0 : slice.probabilities[s];
                seen[s] = stamp;
            }
            masses[j] = mass;
        }
        return violated <= slice.risk;
    }

    /** The probability of the scenarios that violate a row. */
    double violatedIn(int row) {
        return masses[row];
    }

    int count(int row) {
        return counts[row];
    }

    int entry(int row, int place) {
        return entries[row][place];
    }

    double feature(int row) {
        return features[row];
    }

    double violated() {
        return violated;
    }

    double violation(int row, int entry) {
        return demands[row][entry] - features[row];
    }

    /** The greatest violation of each scenario; negative where it has slack. */
    double[] worst(Slice slice) {
        double[] worst = Vectors.filled(slice.probabilities.length, Double.NEGATIVE_INFINITY);
        for (int j = 0; j < slice.rows.length; j++) {
            int[] scenarios = slice.rows[j].scenarios;
            for (int e = 0; e < scenarios.length; e++) {
                worst[scenarios[e]] = Math.max(worst[scenarios[e]], violation(j, e));
            }
        }
        return worst;
    }

    /** The most violated entry of a row among the scenarios whose weight is above the threshold, or -1. */
    int deepest(Slice slice, int row, double[] weights, double threshold) {
        int deepest = -1;
        for (int k = 0; k < counts[row]; k++) {
            int e = entries[row][k];
            if ((deepest < 0 || demands[row][e] > demands[row][deepest])
                    && weights[slice.rows[row].scenarios[e]] > threshold) {
                deepest = e;
            }
        }
        return deepest;
    }

    /** Adds the {@link #deepest} entry of each row as a cut, and says whether there was one. */
    boolean enforce(Slice slice, double[] weights, double threshold, SmallLp lp) {
        boolean added = false;
        for (int j = 0; j < slice.rows.length; j++) {
            int entry = deepest(slice, j, weights, threshold);
            if (entry >= 0) {
                lp.addCut(slice.rows[j].constraint(entry, lp.row(slice.rows[j].feature)));
                added = true;
            }
        }
        return added;
    }
}
