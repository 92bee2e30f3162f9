package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.testing.Enumeration;
import dev.chancery.testing.RandomModel;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectiveBoundsTest {
    @Test
    void ahmedExample1() {
        Model model = new Model("example", Scenarios.equallyLikely(3));
        Variable x1 = model.real("x1", 0, Double.POSITIVE_INFINITY);
        Variable x2 = model.real("x2", 0, Double.POSITIVE_INFINITY);
        model.minimize("total", x1.plus(x2));
        model.chance(
                "covered",
                2 / 3.0,
                Expression.random(0.5, 2, 1)
                        .times(x1)
                        .plus(Expression.random(2, 0.5, 1).times(x2))
                        .atLeast(1));
        ObjectiveBounds bounds = ObjectiveBounds.of(model, SolveOptions.defaults(), false);
        assertThat(bounds.quantile().orElseThrow()).isCloseTo(0.5, within(1e-7));
        assertThat(bounds.relaxation().orElseThrow()).isCloseTo(4 / 7.0, within(1e-7));
        assertThat(bounds.nonanticipative().orElseThrow()).isCloseTo(4 / 7.0, within(1e-6));
        assertThat(bounds.heuristic().orElseThrow()).isCloseTo(0.8, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void boundsLieInTheirOrderBelowTheOptimum(boolean tighten) {
        int lifted = 0;
        for (int seed = 0; seed < Integer.getInteger("models", 120); seed++) {
            RandomModel model = new RandomModel(seed);
            double optimum = Enumeration.optimum(model);
            ObjectiveBounds bounds =
                    ObjectiveBounds.of(model.build(), SolveOptions.defaults().withThreads(1 + seed % 2), tighten);
            double slack = 1e-5 * (1 + (Double.isFinite(optimum) ? Math.abs(optimum) : 0));
            double[] rising = Stream.of(bounds.relaxation(), bounds.nonanticipative(), bounds.quantileDual())
                    .flatMapToDouble(OptionalDouble::stream)
                    .toArray();
            for (int k = 0; k < rising.length; k++) {
                assertThat(rising[k])
                        .as("seed " + seed)
                        .isLessThanOrEqualTo((k + 1 < rising.length ? rising[k + 1] : optimum) + slack);
            }
            for (OptionalDouble bound : List.of(bounds.quantile(), bounds.grouping())) {
                assertThat(bound.orElse(optimum)).as("seed " + seed).isLessThanOrEqualTo(optimum + slack);
            }
            assertThat(bounds.heuristic().orElse(optimum)).as("seed " + seed).isGreaterThanOrEqualTo(optimum - slack);
            lifted += rising.length == 3
                            && rising[2] > Math.max(rising[1], bounds.quantile().orElse(0)) + 1e-3
                    ? 1
                    : 0;
        }
        assertThat(lifted).isPositive();
    }

    @ParameterizedTest
    @EnumSource(names = {"NONANTICIPATIVE", "QUANTILE_DUAL", "CONIC", "SCENARIO_DECOMPOSITION"})
    void eachMethodProvesMostOptimaWithoutHelp(Method method) {
        int ran = 0;
        int helped = 0;
        for (int seed = 0; seed < 60; seed++) {
            RandomModel model = new RandomModel(
                    seed,
                    method == Method.SCENARIO_DECOMPOSITION || seed % 2 == 0
                            ? RandomModel.Kind.BINARY
                            : RandomModel.Kind.MIXED);
            Result result = model.build().solve(SolveOptions.defaults().withMethod(method));
            ran += result.method().replace(' ', '-').startsWith(method.id()) ? 1 : 0;
            helped += result.method().contains("+") ? 1 : 0;
        }
        assertThat(ran).isGreaterThan(20);
        assertThat(helped).isLessThan(3);
    }

    @Test
    void aMethodThatDoesNotApplySaysWhy() {
        Model model = new Model("real", Scenarios.equallyLikely(3));
        model.chance(
                "covered",
                0.6,
                Expression.random(1, 2, 4).times(model.real("x", 0, 9)).atLeast(1));
        Result result = model.solve(SolveOptions.defaults().withMethod(Method.SCENARIO_DECOMPOSITION));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.notes())
                .singleElement()
                .asString()
                .contains("scenario-decomposition does not apply", "is not binary");
    }
}
