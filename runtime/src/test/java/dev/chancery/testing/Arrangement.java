package dev.chancery.testing;

import dev.chancery.Name;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A reference for three criteria that shares no code with the searches. */
public final class Arrangement {
    private Arrangement() {}

    /** Rows, with the side last, that leave the equal weights inside. */
    public static List<double[]> randomRows(SplittableRandom random, int criteria, int count) {
        List<double[]> rows = new ArrayList<>();
        for (int r = 0; r < count; r++) {
            double[] row = random.ints(criteria + 1, -3, 4).asDoubleStream().toArray();
            row[criteria] = Math.floor(Arrays.stream(row, 0, criteria).sum() / criteria);
            rows.add(row);
        }
        return rows;
    }

    public static List<Name> criteria(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(k -> Name.of("c", k)).toList();
    }

    /**
     * All admissible weights at which two lines meet, each a side of the polytope or a tie of two scenarios of the benchmark.
     * Between them the benchmark's CVaR is linear, so one of them is worst.
     */
    public static List<double[]> corners(List<double[]> rows, double[][] benchmark) {
        List<double[]> sides =
                new ArrayList<>(List.of(new double[] {1, 0, 0}, new double[] {0, 1, 0}, new double[] {0, 0, 1}));
        rows.forEach(row -> sides.add(new double[] {row[0] - row[3], row[1] - row[3], row[2] - row[3]}));
        List<double[]> lines = new ArrayList<>(sides);
        for (int s = 0; s < benchmark[0].length; s++) {
            for (int t = 0; t < s; t++) {
                lines.add(new double[] {
                    benchmark[0][s] - benchmark[0][t],
                    benchmark[1][s] - benchmark[1][t],
                    benchmark[2][s] - benchmark[2][t]
                });
            }
        }
        List<double[]> corners = new ArrayList<>();
        for (int k = 0; k < lines.size(); k++) {
            double[] a = lines.get(k);
            for (double[] b : lines.subList(0, k)) {
                double[] cross = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
                double[] point = Vectors.scaled(1 / Vectors.sum(cross), cross);
                if (Math.abs(Vectors.sum(cross)) > 1e-12
                        && sides.stream().allMatch(side -> Vectors.dot(side, point) >= -1e-12)
                        && corners.stream()
                                .noneMatch(known ->
                                        Math.abs(known[0] - point[0]) + Math.abs(known[1] - point[1]) < 1e-12)) {
                    corners.add(point);
                }
            }
        }
        return corners;
    }

    /** The CVaR of the weighted losses, by sorting. */
    public static double cvar(double level, double[] weights, double[][] losses, double[] probabilities) {
        double[] sum = new double[probabilities.length];
        for (int j = 0; j < weights.length; j++) {
            Vectors.addScaled(sum, weights[j], losses[j]);
        }
        double mass = Math.max(1e-9, 1 - level);
        double left = mass;
        double total = 0;
        for (int s : Order.descending(sum)) {
            double taken = Math.min(left, probabilities[s]);
            total += taken * sum[s];
            left -= taken;
        }
        return total / mass;
    }
}
