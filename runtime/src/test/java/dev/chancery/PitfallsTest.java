package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.testing.Enumeration;
import dev.chancery.testing.RandomModel;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The ways in which hand-written big-M models go wrong. */
class PitfallsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static Result leastStock(Method method, Scenarios scenarios, double level, double... demand) {
        Model model = new Model("stock", scenarios);
        Variable stock = model.real("stock", 0, 1e13);
        model.minimize("held", stock);
        model.chance("service", level, stock.atLeast(Expression.random(demand)));
        return model.solve(SolveOptions.defaults().withGap(0).withMethod(method));
    }

    private static Result leastStock(Method method, double level, double... demand) {
        return leastStock(method, Scenarios.equallyLikely(demand.length), level, demand);
    }

    @ParameterizedTest
    @EnumSource(names = "CVAR", mode = EnumSource.Mode.EXCLUDE)
    void roundOffInTheLevelCostsNoScenario(Method method) {
        double[] demand = IntStream.rangeClosed(1, 100).asDoubleStream().toArray();
        assertThat(leastStock(method, 1 - 0.57, demand).objective()).isCloseTo(43, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(names = "CVAR", mode = EnumSource.Mode.EXCLUDE)
    void anOutlierDoesNotSwitchRowsOff(Method method) {
        assertThat(leastStock(method, 0.75, 3, 7e9, 11, 5).objective()).isCloseTo(11, within(1e-6));
        assertThat(leastStock(method, 1, 4e8, 4e8 + 3).objective()).isCloseTo(4e8 + 3, within(1e-3));
    }

    @ParameterizedTest
    @EnumSource(names = "CVAR", mode = EnumSource.Mode.EXCLUDE)
    void levelOneKeepsTheUnlikelyButNotTheImpossible(Method method) {
        Result result = leastStock(method, Scenarios.ofFrequencies(1, 1e-12, 0), 1, 2, 6, 50);
        assertThat(result.objective()).isCloseTo(6, within(1e-6));
        assertThat(result.chance(result.model().chanceConstraints().get(0)).violated())
                .containsExactly(3);
    }

    @ParameterizedTest
    @EnumSource(names = "CVAR", mode = EnumSource.Mode.EXCLUDE)
    void aSetSlightlyTooLikelyIsNotDropped(Method method) {
        Model model = new Model("pair", Scenarios.ofProbabilities(0.10000002, 0.10000002, 0.79999996));
        Variable x = model.real("x", 0, 10);
        Variable y = model.real("y", 0, 10);
        model.minimize("cost", x.plus(y));
        model.chance("both", 0.8, x.atLeast(Expression.random(9, 1, 1)), y.atLeast(Expression.random(1, 8, 1)));
        assertThat(model.solve(SolveOptions.defaults().withMethod(method)).objective())
                .isCloseTo(9, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(
            names = {"HEURISTIC", "CVAR"},
            mode = EnumSource.Mode.EXCLUDE)
    void noBoundIsInvented(Method method) {
        assertThat(reach(method, 0, 3).status()).isEqualTo(Status.UNBOUNDED);
        assertThat(reach(method, 2e-8, 1e-7, 5, 8).objective()).isCloseTo(1e7, within(20.0));
        assertThat(reach(method, -2, 0.25, 1, 3).objective()).isCloseTo(4, within(1e-6));
    }

    private static Result reach(Method method, double... weight) {
        Model model = new Model("reach", Scenarios.equallyLikely(weight.length));
        Variable x = model.real("x", -INFINITY, INFINITY);
        model.maximize("reach", x);
        model.chance("fits", 0.5, Expression.random(weight).times(x).atMost(1));
        return model.solve(SolveOptions.defaults().withGap(0).withMethod(method));
    }

    @ParameterizedTest
    @EnumSource(names = "CVAR", mode = EnumSource.Mode.EXCLUDE)
    void tinyCostsAndCoefficientsStillCount(Method method) {
        Model model = new Model("tiny", Scenarios.equallyLikely(3));
        Variable x = model.real("x", 0, INFINITY);
        model.maximize("gain", x.times(1e-11));
        model.chance(
                "fits", 0.6, Expression.random(1e-10, 2e-10, 4e-10).times(x).atMost(1));
        assertThat(model.solve(SolveOptions.defaults().withMethod(method)).value(x))
                .isCloseTo(5e9, within(1e4));
    }

    @ParameterizedTest
    @EnumSource(names = "CVAR", mode = EnumSource.Mode.EXCLUDE)
    void noWholeNumberBetweenTheBoundsIsInfeasible(Method method) {
        Model model = new Model("narrow");
        model.integer("n", 0.2, 0.8);
        assertThat(model.solve(SolveOptions.defaults().withMethod(method)).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @EnumSource(names = "CVAR", mode = EnumSource.Mode.EXCLUDE)
    void anUnboundedRelaxationOfAnInfeasibleModelIsInfeasible(Method method) {
        Model model = new Model("parity");
        Variable whole = model.integer("n", 0, 10);
        model.maximize("free", model.real("x", 0, INFINITY));
        model.constraint("odd", whole.times(2).equalTo(5));
        assertThat(model.solve(SolveOptions.defaults().withMethod(method)).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @EnumSource(names = "CVAR", mode = EnumSource.Mode.EXCLUDE)
    void presolvingKeepsTheOptimumOfWholeRowsWithFractionalSides(Method method) {
        RandomModel model = new RandomModel(35, RandomModel.Kind.BINARY);
        Enumeration.assertAgrees(
                method, model.build().solve(SolveOptions.defaults().withGap(0).withMethod(method)), 14, "");
    }
}
