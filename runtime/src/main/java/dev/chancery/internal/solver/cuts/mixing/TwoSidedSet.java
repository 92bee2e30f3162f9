package dev.chancery.internal.solver.cuts.mixing;

import dev.chancery.cuts.Cut;
import dev.chancery.internal.numeric.Order;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Two rows {@code L1 >= w(s)} and {@code L2 >= v(s)} that hold together in kept scenarios. A sequence of scenarios gives
 * Liu's inequality (4.7), in which each scenario pays for what it adds to the greatest w and the greatest v after it:
 *
 * <pre>L1 + L2 + sum_j ((w_j - W_(j+1))+ + (v_j - V_(j+1))+) z_j >= W_1 + V_1,   W_j = max(base, w_j, w_(j+1), ...).</pre>
 *
 * The thesis has bases of 0, which needs w, v and L1 + L2 not to be negative. Bases that every plan's rows reach, such as
 * the quantile floors, need no assumption and give a stronger cut.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record TwoSidedSet(double[] w, double[] v, double baseW, double baseV) {

    /** Adds the z terms and the right side to a cut that holds L1 + L2. */
    Cut complete(Cut cut, int[] sequence) {
        double greatestW = baseW;
        double greatestV = baseV;
        for (int k = sequence.length - 1; k >= 0; k--) {
            int s = sequence[k];
            double step = Math.max(0, w[s] - greatestW) + Math.max(0, v[s] - greatestV);
            if (step > 0) {
                cut.addDropped(s, step);
            }
            greatestW = Math.max(greatestW, w[s]);
            greatestV = Math.max(greatestV, v[s]);
        }
        return cut.atLeast(greatestW + greatestV);
    }

    /** The heuristic of section 4.3: the scenarios of the most violated (4.6), then those of the most violated (4.5). */
    int[] sequence(double[] dropped) {
        int[] last = payers(w, baseW, dropped);
        IntStream first = Arrays.stream(payers(v, baseV, dropped))
                .filter(s -> Arrays.stream(last).noneMatch(t -> t == s));
        return IntStream.concat(first, Arrays.stream(last)).toArray();
    }

    /** From the highest down, each scenario whose z is less than all before it. */
    private static int[] payers(double[] heights, double base, double[] dropped) {
        IntStream.Builder payers = IntStream.builder();
        double cheapest = Double.POSITIVE_INFINITY;
        for (int s : Order.descendingAbove(heights, base)) {
            if (dropped[s] < cheapest) {
                cheapest = dropped[s];
                payers.add(s);
            }
        }
        return payers.build().toArray();
    }
}
