package dev.chancery.internal.solver.strategy.neighbourhood;

import dev.chancery.internal.numeric.Order;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** A way to choose the whole numbers that may change. The others stay as they are in the best plan. */
interface Neighbourhood {
    /** The whole-numbered columns, those to free first. */
    int[] order(double[] plan, SplittableRandom random);

    static int[] shuffled(int[] columns, SplittableRandom random) {
        return byKey(columns, column -> random.nextDouble());
    }

    static int[] byKey(int[] columns, IntToDoubleFunction key) {
        return Arrays.stream(
                        Order.ascending(Arrays.stream(columns).mapToDouble(key).toArray()))
                .map(k -> columns[k])
                .toArray();
    }
}
