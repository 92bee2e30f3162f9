package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.data.Draws;
import dev.chancery.internal.numeric.Vectors;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Chance constraints under an assumption. */
class MomentsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The quantile of the standard normal distribution at 0.95, from a table. */
    private static final double NORMAL_95 = 1.6448536269514722;

    private static Result stock(Scenarios scenarios, Expression demand, Assumption assumption, double level) {
        Model model = new Model("Stock", scenarios);
        Variable stock = model.real("stock", -INFINITY, INFINITY);
        model.minimize("held", stock);
        model.chanceUnder(assumption, "served", level, stock.atLeast(demand));
        return model.solve();
    }

    private static MomentOutcome moments(Result result) {
        return result.moments(result.model().chanceConstraints().get(0)).orElseThrow();
    }

    @Test
    void declaredMomentsDoNotDependOnTheDraws() {
        for (int count : new int[] {1, 7, 500}) {
            Draws draws = new Draws(count, count);
            Expression first = draws.normal("first", 60, 3);
            Expression demand = first.times(3)
                    .minus(first)
                    .plus(draws.normal("second", -40, 16).dividedBy(2));
            Result result = stock(draws.scenarios(), demand, Assumption.NORMAL, 0.95);
            assertThat(result.objective()).isCloseTo(100 + 10 * NORMAL_95, within(1e-9));
            assertThat(moments(result).exact()).isTrue();
            assertThat(result.toJson())
                    .contains(
                            "\"achieved\":0.95,\"under\":\"normal\",\"momentsFrom\":\"distributions\"",
                            "\"violated\":[]");
            assertThat(stock(draws.scenarios(), demand, Assumption.MOMENTS, 0.8).objective())
                    .isCloseTo(120, within(1e-9));
            assertThat(stock(draws.scenarios(), demand, Assumption.NORMAL, 0.05).objective())
                    .isCloseTo(100 - 10 * NORMAL_95, within(1e-9));
        }
    }

    @Test
    void whatIsNotAffineInTheDrawsTakesTheScenariosMoments() {
        Draws draws = new Draws(2, 1);
        Expression drawn = draws.normal("drawn", 5, 1);
        for (Expression demand :
                List.of(drawn.times(drawn), drawn.map(Math::floor), drawn.plus(Expression.random(0, 9)))) {
            Result result = stock(draws.scenarios(), demand, Assumption.MOMENTS, 0.5);
            assertThat(result.objective()).isCloseTo(Math.max(demand.value(0), demand.value(1)), within(1e-9));
            assertThat(moments(result).exact()).isFalse();
            assertThat(result.notes()).anyMatch(note -> note.endsWith("of the scenarios."));
        }
    }

    @Test
    void everyFamilyHasTheMomentsOfItsDraws() {
        for (int seed = 1; seed <= 3; seed++) {
            double k = 1 + new Random(seed).nextDouble();
            Draws draws = new Draws(100_000, seed);
            List<Expression> pair = draws.multinormal("pair", new double[] {1, k}, new double[][] {{4, -k}, {-k, 3}});
            for (Expression value : List.of(
                    draws.normal("a", 3, k),
                    draws.lognormal("b", k, 0.3),
                    draws.uniform("c", -k, 5),
                    draws.triangular("d", 0, k, 7),
                    draws.exponential("e", k),
                    draws.poisson("f", 3 * k),
                    draws.bernoulli("g", k / 3),
                    draws.discreteUniform("h", -2, seed),
                    draws.discrete("i", new double[] {1, 5, -3}, new double[] {k, 2, 1}),
                    draws.binomial("j", 50L * seed, k / 4),
                    draws.gamma("k", k, 3),
                    draws.beta("l", k, 4),
                    draws.weibull("m", k, 2),
                    draws.studentT("n", 6 * k),
                    pair.get(0).minus(pair.get(1).times(2)))) {
                Model sampled = new Model("Sample", draws.scenarios());
                double stdev = sampled.stdev(value).value();
                Result result = stock(draws.scenarios(), value, Assumption.NORMAL, 0.5);
                assertThat(moments(result).exact()).isTrue();
                assertThat(moments(result).stdev()).isCloseTo(stdev, within(0.02 * stdev));
                assertThat(result.objective()).isCloseTo(sampled.expect(value).value(), within(0.015 * stdev));
            }
        }
    }

    @Test
    void aKnapsackHasTheOptimumOfEnumeration() {
        for (int seed = 1; seed <= 25; seed++) {
            Random random = new Random(seed);
            int most = seed % 3 == 0 ? 2 : 1;
            int items = most == 1 ? 11 : 7;
            double[] means = random.doubles(items, 5, 30).toArray();
            double[] spreads = random.doubles(items, 0, 9).toArray();
            double[] profits = random.doubles(items, 5, 40).toArray();
            Draws draws = new Draws(1, 1);
            Model model = new Model("Knapsack", draws.scenarios());
            Sum weight = new Sum();
            Sum profit = new Sum();
            for (int i = 0; i < items; i++) {
                Variable taken = model.integer(Name.of("take", i), 0, most);
                weight.add(taken.times(draws.normal("weight" + i, means[i], spreads[i])));
                profit.add(profits[i], taken);
            }
            model.maximize("profit", profit.total());
            model.chanceUnder(
                    Assumption.NORMAL, "fits", 0.95, weight.total().atMost(draws.normal("room", 110, seed % 2 * 5)));
            double best = 0;
            for (int code = 0; code < Math.pow(most + 1, items); code++) {
                int digits = code;
                double[] taken = Vectors.of(items, i -> digits / (int) Math.pow(most + 1, i) % (most + 1));
                double variance =
                        seed % 2 * 25 + Vectors.sum(Vectors.of(items, i -> Math.pow(spreads[i] * taken[i], 2)));
                if (Vectors.dot(means, taken) + NORMAL_95 * Math.sqrt(variance) <= 110) {
                    best = Math.max(best, Vectors.dot(profits, taken));
                }
            }
            assertThat(model.solve(SolveOptions.defaults().withGap(0)).objective())
                    .as("seed " + seed)
                    .isCloseTo(best, within(1e-9));
        }
    }

    @Test
    void whatHasNoConvexFormIsRefusedWithARemedy() {
        Draws draws = new Draws(10, 1);
        Model model = new Model("Faults", draws.scenarios());
        Expression output = model.real("x", 0, 1).times(draws.normal("rate", 1, 1));
        Function<Row, ThrowingCallable> at90 = row -> () -> model.chanceUnder(Assumption.NORMAL, "c", 0.9, row);
        assertThatThrownBy(() -> model.chanceUnder(Assumption.NORMAL, "c", 0.3, output.atLeast(1)))
                .hasMessageContainingAll("0.3", "convex only from 0.5", "Raise the level");
        assertThatThrownBy(() -> model.chanceUnder(Assumption.MOMENTS, "c", 1, output.atLeast(1)))
                .hasMessageContaining("0.999");
        assertThatThrownBy(at90.apply(output.equalTo(1))).hasMessageContaining("split the risk");
        assertThatThrownBy(at90.apply(output.abs().atMost(1))).hasMessageContaining("holds abs");
        assertThatThrownBy(at90.apply(output.atMost(draws.studentT("wild", 2))))
                .hasMessageContaining("no finite variance");
        assertThatThrownBy(() -> draws.normal("rate", 0, 1)).hasMessageContaining("drawn twice");
    }

    /** With x at its bound of 1, the margin has the mean 1 and the deviation 1. */
    @Test
    void aDiagnosisGivesTheLevelThatCanBeReached() {
        Draws draws = new Draws(10, 1);
        Model model = new Model("Short", draws.scenarios());
        model.chanceUnder(
                Assumption.NORMAL,
                "c",
                0.95,
                model.real("x", 0, 1).times(draws.normal("rate", 3, 1)).atLeast(2));
        assertThat(model.solve().diagnose().reachable().get(Name.of("c"))).isCloseTo(0.8413, within(2e-4));
    }
}
