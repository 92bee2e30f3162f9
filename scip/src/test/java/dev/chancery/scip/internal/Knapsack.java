package dev.chancery.scip.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;

/** A random knapsack that is small enough to enumerate. */
final class Knapsack {
    static final int ITEMS = 10;
    static final double OFFSET = 1000;
    static final double CAPACITY = 200.5;

    final int[] columns = IntStream.range(0, ITEMS).toArray();
    final double[] weights;
    final double[] costs;

    Knapsack(int seed) {
        Random random = new Random(seed);
        weights = random.ints(ITEMS, 20, 70).asDoubleStream().toArray();
        costs = random.ints(ITEMS, 20, 70).mapToDouble(profit -> -4 * profit).toArray();
    }

    Scip withoutRow() {
        Scip scip = new Scip(false);
        scip.heuristics(Scip.Setting.OFF);
        scip.separating(Scip.Setting.OFF);
        for (int item : columns) {
            scip.addColumn("x" + item, 0, 1, costs[item], true);
        }
        scip.addObjectiveOffset(OFFSET);
        return scip;
    }

    Scip withRow() {
        Scip scip = withoutRow();
        scip.presolving(Scip.Setting.OFF);
        scip.addConstraint("capacity", columns, weights, Double.NEGATIVE_INFINITY, CAPACITY);
        return scip;
    }

    boolean fits(double[] x) {
        return dot(weights, x) <= CAPACITY;
    }

    double[] optimum() {
        double[] best = new double[ITEMS];
        for (int subset = 0; subset < 1 << ITEMS; subset++) {
            int bits = subset;
            double[] x = IntStream.of(columns).mapToDouble(i -> (bits >> i) & 1).toArray();
            if (fits(x) && dot(costs, x) < dot(costs, best)) {
                best = x;
            }
        }
        return best;
    }

    void assertSolvedBy(Scip scip) {
        assertThat(scip.solve(() -> false)).isEqualTo(Scip.Outcome.OPTIMAL);
        assertThat(fits(scip.best())).isTrue();
        assertThat(dot(costs, scip.best())).isCloseTo(dot(costs, optimum()), within(1e-6));
    }

    static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
