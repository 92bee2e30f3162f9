package dev.chancery.internal.solver.strategy.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.testing.Enumeration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SmallLpTest {
    @Test
    void agreesWithSoPlexAsRowsAreAdded() {
        SplittableRandom random = new SplittableRandom(11);
        for (int trial = 0; trial < 500; trial++) {
            int size = random.nextInt(1, 9);
            double[] cost = random.ints(size, -3, 4).asDoubleStream().toArray();
            double[] lower = random.ints(size, -3, 1).asDoubleStream().toArray();
            double[] upper = random.ints(size, 0, 4).asDoubleStream().toArray();
            SmallLp lp = new SmallLp(cost, lower, upper, List.of());
            List<double[]> rows = new ArrayList<>();
            double expected = 0;
            while (rows.size() < 8 && Double.isFinite(expected)) {
                double[] row = random.ints(size + 1, -3, 4).asDoubleStream().toArray();
                rows.add(row);
                lp = lp.copy();
                lp.addCut(new DenseRow(Arrays.copyOf(row, size), row[size], Double.POSITIVE_INFINITY));
                expected = Enumeration.linearProgram(cost, lower, upper, rows);
                assertThat(lp.solve())
                        .isEqualTo(Double.isFinite(expected) ? SmallLp.Outcome.OPTIMAL : SmallLp.Outcome.INFEASIBLE);
                assertThat(Double.isFinite(expected) ? lp.bound() : expected).isCloseTo(expected, within(1e-7));
            }
        }
    }
}
