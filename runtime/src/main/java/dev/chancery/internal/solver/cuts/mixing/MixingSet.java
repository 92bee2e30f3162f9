package dev.chancery.internal.solver.cuts.mixing;

import dev.chancery.cuts.Cut;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Quantile;
import java.util.Arrays;

/**
 * The set {@code y >= h(s)} in kept scenarios. With the heights above the quantile floor in descending order, each
 * subsequence t_1, ..., t_a gives Küçükyavuz's inequality (6):
 *
 * <pre>y + sum_j (h(t_j) - h(t_(j+1))) z(t_j) >= h(t_1),   where h(t_(a+1)) is the floor.</pre>
 */
public final class MixingSet {
    private final double[] heights;
    private final double floor;
    private final int[] above;

    /** Heights may be infinite; one of plus infinity is lowered to the highest finite one, which stays valid. */
    public MixingSet(double[] heights, double[] probabilities, double risk, double knownFloor) {
        double highest = Arrays.stream(heights).filter(Double::isFinite).max().orElse(Double.NEGATIVE_INFINITY);
        this.heights =
                Arrays.stream(heights).map(height -> Math.min(height, highest)).toArray();
        floor = Math.max(knownFloor, Quantile.of(this.heights, probabilities, risk));
        above = Order.descendingAbove(this.heights, floor);
    }

    /** What y must reach in any case; minus infinity when the set says nothing. */
    public double floor() {
        return floor;
    }

    /** Adds the z terms and right side of the most violated inequality to a cut that holds y. The floor must be finite. */
    public Cut complete(Cut cut, double[] dropped) {
        return completeBelow(cut, dropped, Double.POSITIVE_INFINITY);
    }

    /** The same among the scenarios whose z is below a limit; with none, the right side is the floor. */
    public Cut completeBelow(Cut cut, double[] dropped, double limit) {
        // At each height, the cheapest z among the scenarios at least that high pays for the step down.
        cut.atLeast(floor);
        int payer = -1;
        for (int s : above) {
            if (dropped[s] < (payer < 0 ? limit : dropped[payer])) {
                if (payer < 0) {
                    cut.atLeast(heights[s]);
                } else {
                    cut.addDropped(payer, heights[payer] - heights[s]);
                }
                payer = s;
            }
        }
        return payer < 0 ? cut : cut.addDropped(payer, heights[payer] - floor);
    }

    /** The least y that all the inequalities allow at these z. */
    public double demand(double[] dropped) {
        double demand = floor;
        double cheapest = 1;
        for (int k = 0; k < above.length; k++) {
            cheapest = Math.min(cheapest, dropped[above[k]]);
            demand += (1 - cheapest) * (heights[above[k]] - (k + 1 < above.length ? heights[above[k + 1]] : floor));
        }
        return demand;
    }
}
