package dev.chancery.testing;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.Sum;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small seeded two-stage model in plain arrays, with its optimum by enumeration of the dropped scenarios. */
public final class RandomTwoStage {
    private final SplittableRandom random;
    private final int first;
    private final int second;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] integer;
    private final double[] probabilities;
    private final double level;
    /** By scenario; the first-stage costs are the same in all. */
    private final double[][] cost;
    /** By row and scenario: {@code a (x, y) >= b} with b last. */
    private final List<double[][]> always;

    private final List<double[][]> normal;
    private final List<double[][]> recovery;

    public RandomTwoStage(long seed) {
        random = new SplittableRandom(seed);
        first = random.nextInt(1, 4);
        boolean wholeRecourse = seed % 11 == 0;
        second = wholeRecourse ? 1 : random.nextInt(1, 4);
        lower = new double[first + second];
        upper = new double[lower.length];
        integer = new boolean[lower.length];
        boolean wholeFirst = random.nextInt(3) == 0;
        for (int i = 0; i < lower.length; i++) {
            integer[i] = i < first ? wholeFirst && random.nextInt(4) > 0 : wholeRecourse;
            lower[i] = !integer[i] && random.nextInt(6) == 0 ? -1 : 0;
            upper[i] = integer[i]
                    ? random.nextInt(1, 3)
                    : random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(2, 7);
        }
        boolean equal = random.nextBoolean();
        double[] weights = new double[random.nextInt(3, wholeRecourse ? 5 : 8)];
        Arrays.setAll(weights, s -> equal ? 1 : s == 0 ? 2 : random.nextInt(4));
        probabilities = Vectors.scaled(1 / Vectors.sum(weights), weights);
        level = new double[] {0.5, 0.6, 0.7, 0.8, 1, 0}[random.nextInt(6)];
        int randomness = random.nextInt(3); // right sides; also first-stage coefficients and costs; everything
        cost = costs(randomness > 0);
        always = rows(random.nextInt(3) == 0 ? 1 : 0, randomness, -3);
        normal = rows(random.nextInt(1, 4), randomness, 3);
        recovery = rows(random.nextInt(2) * random.nextInt(1, 3), randomness, 1);
    }

    private double[][] costs(boolean varying) {
        boolean free = random.nextInt(4) == 0;
        double[] mean = new double[lower.length];
        Arrays.setAll(mean, i -> i >= first && free ? 0 : random.nextInt(-1, 8));
        double[][] costs = new double[probabilities.length][lower.length];
        for (double[] scenario : costs) {
            Arrays.setAll(scenario, i -> mean[i] * (i >= first && varying ? random.nextInt(1, 4) : 1));
        }
        return costs;
    }

    private List<double[][]> rows(int count, int randomness, double side) {
        List<double[][]> rows = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            double[] mean = DoubleStream.concat(
                            random.ints(lower.length, -1, 4).asDoubleStream(), DoubleStream.of(side))
                    .toArray();
            double[][] row = new double[probabilities.length][mean.length];
            for (double[] scenario : row) {
                Arrays.setAll(
                        scenario,
                        i -> mean[i]
                                + (i == lower.length
                                        ? random.nextInt(-8, 9) / 4.0
                                        : randomness > (i < first ? 0 : 1) ? random.nextInt(-2, 3) / 4.0 : 0));
            }
            rows.add(row);
        }
        return rows;
    }

    public Model build() {
        Model model = new Model("two-stage", Scenarios.ofProbabilities(probabilities));
        List<Expression> columns = new ArrayList<>();
        for (int i = 0; i < lower.length; i++) {
            Name name = Name.of("v", i);
            if (i < first) {
                columns.add(
                        integer[i] ? model.integer(name, lower[i], upper[i]) : model.real(name, lower[i], upper[i]));
            } else {
                columns.add(
                        integer[i]
                                ? model.integerRecourse(name, lower[i], upper[i])
                                : model.recourse(name, lower[i], upper[i]));
            }
        }
        model.minimize("cost", model.expect(left(cost, columns)));
        model.constraint("always", rows(always, columns));
        model.chance("event", level, rows(normal, columns), rows(recovery, columns));
        return model;
    }

    private List<Row> rows(List<double[][]> rows, List<Expression> columns) {
        return rows.stream()
                .map(row -> left(row, columns).atLeast(entry(row, columns.size())))
                .toList();
    }

    private static Expression left(double[][] row, List<Expression> columns) {
        Sum sum = new Sum();
        IntStream.range(0, columns.size()).forEach(i -> sum.add(entry(row, i).times(columns.get(i))));
        return sum.total();
    }

    private static Expression entry(double[][] row, int place) {
        double[] values =
                Arrays.stream(row).mapToDouble(scenario -> scenario[place]).toArray();
        return Vectors.min(values) == Vectors.max(values) ? Expression.constant(values[0]) : Expression.random(values);
    }

    /** Plus infinity if infeasible, minus infinity if unbounded. */
    public double optimum() {
        double best = Double.POSITIVE_INFINITY;
        for (int mask = 0; mask < 1 << probabilities.length; mask++) {
            int dropped = mask;
            double lost = IntStream.range(0, probabilities.length)
                    .mapToDouble(s -> (dropped >> s & 1) * probabilities[s])
                    .sum();
            if (lost <= (level >= 1 ? 0 : 1 - level + 1e-9)) {
                best = Math.min(best, optimumDropping(mask));
            }
        }
        return best;
    }

    private double optimumDropping(int mask) {
        int size = first + second * probabilities.length;
        IntUnaryOperator original = i -> i < first ? i : first + (i - first) % second;
        double[] costs = new double[size];
        List<double[]> rows = new ArrayList<>();
        for (int s = 0; s < probabilities.length; s++) {
            Vectors.addScaled(costs, probabilities[s], placed(cost[s], s, size));
            for (double[][] row : Stream.concat(always.stream(), ((mask >> s & 1) == 0 ? normal : recovery).stream())
                    .toList()) {
                double[] full = Arrays.copyOf(placed(row[s], s, size), size + 1);
                full[size] = row[s][lower.length];
                if (probabilities[s] > 0) {
                    rows.add(full);
                }
            }
        }
        return Enumeration.mixedProgram(
                costs,
                IntStream.range(0, size)
                        .map(original)
                        .mapToDouble(i -> lower[i])
                        .toArray(),
                IntStream.range(0, size)
                        .map(original)
                        .mapToDouble(i -> upper[i])
                        .toArray(),
                i -> integer[original.applyAsInt(i)],
                rows);
    }

    private double[] placed(double[] values, int scenario, int size) {
        double[] placed = Arrays.copyOf(Arrays.copyOf(values, first), size);
        System.arraycopy(values, first, placed, first + second * scenario, second);
        return placed;
    }
}
