package dev.chancery.internal.solver.tighten;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.testing.Enumeration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BoxKnapsackTest {
    @Test
    void agreesWithTheLinearProgram() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 1500; trial++) {
            int size = random.nextInt(1, 6);
            double[] lower = random.ints(size, -5, 1)
                    .mapToDouble(v -> v == -5 ? v / 0.0 : v)
                    .toArray();
            double[] upper = random.ints(size, 0, 6)
                    .mapToDouble(v -> v == 5 ? v / 0.0 : v)
                    .toArray();
            double[] cost = random.ints(size, -4, 5).asDoubleStream().toArray();
            double[] row = random.ints(size + 1, -4, 5).asDoubleStream().toArray();
            double expected = Enumeration.linearProgram(cost, lower, upper, List.of(row));
            double found = new BoxKnapsack(lower, upper).minimum(cost, row, row[size]);
            if (expected < Double.POSITIVE_INFINITY) {
                assertThat(found).as("trial " + trial).isCloseTo(expected, within(1e-9));
            }
        }
    }
}
