package dev.chancery.scip.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is recomputed from multipliers holds whatever they are. */
class ProofTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private static LpData.Row row(double lower, double upper, double... values) {
        LpData.Row row = new LpData.Row(Doubles.range(values.length), values);
        row.lower = lower;
        row.upper = upper;
        return row;
    }

    @Test
    void anyMultipliersGiveABoundOnEveryFeasiblePoint() {
        Random random = new Random(1);
        int compared = 0;
        for (int trial = 0; trial < 300; trial++) {
            LpData program = new LpData();
            for (int j = 0; j < 3; j++) {
                program.addColumn(random.nextInt(-5, 6), -2, 2);
                double side = random.nextInt(-4, 2);
                program.rows.add(row(
                        j == 1 ? -NONE : side,
                        j == 0 ? NONE : side + 6,
                        random.ints(3, -3, 4).asDoubleStream().toArray()));
            }
            Proof proof =
                    new Proof(program, program.costs(), random.doubles(3, -2, 2).toArray());
            assertThat(proof.multipliers()[0]).isNotNegative();
            assertThat(proof.multipliers()[1]).isNotPositive();
            for (int point = 0; point < 125; point++) {
                double[] x = {point % 5 - 2, point / 5 % 5 - 2, point / 25 - 2};
                if (program.rows.stream().allMatch(row -> holds(row, x))) {
                    assertThat(proof.bound()).isLessThanOrEqualTo(Knapsack.dot(x, program.costs()) + 1e-12);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(1000);
    }

    private static boolean holds(LpData.Row row, double[] x) {
        double activity = IntStream.range(0, row.columns.length)
                .mapToDouble(k -> row.values[k] * x[row.columns[k]])
                .sum();
        return activity >= row.lower && activity <= row.upper;
    }

    @Test
    void aReducedCostOnAnOpenRangeProvesNothing() {
        LpData program = new LpData();
        program.addColumn(1, 0, NONE);
        program.rows.add(row(3, NONE, 1));
        assertThat(new Proof(program, program.costs(), new double[] {1 + 1e-8}).bound())
                .isEqualTo(-NONE);
        assertThat(new Proof(program, program.costs(), new double[] {1 + 1e-15}).bound())
                .isCloseTo(3, within(1e-12));
    }

    @Test
    void aRayMustKeepTheRowsAndLowerTheCost() {
        LpData program = new LpData();
        program.addColumn(-1, 0, NONE);
        program.addColumn(0, 0, NONE);
        program.rows.add(row(-NONE, 1, 1, -1));
        assertThat(Proof.checkedRay(program, new double[] {1, 1})).containsExactly(1, 1);
        assertThat(Proof.checkedRay(program, new double[] {1, 1 - 1e-8})).isNull();
        assertThat(Proof.checkedRay(program, new double[] {0, 1})).isNull();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1e-9, 1e-10})
    void aGainBelowTheSolversToleranceIsFound(double gain) {
        try (Lp lp = new Lp(() -> false)) {
            lp.addColumns(new double[] {1, 1 - gain}, new double[2], new double[] {NONE, NONE});
            lp.addColumn(-1, 0, 1e9);
            lp.addRow(new int[] {0, 1, 2}, new double[] {1, 1, -1}, 0, NONE);
            assertThat(lp.least()).isCloseTo(-1e9 * gain, withinPercentage(1));
        }
    }

    @Test
    @Timeout(60)
    void aRunningSolveIsInterrupted() {
        Random random = new Random(1);
        AtomicInteger asked = new AtomicInteger();
        try (Lp lp = new Lp(() -> asked.incrementAndGet() > 1)) {
            int size = 1500;
            lp.addColumns(
                    random.doubles(size, 1, 2).toArray(),
                    new double[size],
                    DoubleStream.generate(() -> 1).limit(size).toArray());
            for (int r = 0; r < size; r++) {
                lp.addRow(
                        random.ints(60, 0, size).toArray(),
                        random.doubles(60, -1, 2).toArray(),
                        5,
                        NONE);
            }
            assertThat(lp.solve()).isEqualTo(Lp.Status.FAILED);
        }
    }
}
