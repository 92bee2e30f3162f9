package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Groups the scenarios of a row whose coefficients come from distinct regimes, so that each group's noise about its own
 * mean is small. A group is halved by 2-means for as long as that removes a good part of its variance.
 */
final class Clusters {
    private static final int SMALLEST = 16;
    private static final int DEPTH = 3;
    private static final int ITERATIONS = 4;
    /** Noise of one regime loses less than this to a split, unless it has so few dimensions that splitting pays anyway. */
    private static final double WORTHWHILE = 0.25;

    private Clusters() {}

    /** Each group ascends. The terms are given by term and scenario. */
    static List<int[]> of(double[][] terms, int scenarios) {
        List<int[]> groups = new ArrayList<>();
        split(terms, Vectors.range(scenarios), DEPTH, groups);
        return groups;
    }

    private static void split(double[][] terms, int[] members, int depth, List<int[]> groups) {
        double[] signs =
                depth > 0 && members.length >= 2 * SMALLEST && terms.length > 4 ? halves(terms, members) : null;
        if (signs == null) {
            groups.add(members);
            return;
        }
        for (int sign = -1; sign <= 1; sign += 2) {
            int side = sign;
            split(
                    terms,
                    IntStream.range(0, members.length)
                            .filter(e -> signs[e] == side)
                            .map(e -> members[e])
                            .toArray(),
                    depth - 1,
                    groups);
        }
    }

    /** 1 or -1 for each member, by the side of the main axis that it lies on; null if the halves are too alike. */
    private static double @Nullable [] halves(double[][] terms, int[] members) {
        int count = members.length;
        double[][] centred = new double[terms.length][];
        double[] axis = new double[terms.length];
        double variance = 0;
        for (int k = 0; k < terms.length; k++) {
            centred[k] = Vectors.select(terms[k], members);
            Vectors.addScaled(centred[k], -Vectors.sum(centred[k]) / count, Vectors.filled(count, 1));
            variance += Vectors.dot(centred[k], centred[k]);
            axis[k] = centred[k][0];
        }
        double[] signs = new double[count];
        int above = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Arrays.fill(signs, 0);
            for (int k = 0; k < terms.length; k++) {
                Vectors.addScaled(signs, axis[k], centred[k]);
            }
            above = 0;
            for (int e = 0; e < count; e++) {
                signs[e] = signs[e] > 0 ? 1 : -1;
                above += signs[e] > 0 ? 1 : 0;
            }
            Arrays.setAll(axis, k -> Vectors.dot(centred[k], signs) / 2);
        }
        double explained = Vectors.dot(axis, axis) * count / ((double) above * (count - above));
        return Math.min(above, count - above) >= SMALLEST / 2 && explained > WORTHWHILE * variance ? signs : null;
    }
}
