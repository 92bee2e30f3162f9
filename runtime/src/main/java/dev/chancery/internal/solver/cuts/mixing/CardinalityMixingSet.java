package dev.chancery.internal.solver.cuts.mixing;

import dev.chancery.cuts.Cut;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.solver.problem.Chance;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The set {@code y >= h(s)} in kept scenarios, of which at most p are dropped. With the heights in descending order h_1,
 * h_2, ..., a depth m, a subsequence T of 1..m and a sequence l_1, ..., l_(p-m) with l_j >= m + 1 + j, Küçükyavuz's
 * inequality (10) is
 *
 * <pre>
 * y + sum_j (h(t_j) - h(t_(j+1))) z(t_j) + sum_j a_j (1 - z(l_j)) >= h(t_1),   where t_(a+1) = m + 1 and
 * a_j = max(a_(j-1), h(m+1) - h(m+1+j) - sum of the a_i with i &lt; j and l_i >= m + 1 + j).</pre>
 *
 * Heights below the floor are raised to it, which turns (10) into (25) for unequal probabilities. In the code a place
 * in the order counts from 0, so h(m+1) stands at place m.
 */
final class CardinalityMixingSet {
    /** The most values of m, and of r, that a separation tries. */
    private static final int TRIALS = 32;

    private final int[] order;
    /** By place. */
    private final double[] heights;

    private final int most;
    private final int aboveFloor;

    /** The heights must be finite, and the risk must not allow all scenarios to be dropped. */
    CardinalityMixingSet(double[] heights, double[] probabilities, double risk, double knownFloor) {
        double floor = Math.max(knownFloor, Quantile.of(heights, probabilities, risk));
        order = Order.descending(heights);
        this.heights = Arrays.stream(order)
                .mapToDouble(s -> Math.max(floor, heights[s]))
                .toArray();
        most = Math.min(Chance.mostDropped(probabilities, risk), heights.length - 1);
        aboveFloor = (int) Arrays.stream(heights)
                .filter(height -> height > floor)
                .limit(most)
                .count();
    }

    /** Adds the z terms and right side of the inequality with these places as T and as l to a cut that holds y. */
    Cut complete(Cut cut, int depth, int[] steps, int[] sequence) {
        for (int j = 0; j < steps.length; j++) {
            cut.addDropped(order[steps[j]], heights[steps[j]] - heights[j + 1 < steps.length ? steps[j + 1] : depth]);
        }
        double bound = heights[steps.length > 0 ? steps[0] : depth];
        // The sum in a_j loses a_i once m + j has passed l_i.
        double[] leaving = new double[heights.length];
        double sum = 0;
        double weight = 0;
        for (int j = 1; j <= sequence.length; j++) {
            weight = Math.max(weight, heights[depth] - heights[depth + j] - sum);
            leaving[sequence[j - 1]] += weight;
            sum += weight - leaving[depth + j];
            cut.addDropped(order[sequence[j - 1]], -weight);
            bound -= weight;
        }
        return cut.atLeast(bound);
    }

    /**
     * The separation of section 3.1, where l starts with the r places after m and ends with the most dropped scenarios
     * beyond the first p. It is exact for p up to {@link #TRIALS}; beyond that m and r lie on a grid, and the time is
     * linear in the scenarios.
     *
     * @param mostDroppedFirst the scenarios by descending z
     * @param leftSide starts a cut that holds y
     */
    Optional<Cut> separate(double y, double[] dropped, int[] mostDroppedFirst, Supplier<Cut> leftSide) {
        int[] tail = tail(mostDroppedFirst);
        double[] kept = Arrays.stream(tail)
                .mapToDouble(place -> 1 - dropped[order[place]])
                .toArray();
        double best = y + Tolerance.ABSOLUTE;
        int bestDepth = -1;
        int bestRun = 0;
        // What the best T asks of y: at each height the least z so far pays for the step down.
        double demand = heights[0];
        double cheapest = 1;
        for (int depth = 0; depth <= aboveFloor && demand > best; depth++) {
            if (depth == aboveFloor || depth % (1 + aboveFloor / (TRIALS + 1)) == 0) {
                double left = demand;
                for (int run = 0; depth + run <= most && left > best; run++) {
                    left -= (heights[depth] - heights[depth + run]) * (1 - dropped[order[depth + run]]);
                    int rest = most - depth - run;
                    if (rest <= tail.length && (rest == 0 || run % (1 + most / (TRIALS + 1)) == 0)) {
                        double asked = lessTail(left, depth, run, kept, best);
                        if (asked > best) {
                            best = asked;
                            bestDepth = depth;
                            bestRun = run;
                        }
                    }
                }
            }
            if (depth < aboveFloor) {
                cheapest = Math.min(cheapest, dropped[order[depth]]);
                demand -= cheapest * (heights[depth] - heights[depth + 1]);
            }
        }
        return bestDepth < 0
                ? Optional.empty()
                : Optional.of(complete(
                        leftSide.get(), bestDepth, steps(bestDepth, dropped), sequence(bestDepth, bestRun, tail)));
    }

    /** Up to p places beyond the first p, most dropped first. */
    private int[] tail(int[] mostDroppedFirst) {
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        return Arrays.stream(mostDroppedFirst)
                .map(s -> places[s])
                .filter(place -> place >= most)
                .limit(most)
                .toArray();
    }

    /** The demand less the terms after the run; gives up at {@code useless}. The greatest a_j meets the greatest z. */
    private double lessTail(double demand, int depth, int run, double[] kept, double useless) {
        double left = demand;
        double weight = heights[depth] - heights[depth + run];
        double sum = 0;
        for (int place = depth + run + 1; place <= most && left > useless; place++) {
            weight = Math.max(weight, heights[depth] - heights[place] - sum);
            sum += weight;
            left -= weight * kept[most - place];
        }
        return left;
    }

    private int[] steps(int depth, double[] dropped) {
        int[] steps = new int[depth];
        int count = 0;
        for (int place = 0; place < depth; place++) {
            if (count == 0 || dropped[order[place]] < dropped[order[steps[count - 1]]]) {
                steps[count++] = place;
            }
        }
        return Arrays.copyOf(steps, count);
    }

    private int[] sequence(int depth, int run, int[] tail) {
        return IntStream.rangeClosed(depth + 1, most)
                .map(place -> place <= depth + run ? place : tail[most - place])
                .toArray();
    }
}
