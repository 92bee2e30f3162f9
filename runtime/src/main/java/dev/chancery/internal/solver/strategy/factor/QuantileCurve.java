package dev.chancery.internal.solver.strategy.factor;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * What a chance constraint asks of one {@link FactorRow}: y is at least Q(u), the quantile of the scenarios' lines
 * (Porras et al. 2023). On a stretch of u each line lies above the parallel to Q's chord through its lower end, so the
 * quantile of those ends gives a piece below Q. The lower hull of the pieces gives cuts, and a line below them all asks
 * nothing that the others do not.
 */
final class QuantileCurve {
    private static final int PIECES = 24;

    /** The scenarios whose lines reach the pieces somewhere. */
    final BitSet relevant = new BitSet();

    private final double[] places;
    private final double[] heights = Vectors.filled(PIECES + 1, Double.POSITIVE_INFINITY);

    /** The cut {@code y - slope * u >= side}. */
    record Line(double slope, double side) {}

    /** The row must be bounded. */
    QuantileCurve(FactorRow row, Chance chance) {
        places = Vectors.of(PIECES + 1, k -> k == PIECES ? row.most : row.least + (row.most - row.least) * k / PIECES);
        double[] right = row.demands(places[0]);
        double rightQuantile = chance.floor(right);
        for (int k = 0; k < PIECES; k++) {
            double[] left = right;
            double[] next = row.demands(places[k + 1]);
            double nextQuantile = chance.floor(next);
            double rise = nextQuantile - rightQuantile;
            double floor = chance.floor(Vectors.of(left.length, s -> Math.min(left[s], next[s] - rise)));
            floor -= 1e-11 * (1 + Math.abs(floor) + Math.abs(rise));
            heights[k] = Math.min(heights[k], floor);
            heights[k + 1] = floor + rise;
            for (int s = 0; s < left.length; s++) {
                if (!(Math.max(left[s], next[s] - rise) < floor)) {
                    relevant.set(s);
                }
            }
            right = next;
            rightQuantile = nextQuantile;
        }
        clearDominated(row.demands(row.least), right, chance);
    }

    /** Where lines meet in a point they all reach the pieces; but one below too many others at both ends asks nothing. */
    private void clearDominated(double[] left, double[] right, Chance chance) {
        int[] lines = relevant.stream().toArray();
        int[] order = Order.descending(Vectors.of(lines.length, k -> left[lines[k]] + right[lines[k]]));
        List<Integer> kept = new ArrayList<>();
        for (int k : order) {
            int s = lines[k];
            double above = 0;
            for (int n = 0; n < kept.size() && above <= chance.risk; n++) {
                int other = kept.get(n);
                above += left[other] >= left[s] && right[other] >= right[s] ? chance.probabilities[other] : 0;
            }
            if (above > chance.risk) {
                relevant.clear(s);
            } else {
                kept.add(s);
            }
        }
    }

    /** From left to right; none if the constraint asks nothing. */
    List<Line> hull() {
        List<Line> lines = new ArrayList<>();
        if (!Arrays.stream(heights).allMatch(Double::isFinite)) {
            return lines;
        }
        if (places[PIECES] - places[0] < 1e-7 * (1 + Math.abs(places[0]))) {
            return List.of(new Line(0, Vectors.min(heights)));
        }
        for (int from = 0; from < PIECES; ) {
            int to = from + 1;
            for (int k = from + 2; k <= PIECES; k++) {
                to = slope(from, k) <= slope(from, to) ? k : to;
            }
            double slope = slope(from, to);
            lines.add(new Line(slope, Vectors.min(Vectors.of(places.length, k -> heights[k] - slope * places[k]))));
            from = to;
        }
        return lines;
    }

    private double slope(int from, int to) {
        return (heights[to] - heights[from]) / (places[to] - places[from]);
    }
}
