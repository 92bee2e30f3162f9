package dev.chancery.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuantileTest {
    @Test
    void agreesWithItsDefinition() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 2000; trial++) {
            int count = random.nextInt(1, 30);
            double[] values = random.ints(count, -6, 7)
                    .mapToDouble(v -> Math.abs(v) == 6 ? v / 0.0 : v)
                    .toArray();
            double[] weights = random.ints(count, 1, 4).asDoubleStream().toArray();
            double risk = random.nextInt(2 * count + 2);
            double expected = DoubleStream.concat(DoubleStream.of(Double.NEGATIVE_INFINITY), Arrays.stream(values))
                    .filter(t -> IntStream.range(0, count)
                                    .mapToDouble(i -> values[i] > t ? weights[i] : 0)
                                    .sum()
                            <= risk)
                    .min()
                    .orElseThrow();
            assertThat(Quantile.of(values, weights, risk)).isEqualTo(expected);
        }
    }
}
