package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.testing.Enumeration;
import dev.chancery.testing.RandomTwoStage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TwoStageTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0);

    @Test
    void everyMethodAgreesWithEnumeration() {
        int decomposed = 0;
        int models = Integer.getInteger("models", 250);
        for (int seed = 0; seed < models; seed++) {
            RandomTwoStage model = new RandomTwoStage(seed);
            double optimum = model.optimum();
            for (Method method : List.of(Method.AUTO, Method.BIG_M, Method.DECOMPOSITION)) {
                Result result = model.build().solve(EXACT.withMethod(method).withThreads(1 + seed % 2));
                Enumeration.assertAgrees(result, optimum, method + ", seed " + seed);
                decomposed += result.method().equals("decomposition") ? 1 : 0;
            }
        }
        assertThat(decomposed).isGreaterThan(2 * models / 3);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BIG_M", "DECOMPOSITION"})
    void reportsRecourseModesAndTheThreshold(Method method) {
        Model model = new Model("repairs", Scenarios.equallyLikely(4));
        Expression jobs = Expression.random(2, 4, 6, 20);
        Variable crew = model.real("crew", 0, 50);
        Recourse done = model.recourse("done", 0, 50);
        Recourse bought = model.recourse("bought", 0, 50);
        model.minimize("cost", crew.times(3).plus(model.expect(done.plus(bought.times(2)))));
        model.constraint("staffed", done.atMost(crew));
        ChanceConstraint inHouse = model.chance(
                "inHouse",
                0.75,
                List.of(done.atLeast(jobs)),
                List.of(done.plus(bought).atLeast(jobs)));
        Result result = model.solve(EXACT.withMethod(method));
        assertThat(result.objective()).isCloseTo(18 + (2 + 4 + 6 + 6 + 28) / 4.0, within(1e-6));
        assertThat(result.value(bought, 3)).isCloseTo(14, within(1e-6));
        assertThat(IntStream.range(0, 4).mapToObj(s -> result.isNormal(inHouse, s)))
                .containsExactly(true, true, true, false);
        assertThat(result.costThreshold(inHouse)).isCloseTo(6, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BIG_M", "DECOMPOSITION"})
    void recourseWithoutBoundsOrChanceConstraint(Method method) {
        Model model = new Model("stall", Scenarios.equallyLikely(3));
        Variable baked = model.real("baked", 0, INFINITY);
        Recourse sold = model.recourse("sold", 0, INFINITY);
        model.maximize("profit", model.expect(sold.times(4)).minus(baked.times(2)));
        model.constraint("sales", sold.atMost(baked), sold.atMost(Expression.random(3, 6, 12)));
        assertThat(model.solve(EXACT.withMethod(method)).objective()).isCloseTo(8, within(1e-6));
    }

    @Test
    void anExpectationInAConstraintIsDecomposed() {
        Model model = new Model("emissions", Scenarios.equallyLikely(2));
        Variable clean = model.real("clean", 0, 100);
        Recourse dirty = model.recourse("dirty", 0, 100);
        model.minimize("cost", clean);
        model.constraint("served", clean.plus(dirty).atLeast(Expression.random(10, 30)));
        model.constraint("cap", model.expect(dirty).atMost(4));
        Result result = model.solve(EXACT.withMethod(Method.DECOMPOSITION));
        assertThat(result.objective()).isCloseTo(22, within(1e-6));
        assertThat(result.method()).contains("decomposition");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BIG_M", "DECOMPOSITION"})
    void aScenarioThatCostsNothingToKeepCountsAsKept(Method method) {
        Model model = new Model("bridge", Scenarios.equallyLikely(4));
        Variable built = model.binary("built");
        Recourse carried = model.recourse("carried", 0, 10);
        model.minimize("cost", built);
        ChanceConstraint served = model.chance(
                "served", 0.5, carried.atMost(built.times(10)), carried.atLeast(Expression.random(2, 4, 6, 8)));
        assertThat(model.solve(EXACT.withMethod(method)).chance(served).achieved())
                .isEqualTo(1);
    }
}
