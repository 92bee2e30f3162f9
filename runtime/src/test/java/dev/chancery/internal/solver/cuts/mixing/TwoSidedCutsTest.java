package dev.chancery.internal.solver.cuts.mixing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Scenarios;
import dev.chancery.Variable;
import dev.chancery.cuts.Cut;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.PaperExamplesTest;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TwoSidedCutsTest {
    @Test
    void liuExample1OfChapter4() {
        Cut cut = new TwoSidedSet(new double[] {8, 6, 10}, new double[] {3, 4, 2}, 0, 0)
                .complete(new Cut(), new int[] {1, 0, 2});
        assertThat(cut.drops()).isEqualTo(Map.of(0, 1.0, 1, 1.0, 2, 12.0));
        assertThat(cut.bound()).isEqualTo(14);
    }

    @Test
    void liuExample1OfAppendixF() {
        Cut cut = new TwoSidedSet(
                        Vectors.scaled(2, new double[] {4, 5, 8}), Vectors.scaled(3, new double[] {3, 2, 1}), 0, 0)
                .complete(new Cut(), new int[] {0, 2});
        assertThat(cut.drops()).isEqualTo(Map.of(0, 6.0, 2, 19.0));
        assertThat(cut.bound()).isEqualTo(25);
    }

    @Test
    void theHeuristicNeverBeatsExactSeparationAndOftenMatchesIt() {
        SplittableRandom random = new SplittableRandom(2);
        int matched = 0;
        for (int trial = 0; trial < 100; trial++) {
            TwoSidedSet set = new TwoSidedSet(
                    random.doubles(5, 0, 9).toArray(), random.doubles(5, 0, 9).toArray(), 0, 0);
            double[] dropped = random.doubles(5).toArray();
            double exact = mostDemanding(set, dropped, new int[0]);
            double found = demand(set, dropped, set.sequence(dropped));
            assertThat(found).isLessThanOrEqualTo(exact + 1e-9);
            matched += found > exact - 1e-9 ? 1 : 0;
        }
        assertThat(matched).isGreaterThan(25);
    }

    /** Exact separation: tries every sequence that starts with these scenarios. */
    private static double mostDemanding(TwoSidedSet set, double[] dropped, int[] start) {
        return IntStream.range(0, dropped.length)
                .filter(s -> Arrays.stream(start).noneMatch(t -> t == s))
                .mapToDouble(s -> mostDemanding(
                        set,
                        dropped,
                        IntStream.concat(Arrays.stream(start), IntStream.of(s)).toArray()))
                .reduce(demand(set, dropped, start), Math::max);
    }

    private static double demand(TwoSidedSet set, double[] dropped, int[] sequence) {
        Cut cut = set.complete(new Cut(), sequence);
        return cut.bound()
                - cut.drops().entrySet().stream()
                        .mapToDouble(term -> term.getValue() * dropped[term.getKey()])
                        .sum();
    }

    @Test
    void aRowWithAbsGetsTheCuts() {
        Model model = new Model("band", Scenarios.equallyLikely(4));
        Variable setPoint = model.real("setPoint", 0, 10);
        Variable reserve = model.real("reserve", 0, 10);
        model.chance(
                "band", 0.5, setPoint.minus(Expression.random(1, 3, 6, 9)).abs().atMost(reserve));
        List<SparseRow> cuts = PaperExamplesTest.cuts(model, "two-sided", 5, 1, 0.5, 0.5, 0.5, 0.5);
        assertThat(cuts).anySatisfy(cut -> assertThat(cut.columns).contains(1).doesNotContain(0));
    }
}
