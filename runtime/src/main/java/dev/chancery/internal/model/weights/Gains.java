package dev.chancery.internal.model.weights;

import dev.chancery.internal.model.Polytope;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Pace;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A loss in Liu's terms, as gains between 0 and 1 with a lower tail of mass alpha, and what is known of that tail under
 * all weights. Scenarios are sorted by gain, and one is in the tail if those before it have less mass than alpha.
 *
 * <ul>
 *   <li>Bounding: the value at risk lies between those of the scenarios' least and greatest gains.
 *   <li>Ordering: a scenario that never gains more than another may be sorted before it.
 *   <li>Fixing: these two put some scenarios in the tail, or out of it, for good.
 * </ul>
 */
final class Gains {
    private static final double ROUND_OFF = 1e-12;

    final int count;
    final double alpha;
    final double[] probabilities;
    /** By scenario, then by criterion. */
    final double[][] values;

    final double[] least;
    final double[] greatest;
    final double leastQuantile;
    final double greatestQuantile;
    private final BitSet[] before;
    private final BitSet[] after;

    /** A loss of {@code top} is a gain of 0, and one {@code range} lower a gain of 1. */
    Gains(Polytope polytope, CriteriaLoss loss, double top, double range, Pace pace) {
        count = loss.scenarios();
        probabilities = loss.probabilities;
        alpha = tailMass(loss);
        values = of(loss, top, range);
        least = new double[count];
        greatest = new double[count];
        for (int i = 0; i < count; i++) {
            SearchStopped.check(pace);
            least[i] = -polytope.reach(Vectors.scaled(-1, values[i]));
            greatest[i] = polytope.reach(values[i]);
        }
        leastQuantile = quantile(least);
        greatestQuantile = quantile(greatest);
        before = Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
        after = Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
        order(Arrays.stream(values).map(gain -> atVertices(polytope, gain)).toArray(double[][]::new), pace);
    }

    /** A tail lighter than every scenario holds the worst alone, and so has the same mean as one of the least probability. */
    static double tailMass(CriteriaLoss loss) {
        return Math.max(1 - loss.level, Vectors.min(loss.probabilities));
    }

    static double[][] of(CriteriaLoss loss, double top, double range) {
        return IntStream.range(0, loss.scenarios())
                .mapToObj(s -> Arrays.stream(loss.in(s))
                        .map(value -> (top - value) / range)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Without vertices, those of the simplex around the polytope serve. */
    private static double[] atVertices(Polytope polytope, double[] gain) {
        return polytope.vertices()
                .map(all -> all.stream()
                        .mapToDouble(vertex -> Vectors.dot(vertex, gain))
                        .toArray())
                .orElse(gain);
    }

    private double quantile(double[] gains) {
        return -Quantile.of(Vectors.scaled(-1, gains), probabilities, alpha - ROUND_OFF);
    }

    private void order(double[][] gains, Pace pace) {
        for (int i = 0; i < count; i++) {
            SearchStopped.check(pace);
            for (int k = 0; k < count; k++) {
                if (i != k && neverAbove(gains[i], gains[k]) && (i < k || !neverAbove(gains[k], gains[i]))) {
                    before[k].set(i);
                    after[i].set(k);
                }
            }
        }
    }

    private static boolean neverAbove(double[] left, double[] right) {
        for (int v = 0; v < left.length; v++) {
            if (left[v] > right[v]) {
                return false;
            }
        }
        return true;
    }

    boolean isAlwaysInTail(int i) {
        return greatest[i] < leastQuantile - 1e-7 || 1 - mass(after[i]) - probabilities[i] < alpha - ROUND_OFF;
    }

    boolean isNeverInTail(int i) {
        return least[i] > greatestQuantile + 1e-7 || mass(before[i]) >= alpha - ROUND_OFF;
    }

    /** The scenarios sorted before this one with none between. */
    int[] justBefore(int k) {
        return before[k].stream().filter(i -> !after[i].intersects(before[k])).toArray();
    }

    /** The most by which the value at risk can exceed a scenario's gain. */
    double mostShortfall(int i) {
        return Math.max(0, greatestQuantile - least[i]);
    }

    /** The most by which a scenario's gain can exceed the value at risk. */
    double mostSurplus(int i) {
        return Math.max(0, greatest[i] - leastQuantile);
    }

    private double mass(BitSet scenarios) {
        return scenarios.stream().mapToDouble(s -> probabilities[s]).sum();
    }
}
