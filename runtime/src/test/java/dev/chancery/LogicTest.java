package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import dev.chancery.study.Plan;
import dev.chancery.study.Study;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Implications without bounds and on recourse, and the likeliest plan. */
class LogicTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void noBoundIsInventedAtAnyScale() {
        for (double demand : new double[] {3e-3, 3, 30, 3e7, 3e11}) {
            Model model = new Model("Plant");
            Variable open = model.binary("open");
            Variable make = model.real("make", 0, INFINITY);
            Variable buy = model.real("buy", 0, INFINITY);
            model.minimize("cost", open.times(50).plus(make).plus(buy.times(3)));
            model.constraint("closed", make.atMost(0).onlyIf(open, false));
            model.constraint("served", make.plus(buy).atLeast(demand));
            Result result = model.solve(SolveOptions.defaults().withGap(0));
            assertThat(result.objective()).isCloseTo(Math.min(3 * demand, 50 + demand), within(1e-8 * demand));
            assertThat(result.rows("closed").get(0).slack()).isEqualTo(demand > 25 ? INFINITY : 0);
            assertThat(model.explain()).contains("1 indicator");
        }
    }

    @Test
    void anMFollowsFromTheOtherRows() {
        Model model = new Model("Depot", Scenarios.equallyLikely(2));
        Variable open = model.binary("open");
        Recourse near = model.recourse("near", 0, INFINITY);
        Recourse far = model.recourse("far", 0, INFINITY);
        model.minimize("cost", open.times(10).plus(model.expect(near.plus(far.times(3)))));
        model.constraint("served", near.plus(far).equalTo(Expression.random(4, 20)));
        model.constraint("closed", near.atMost(0).onlyIf(open, false));
        assertThat(model.explain()).contains("each has an M");
        assertThat(model.solve().objective()).isCloseTo(22, within(1e-9));
        assertThatThrownBy(() -> model.setBounds(open, 0, 2)).hasMessageContaining("must stay binary");
        assertThatThrownBy(() -> far.atMost(1).onlyIf(near, true)).hasMessageContaining("not binary");
    }

    /** Each scenario either buys its load, or starts a unit that must then run at 10 at least. */
    @Test
    void aRecourseBinarySwitchesRowsInEachScenario() {
        for (int seed = 1; seed <= 12; seed++) {
            double[] loads = new Random(seed).doubles(6, 0, 30).toArray();
            double capacity = seed % 2 == 0 ? 40 : INFINITY;
            Study.Source<ModelDefinition> definition = () -> unused -> {
                Model model = new Model("Unit", Scenarios.equallyLikely(6));
                Recourse on = model.integerRecourse("on", 0, 1);
                Recourse output = model.recourse("output", 0, capacity);
                Recourse bought = model.recourse("bought", 0, INFINITY);
                model.minimize("cost", model.expect(on.times(15).plus(output).plus(bought.times(3))));
                model.constraint(
                        "unit",
                        output.atMost(0).onlyIf(on, false),
                        output.atLeast(10).onlyIf(on, true));
                model.constraint("load", output.plus(bought).atLeast(Expression.random(loads)));
                return model;
            };
            double expected = Arrays.stream(loads)
                            .map(load -> Math.min(3 * load, 15 + Math.max(10, load)))
                            .sum()
                    / 6;
            Result result = definition
                    .get()
                    .build(DataSource.empty())
                    .solve(SolveOptions.defaults().withGap(0));
            assertThat(result.objective()).as("seed " + seed).isCloseTo(expected, within(1e-6));
            assertThat(Study.of(definition, DataSource::empty)
                            .validate(Plan.of(result))
                            .objective())
                    .isCloseTo(expected, within(1e-6));
        }
    }

    /** Some best plan gives the first stock exactly one scenario's need. */
    @Test
    void theLikeliestPlanIsThatOfEnumerationForAnyProbabilities() {
        for (int seed = 1; seed <= 8; seed++) {
            Random random = new Random(seed);
            int count = seed < 7 ? 12 : 70;
            double[] first = random.doubles(count, 0, 9).toArray();
            double[] second = random.doubles(count, 0, 9).toArray();
            Scenarios scenarios =
                    Scenarios.ofFrequencies(random.doubles(count, seed % 2, 2).toArray());
            Model model = new Model("Stocks", scenarios);
            Variable x = model.real("x", 0, INFINITY);
            Variable y = model.real("y", 0, INFINITY);
            model.constraint("budget", x.plus(y).atMost(12));
            ChanceConstraint served = model.maximizeProbability(
                    "served", x.atLeast(Expression.random(first)), y.atLeast(Expression.random(second)));
            double best = Arrays.stream(first)
                    .map(stock -> IntStream.range(0, count)
                            .filter(s -> first[s] <= stock && second[s] <= 12 - stock)
                            .mapToDouble(scenarios::probability)
                            .sum())
                    .max()
                    .orElseThrow();
            Result result = model.solve();
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective()).as("seed " + seed).isCloseTo(best, within(1e-4));
            assertThat(result.chance(served).achieved()).isCloseTo(result.objective(), within(1e-11));
        }
    }

    /** With its dual reductions for indicators, SCIP calls 1 / 9 optimal. The second and fourth scenarios hold at y = z = 2. */
    @Test
    void presolvingKeepsTheOptimumBesideIndicators() {
        Model model = new Model("Presolved", Scenarios.ofFrequencies(3, 2, 1, 2, 1));
        Variable x = model.real("x", 0, INFINITY);
        Variable w = model.real("w", -5, 5);
        Variable y = model.real("y", 0, 8);
        Variable z = model.real("z", -5, 5);
        Expression room = y.minus(x.times(3)).minus(w).minus(z).plus(6);
        model.constraint(
                "idle",
                y.times(2).plus(z).minus(2).squared().times(0.3).atMost(room).onlyIf(model.binary("on"), true));
        model.maximizeProbability(
                "holds",
                x.times(Expression.random(-2, 4, -3, 3, 0))
                        .plus(y.times(Expression.random(-3, 1, -3, 2, 1)))
                        .plus(z.times(Expression.random(1, -1, 0, -2, -1)))
                        .atLeast(Expression.random(4, -1, 5, 0, -4)),
                y.times(Expression.random(-2, -2, -1, 4, -2))
                        .plus(z.times(Expression.random(-2, 4, 0, -2, -2)))
                        .equalTo(Expression.random(2, 4, 4, 4, -2)));
        assertThat(model.solve(SolveOptions.defaults().withMethod(Method.BIG_M)).objective())
                .isCloseTo(4.0 / 9, within(1e-9));
    }
}
