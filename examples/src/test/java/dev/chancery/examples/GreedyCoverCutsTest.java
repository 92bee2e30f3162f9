package dev.chancery.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.Result;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.Variable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GreedyCoverCutsTest {
    private static final int ITEMS = 10;
    private static final int SCENARIOS = 20;
    private static final int MAY_FAIL = 4;
    private static final double CAPACITY = 40;

    @Test
    void isPickedUpAndCountedAndKeepsTheOptimumOfEnumeration() {
        SolveOptions options =
                SolveOptions.defaults().withMethod(Method.TIGHTENED).withGap(0).withCuts(List.of("greedy-cover"));
        long cuts = 0;
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            double[] worth = random.ints(ITEMS, 5, 30).asDoubleStream().toArray();
            double[][] size = new double[ITEMS][];
            Arrays.setAll(
                    size,
                    j -> random.ints(SCENARIOS, j == 0 ? -8 : 1, j == 0 ? 4 : 20)
                            .asDoubleStream()
                            .toArray());
            Result result = knapsack(worth, size).solve(options);
            assertThat(result.objective()).as("seed %d", seed).isCloseTo(enumerate(worth, size), within(1e-6));
            cuts += result.cuts().getOrDefault("greedy-cover", 0L);
        }
        assertThat(cuts).isPositive();
    }

    private static Model knapsack(double[] worth, double[][] size) {
        Model model = new Model("knapsack", Scenarios.equallyLikely(SCENARIOS));
        Expression value = Expression.constant(0);
        Expression load = Expression.constant(0);
        for (int j = 0; j < ITEMS; j++) {
            Variable take = model.binary("take" + j);
            value = value.plus(take.times(worth[j]));
            load = load.plus(take.times(Expression.random(size[j])));
        }
        model.maximize("value", value);
        model.chance("fits", 1 - (double) MAY_FAIL / SCENARIOS, load.atMost(CAPACITY));
        return model;
    }

    private static double enumerate(double[] worth, double[][] size) {
        double best = 0;
        for (long set = 0; set < 1 << ITEMS; set++) {
            BitSet taken = BitSet.valueOf(new long[] {set});
            long failing = IntStream.range(0, SCENARIOS)
                    .filter(s -> taken.stream().mapToDouble(j -> size[j][s]).sum() > CAPACITY)
                    .count();
            if (failing <= MAY_FAIL) {
                best = Math.max(best, taken.stream().mapToDouble(j -> worth[j]).sum());
            }
        }
        return best;
    }
}
