package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tail;
import dev.chancery.internal.model.verify.Verifier;
import dev.chancery.internal.model.weights.WeightSearches;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Scip;
import dev.chancery.testing.Arrangement;
import dev.chancery.testing.Enumeration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsTest {
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0);
    private static final int SCENARIOS = 6;

    /** How the shortfalls are written. */
    enum Shape {
        MAXIMA,
        RECOURSE,
        WHOLE_NUMBERS
    }

    /** Shares a budget of 10. The reference writes a plain CVaR for each corner in place of the weights. */
    private static Model allocation(int seed, Shape shape, boolean reference) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenarios scenarios = Scenarios.ofFrequencies(
                random.ints(SCENARIOS, 1, 2 + seed % 2).asDoubleStream().toArray());
        Model model = new Model("allocation", scenarios);
        List<Variable> budget = IntStream.range(0, 3)
                .mapToObj(j -> shape == Shape.WHOLE_NUMBERS
                        ? model.integer(Name.of("x", j), 0, 10)
                        : model.real(Name.of("x", j), 0, 10))
                .toList();
        model.constraint(
                "spent", budget.get(0).plus(budget.get(1)).plus(budget.get(2)).equalTo(10));
        List<Expression> losses = new ArrayList<>();
        double[][] benchmark = new double[3][SCENARIOS];
        for (int k = 0; k < 3; k++) {
            Sum loss = new Sum();
            for (int j = 0; j < 3; j++) {
                double[] need = random.doubles(SCENARIOS, 0, 7).toArray();
                loss.add(shortfall(
                        model, Name.of("short", k, j), Expression.random(need).minus(budget.get(j)), shape));
                Vectors.addScaled(
                        benchmark[k],
                        1,
                        Arrays.stream(need)
                                .map(value -> Math.max(0, value - 3.1 - seed % 5 * 0.07))
                                .toArray());
            }
            losses.add(loss.total());
        }
        List<double[]> rows = Arrangement.randomRows(random, 3, seed % 3);
        double level = new double[] {0.6, 0.5, 1, 0, 0.75}[seed % 5];
        Expression risk;
        if (reference) {
            risk = Expression.max(Arrangement.corners(rows, new double[3][0]).stream()
                    .map(c -> model.cvar(0.7, weighted(c, losses)))
                    .toList());
            for (double[] c : seed % 4 == 0 ? List.<double[]>of() : Arrangement.corners(rows, benchmark)) {
                model.constraint(
                        "better",
                        model.cvar(level, weighted(c, losses))
                                .atMost(Arrangement.cvar(level, c, benchmark, Tail.probabilities(scenarios))));
            }
        } else {
            Weights weights = model.weights("c", Arrangement.criteria(3));
            rows.forEach(row -> weights.atLeast(Arrays.copyOf(row, 3), row[3]));
            risk = model.worstCvar(weights, 0.7, losses);
            if (seed % 4 != 0) {
                model.constraint(
                        "better",
                        model.cvarAtMost(
                                weights,
                                level,
                                losses,
                                level,
                                Arrays.stream(benchmark).map(Expression::random).toList()));
            }
        }
        model.minimize("risk", seed % 4 == 1 ? budget.get(0) : seed % 4 == 2 ? risk.plus(budget.get(1)) : risk);
        return model;
    }

    private static Expression shortfall(Model model, Name name, Expression gap, Shape shape) {
        if (shape != Shape.RECOURSE) {
            return Expression.max(gap, Expression.constant(0));
        }
        Recourse bought = model.recourse(name, 0, 100);
        model.constraint(name, bought.atLeast(gap));
        return bought;
    }

    private static Expression weighted(double[] weights, List<Expression> losses) {
        Sum sum = new Sum();
        IntStream.range(0, 3).forEach(k -> sum.add(losses.get(k).times(Math.max(0, weights[k]))));
        return sum.total();
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithACvarForEachCorner(Shape shape) {
        for (int seed = 0; seed < 16; seed++) {
            Result reference = allocation(seed, shape == Shape.MAXIMA ? Shape.RECOURSE : shape, true)
                    .solve(EXACT.withMethod(Method.BIG_M));
            double optimum = reference.hasSolution() ? reference.objective() : Double.POSITIVE_INFINITY;
            for (Method method : List.of(Method.AUTO, Method.BIG_M)) {
                Enumeration.assertAgrees(
                        allocation(seed, shape, false).solve(EXACT.withMethod(method)),
                        optimum,
                        method + ", seed " + seed);
            }
        }
    }

    /** The benchmark hedges, so equal weights are the hardest: there its CVaR is 1, and at either vertex 2. */
    private static Model hedged(double scale, double lower) {
        Model model = new Model("hedged", Scenarios.equallyLikely(2));
        Variable relief = model.real("relief", lower, Double.POSITIVE_INFINITY);
        Expression loss = Expression.random(3 * scale, 0).minus(relief);
        model.constraint(
                "better",
                model.cvarAtMost(
                        model.weights("c", Arrangement.criteria(2)),
                        0.5,
                        List.of(loss, loss),
                        0.5,
                        List.of(Expression.random(2 * scale, 0), Expression.random(0, 2 * scale))));
        model.minimize("cost", relief);
        return model;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e7})
    void theWorstWeightsNeedNotBeAVertex(double scale) {
        Result result = hedged(scale, Double.NEGATIVE_INFINITY).solve(EXACT);
        Enumeration.assertAgrees(result, 2 * scale, "hedged");
        assertThat(result.worstWeights()).singleElement().satisfies(worst -> {
            assertThat(worst.place()).isEqualTo(Name.of("better"));
            assertThat(worst.weights().values()).containsExactly(0.5, 0.5);
            assertThat(worst.benchmark().orElseThrow()).isCloseTo(scale, within(1e-9 * scale));
        });
        assertThat(result.toJson())
                .contains("\"worstWeights\":[{\"place\":\"better\",\"weights\":{\"c\":{\"1\":0.5,\"2\":0.5}}");
        assertThat(result.toTable()).contains("Worst weights for better", "c[1] = 0.5, c[2] = 0.5");
    }

    @Test
    void theExportHasEveryCorner(@TempDir Path folder) {
        Path file = folder.resolve("hedged.lp");
        hedged(1, 0).export(file);
        try (Scip scip = new Scip(false)) {
            scip.read(file);
            assertThat(scip.solve(() -> false)).isEqualTo(Scip.Outcome.OPTIMAL);
            assertThat(scip.dualBound()).isCloseTo(2, within(1e-6));
        }
    }

    @Test
    void aSearchThatIsCutShortVerifiesNothing() {
        Specification model = Inside.specification(hedged(1, 0));
        // With a relief of 1.5 the rows at both vertices hold.
        assertThat(Verifier.verify(model, column -> Coefficient.of(1.5), new WeightSearches(() -> true)))
                .isNull();
        assertThat(Verifier.verify(model, column -> Coefficient.of(1.5), WeightSearches.unlimited()))
                .isNull();
        assertThat(Verifier.verify(model, column -> Coefficient.of(2), WeightSearches.unlimited()))
                .isNotNull();
    }

    @Test
    void aValueAtRiskMayStandInside() {
        Model model = new Model("nested", Scenarios.equallyLikely(4));
        Variable stock = model.real("stock", 0, 100);
        Expression lack = Expression.random(10, 20, 30, 40).minus(stock);
        List<Expression> losses =
                List.of(model.valueAtRisk(0.5, lack), stock.times(3).plus(Expression.random(0, 0, 0, 8)));
        model.minimize("risk", model.worstCvar(model.weights("c", Arrangement.criteria(2)), 0.5, losses));
        Enumeration.assertAgrees(model.solve(EXACT), 16, "20 - stock meets 3 stock + 4");
    }

    @Test
    void faultsAreNamed() {
        Model model = new Model("faults", Scenarios.equallyLikely(2));
        Variable x = model.real("x", 0, 1);
        Weights weights = model.weights("c", Arrangement.criteria(2)).atLeast(new double[] {1, 0}, 0.75);
        assertThatThrownBy(() -> weights.atLeast(new double[] {0, 1}, 0.5)).hasMessageContaining("c have no value");
        assertThatThrownBy(() -> weights.atLeast(new double[] {1}, 0)).hasMessageContaining("2 criteria");
        assertThatThrownBy(() -> weights.atLeast(new double[] {1, Double.NaN}, 0))
                .hasMessageContaining("not finite");
        assertThatThrownBy(() -> model.weights("d", List.of())).hasMessageContaining("at least one");
        assertThatThrownBy(() -> model.cvarAtMost(weights, 0.5, List.of(x, x), 0.5, List.of(x, x)))
                .hasMessageContaining("holds a variable");
        assertThatThrownBy(() -> model.maximize("risk", model.worstCvar(weights, 0.5, List.of(x, x))))
                .hasMessageContaining("not convex");
        assertThatThrownBy(() -> weights.atLeast(new double[] {1, 0}, 0)).hasMessageContaining("already in use");
        assertThatThrownBy(() -> new Model("other").worstCvar(weights, 0.5, List.of(x, x)))
                .isInstanceOf(ModelException.class);
        assertThat(model.worstCvar(weights, 0.5, List.of(Expression.random(0, 4), Expression.random(0, 8)))
                        .value())
                .isEqualTo(5);
    }
}
