package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.search.Session;
import java.util.Arrays;

/**
 * Cuts that hold within one box, from the convex hull of "this scenario holds, or is dropped". Write an entry's slack as
 * {@code -v + sum_k d_k(x)}, where v is its violation at the point and d_k is what term k has gained since. Within the box
 * each d_k lies between {@code -fall_k} and {@code rise_k}. For any set S of terms, with {@code N = v - sum of rise_k
 * outside S}, the variable z that drops the scenario obeys
 *
 * <pre>z >= (N - sum_S d_k(x)) / (N + sum_S fall_k).</pre>
 *
 * All terms in S give the usual big-M row; the best S leaves out those that are near their helpful end. Summing these
 * with the probabilities, up to the risk, gives a cut in the decisions alone. Serves one thread.
 */
final class HullCuts {
    private static final int ITERATIONS = 6;

    /** By scenario: the greatest bound on z at the point, and the row and entry that give it. */
    private final double[] shares;

    private final int[] rows;
    private final int[] entries;

    /** By term, the feature being the last. */
    private final double[] rises;

    private final double[] falls;
    private final boolean[] chosen;
    private final Session session;
    private double denominator;

    HullCuts(Capacity capacity, Session session) {
        this.session = session;
        shares = new double[capacity.scenarios()];
        rows = new int[shares.length];
        entries = new int[shares.length];
        rises = new double[capacity.variables() + 1];
        falls = new double[rises.length];
        chosen = new boolean[rises.length];
    }

    /** Adds a cut that removes the linear program's point, and says whether there was one. */
    boolean separate(Slice slice, Evaluation evaluation, SmallLp lp) {
        double excess = leastDropped(slice, evaluation, lp) - slice.risk;
        if (excess <= 0.02 / slice.probabilities.length) {
            return false;
        }
        double[] cut = new double[lp.x.length];
        for (int s = 0; s < slice.probabilities.length; s++) {
            if (shares[s] > 0) {
                SliceRow row = slice.rows[rows[s]];
                share(slice, rows[s], entries[s], evaluation, lp);
                double weight = slice.probabilities[s] / denominator;
                for (int k = 0; k < row.variables.length; k++) {
                    cut[row.variables[k]] += chosen[k] ? weight * row.noise[k][entries[s]] : 0;
                }
                if (chosen[row.variables.length]) {
                    Vectors.addScaled(cut, weight, lp.row(row.feature).coefficients);
                }
            }
        }
        double scale = 1 / Math.max(1e-9, Vectors.maxAbs(cut));
        double side = scale * (Vectors.dot(cut, lp.x) + excess);
        lp.addCut(new DenseRow(Vectors.scaled(scale, cut), side - 1e-11 * Math.abs(side), Double.POSITIVE_INFINITY));
        session.countCuts("box-hull", 1);
        return true;
    }

    private double leastDropped(Slice slice, Evaluation evaluation, SmallLp lp) {
        Arrays.fill(shares, 0, slice.probabilities.length, 0);
        double total = 0;
        long work = 0;
        for (int j = 0; j < slice.rows.length; j++) {
            work += evaluation.count(j) * (slice.rows[j].variables.length + 4L);
            for (int k = 0; k < evaluation.count(j); k++) {
                int entry = evaluation.entry(j, k);
                int s = slice.rows[j].scenarios[entry];
                double probability = slice.probabilities[s];
                double share =
                        probability > 0 && probability <= slice.risk ? share(slice, j, entry, evaluation, lp) : 0;
                if (share > shares[s]) {
                    total += probability * (share - shares[s]);
                    shares[s] = share;
                    rows[s] = j;
                    entries[s] = entry;
                }
            }
        }
        session.spend(work / 50);
        return total;
    }

    /** Chooses S by Dinkelbach's iteration for ratios, and returns the bound on z at the point. */
    private double share(Slice slice, int j, int entry, Evaluation evaluation, SmallLp lp) {
        SliceRow row = slice.rows[j];
        int last = row.variables.length;
        for (int k = 0; k < last; k++) {
            int i = row.variables[k];
            double atUpper = row.noise[k][entry] * (lp.upper[i] - lp.x[i]);
            double atLower = row.noise[k][entry] * (lp.lower[i] - lp.x[i]);
            rises[k] = atUpper > atLower ? atUpper : atLower;
            falls[k] = atUpper > atLower ? -atLower : -atUpper;
        }
        rises[last] = Math.min(1e30, lp.row(row.feature).upper - evaluation.feature(j));
        falls[last] = Math.min(1e30, Math.max(0, evaluation.feature(j) - lp.row(row.feature).lower));
        double share = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double previous = share;
            double numerator = evaluation.violation(j, entry);
            double fall = 0;
            for (int k = 0; k <= last; k++) {
                chosen[k] = rises[k] * (1 - previous) >= falls[k] * previous;
                numerator -= chosen[k] ? 0 : rises[k];
                fall += chosen[k] ? falls[k] : 0;
            }
            denominator = numerator + fall;
            share = numerator / denominator;
            if (share <= previous + 1e-3 || share >= 0.999) {
                break;
            }
        }
        return denominator > 1e-6 && share > 0 ? share : 0;
    }
}
