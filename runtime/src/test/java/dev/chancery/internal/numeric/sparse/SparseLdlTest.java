package dev.chancery.internal.numeric.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseLdlTest {
    @Test
    void aQuasiDefiniteSystemIsSolved() {
        for (int seed = 1; seed <= 30; seed++) {
            Random random = new Random(seed);
            int size = 2 + random.nextInt(seed * 12);
            double density = Math.min(1, 6 * random.nextDouble() / size);
            // The first node is dense. Entries join the negative half to the positive one.
            int[] codes = IntStream.range(0, size * size)
                    .filter(code -> code / size < size / 2 && code % size >= size / 2)
                    .filter(code -> code < size || random.nextDouble() < density)
                    .toArray();
            int[] first = Arrays.stream(codes).map(code -> code / size).toArray();
            int[] second = Arrays.stream(codes).map(code -> code % size).toArray();
            double[] entries = random.doubles(codes.length, -3, 3).toArray();
            double[] diagonal = Vectors.of(size, i -> (i < size / 2 ? -1 : 1) * (0.1 + random.nextDouble()));
            double[] solution = random.doubles(size).toArray();
            double[] side = Vectors.of(size, i -> diagonal[i] * solution[i]);
            for (int e = 0; e < entries.length; e++) {
                side[first[e]] += entries[e] * solution[second[e]];
                side[second[e]] += entries[e] * solution[first[e]];
            }
            SparseLdl factors = new SparseLdl(size, first, second);
            assertThat(factors.factor(diagonal, entries, 1e-12, () -> false)).isEqualTo(-1);
            assertThat(factors.solve(side)).containsExactly(solution, within(1e-9));
        }
    }

    /** In the order in which its nodes are numbered, a grid of 40 by 40 fills 64,000 entries. */
    @Test
    void theOrderLimitsTheFill() {
        int[] first = IntStream.concat(IntStream.range(0, 1600).filter(i -> i % 40 < 39), IntStream.range(0, 1560))
                .toArray();
        int[] second = IntStream.range(0, first.length)
                .map(e -> first[e] + (e < 1560 ? 1 : 40))
                .toArray();
        assertThat(new SparseLdl(1600, first, second).terms()).isLessThan(25_000);
    }
}
