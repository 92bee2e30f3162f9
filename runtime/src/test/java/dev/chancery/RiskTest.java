package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.internal.model.Tail;
import dev.chancery.testing.Enumeration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RiskTest {
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0);

    @Test
    void measuresOfDataFollowTheirDefinitions() {
        Model model = new Model("measures", Scenarios.ofProbabilities(0.5, 0.3, 0.2, 0));
        Expression loss = Expression.random(1, 5, 10, 1000);
        assertThat(DoubleStream.of(0, 0.6, 0.8, 1)
                        .map(level -> Math.rint(1e9 * model.cvar(level, loss).value()) / 1e9))
                .containsExactly(4.0, 7.5, 10.0, 10.0);
        assertThat(DoubleStream.of(0.5, 0.51, 0.8, 1)
                        .map(level -> model.valueAtRisk(level, loss).value()))
                .containsExactly(1.0, 5.0, 5.0, 10.0);
        assertThatThrownBy(() -> model.valueAtRisk(0, loss)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> model.maximize("risk", model.cvar(0.5, loss.times(model.binary("x")))))
                .hasMessageContaining("cvar");
    }

    /** Shares that sum to 1; returns the loss. */
    private static Expression portfolio(Model model, double[][] losses) {
        Sum invested = new Sum();
        Sum loss = new Sum();
        for (double[] asset : losses) {
            Variable share = model.real(Name.of("share", model.variables().size()), 0, 1);
            invested.add(share);
            loss.add(Expression.random(asset).times(share));
        }
        model.constraint("invested", invested.total().equalTo(1));
        return loss.total();
    }

    private static double[][] losses(SplittableRandom random, int assets, int scenarios) {
        return Stream.generate(() ->
                        random.doubles(scenarios, -random.nextDouble(1, 3), 2).toArray())
                .limit(assets)
                .toArray(double[][]::new);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BIG_M", "TIGHTENED"})
    void leastValueAtRiskAgreesWithEnumeration(Method method) {
        for (int seed = 0; seed < 25; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Scenarios scenarios = Scenarios.ofFrequencies(
                    random.ints(7, 1, 2 + seed % 3).asDoubleStream().toArray());
            double[][] losses = losses(random, 3, 7);
            double best = Double.POSITIVE_INFINITY;
            for (int mask : Enumeration.maximalDrops(Tail.probabilities(scenarios), 0.7)) {
                List<double[]> rows =
                        new ArrayList<>(List.of(new double[] {1, 1, 1, 0, 1}, new double[] {-1, -1, -1, 0, -1}));
                IntStream.range(0, 7)
                        .filter(s -> (mask >> s & 1) == 0)
                        .forEach(s -> rows.add(new double[] {-losses[0][s], -losses[1][s], -losses[2][s], 1, 0}));
                best = Math.min(
                        best,
                        Enumeration.linearProgram(
                                new double[] {0, 0, 0, 1},
                                new double[] {0, 0, 0, -9},
                                new double[] {1, 1, 1, 9},
                                rows));
            }
            Model model = new Model("portfolio", scenarios);
            model.minimize("risk", model.valueAtRisk(0.7, portfolio(model, losses)));
            Enumeration.assertAgrees(model.solve(EXACT.withMethod(method)), best, "seed " + seed);
        }
    }

    @Test
    void cvarByCuttingPlanesAgreesWithItsLinearProgram() {
        for (int seed = 0; seed < 24; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Model model = new Model(
                    "portfolio",
                    Scenarios.ofFrequencies(
                            random.ints(150, seed % 2, 3).asDoubleStream().toArray()));
            Expression loss = portfolio(model, losses(random, 5, 150));
            Expression risk = model.cvar(
                    seed % 8 == 0 ? 1 : 0.9,
                    seed % 3 == 0 ? Expression.max(loss, loss.times(2).minus(0.5)) : loss);
            if (seed % 4 < 2) {
                model.minimize("risk", risk);
            } else {
                model.minimize("mean", model.expect(loss));
                model.constraint("tail", risk.atMost(1.2));
            }
            Result textbook = model.solve(EXACT.withMethod(Method.BIG_M));
            Result tuned = model.solve(EXACT);
            Enumeration.assertAgrees(
                    tuned, textbook.hasSolution() ? textbook.objective() : Double.POSITIVE_INFINITY, "seed " + seed);
            assertThat(tuned.method()).contains("cutting planes");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DECOMPOSITION"})
    void cvarOfRecourse(Method method) {
        Model model = new Model("cover", Scenarios.equallyLikely(4));
        Variable own = model.real("own", 0, 100);
        Recourse hired = model.recourse("hired", 0, 100);
        model.constraint("served", own.plus(hired).atLeast(Expression.random(10, 20, 30, 40)));
        model.minimize("cost", own.plus(model.cvar(0.5, hired.times(1.5))));
        assertThat(model.solve(EXACT.withMethod(method)).objective()).isCloseTo(37.5, within(1e-6));
    }

    @Test
    void theApproximationIsSafeAndClaimsNothing() {
        Model model = new Model("stock", Scenarios.equallyLikely(4));
        Variable stock = model.real("stock", 0, 100);
        model.minimize("held", stock);
        model.chance("service", 0.5, stock.atLeast(Expression.random(10, 20, 30, 40)));
        Result result = model.solve(EXACT.withMethod(Method.CVAR));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objective()).isCloseTo(35, within(1e-6));
        assertThat(result.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
        model.constraint("shelf", stock.atMost(25));
        assertThat(model.solve(EXACT.withMethod(Method.CVAR)).status()).isEqualTo(Status.UNKNOWN);
    }
}
