package dev.chancery.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Recourse;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.data.Binder;
import dev.chancery.data.DataSource;
import dev.chancery.data.Declaration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0);

    private static Study study(Map<String, double[]> data, BiConsumer<Model, Function<String, Expression>> builder) {
        return Study.of(
                () -> source -> {
                    Binder binder = new Binder(
                            source,
                            data.keySet().stream()
                                    .map(name -> Declaration.random(name))
                                    .toList());
                    Model model = new Model("Test", binder.scenarios());
                    builder.accept(model, name -> binder.input(name).random());
                    return model;
                },
                () -> DataSource.of(data));
    }

    /** Birge and Louveaux, Introduction to Stochastic Programming, section 1.1. */
    @Test
    void theFarmerHasTheTextbooksValues() {
        Comparison farmer = study(Map.of("harvest", new double[] {1.2, 1, 0.8}), (model, random) -> {
                    Expression harvest = random.apply("harvest");
                    double[][] crops = {{150, 2.5, 170, 238, 200}, {230, 3, 150, 210, 240}, {260, 20, 36, 1e4, 0}};
                    Sum land = new Sum();
                    Sum profit = new Sum();
                    for (int c = 0; c < crops.length; c++) {
                        Variable acres = model.real(Name.of("acres", c), 0, 500);
                        Recourse sold = model.recourse(Name.of("sold", c), 0, c == 2 ? 6000 : 1e5);
                        Recourse dumped = model.recourse(Name.of("dumped", c), 0, c == 2 ? 1e5 : 0);
                        Recourse bought = model.recourse(Name.of("bought", c), 0, 1e5);
                        model.constraint(
                                Name.of("feed", c),
                                acres.times(harvest)
                                        .times(crops[c][1])
                                        .plus(bought)
                                        .minus(sold)
                                        .minus(dumped)
                                        .atLeast(crops[c][4]));
                        land.add(acres);
                        profit.add(-crops[c][0], acres)
                                .add(crops[c][2], sold)
                                .add(10, dumped)
                                .add(-crops[c][3], bought);
                    }
                    model.constraint("land", land.total().atMost(500));
                    model.maximize("profit", model.expect(profit.total()));
                })
                .compare(EXACT);
        assertThat(farmer.plan().objective()).isCloseTo(108_390, within(1e-3));
        assertThat(farmer.meanScenario().objective()).isCloseTo(107_240, within(1e-3));
        assertThat(farmer.meanScenario().values().get(Name.of("acres", 0))).isCloseTo(120, within(1e-6));
        assertThat(farmer.foresight().objective()).isCloseTo(115_406, within(0.5));
        assertThat(farmer.valueOfStochasticSolution().orElseThrow()).isCloseTo(1150, within(1e-3));
        assertThat(farmer.valueOfPerfectInformation().orElseThrow()).isCloseTo(7016, within(0.5));
    }

    /** The mean scenario has the product of the means, 2 * 3, and not the mean of the products, 7. */
    @Test
    void aPlanForTheMeanThatMissesItsLevelGivesNoValue() {
        Comparison found = study(Map.of("shops", new double[] {1, 3}, "each", new double[] {2, 4}), (model, random) -> {
                    Variable stock = model.real("stock", 0, 10);
                    model.minimize("held", stock);
                    model.chance(
                            "served",
                            0.5,
                            stock.atLeast(random.apply("shops").times(random.apply("each"))),
                            stock.atLeast(0));
                    model.chance("always", 1, stock.atLeast(random.apply("each").times(2)));
                })
                .compare();
        assertThat(found.meanScenario().objective()).isEqualTo(6);
        assertThat(found.meanScenario().holds()).isFalse();
        assertThat(found.valueOfStochasticSolution()).isEmpty();
        assertThat(found.everyScenario().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(found.toTable()).contains("misses its level", "there is none");
        assertThat(found.foresight().objective()).isCloseTo(6, within(1e-9));
    }

    /** Each constraint has a stock of its own, so foresight gives up each one's dearest scenarios. Six go to the solver whole. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6})
    void foresightDropsWhatSavesMost(int constraints) {
        for (int seed = 0; seed < 5; seed++) {
            Random draws = new Random(seed);
            Map<String, double[]> data = new LinkedHashMap<>();
            IntStream.range(0, constraints)
                    .forEach(c -> data.put("demand" + c, draws.doubles(8, 1, 50).toArray()));
            Comparison found = study(data, (model, random) -> {
                        Sum cost = new Sum();
                        for (String name : data.keySet()) {
                            Variable stock = model.integer("for " + name, 0, 99);
                            cost.add(stock);
                            model.chance("meets " + name, 0.75, stock.atLeast(random.apply(name)));
                        }
                        model.minimize("cost", cost.total());
                    })
                    .compare(EXACT);
            assertThat(found.foresight().objective())
                    .isCloseTo(
                            data.values().stream()
                                    .mapToDouble(all -> Arrays.stream(all)
                                                    .sorted()
                                                    .limit(6)
                                                    .map(Math::ceil)
                                                    .sum()
                                            / 8)
                                    .sum(),
                            within(1e-6));
            assertThat(found.everyScenario().objective())
                    .isEqualTo(data.values().stream()
                            .mapToDouble(
                                    all -> Math.ceil(Arrays.stream(all).max().orElseThrow()))
                            .sum());
        }
    }

    /** Recovery is free, so the mean's plan is judged with the dearest scenario given up, as the model allows. */
    @Test
    void theMeansPlanGetsTheBestRecourseThatTheModelAllows() {
        Comparison found = study(Map.of("demand", new double[] {10, 20, 30, 60}), (model, random) -> {
                    Variable stock = model.real("stock", 0, 99);
                    Recourse rush = model.recourse("rush", 0, 99);
                    model.minimize("cost", stock.plus(model.expect(rush.times(1.5))));
                    model.chance("served", 0.75, stock.plus(rush).atLeast(random.apply("demand")));
                })
                .compare(EXACT);
        assertThat(found.meanScenario().objective()).isCloseTo(30, within(1e-6));
        assertThat(found.valueOfStochasticSolution().orElseThrow()).isCloseTo(30 - 21.25, within(1e-6));
    }

    @Test
    void aModelThatIgnoresItsDataIsRefused() {
        assertThatThrownBy(() -> Study.of(() -> data -> new Model("Own"), DataSource::empty)
                        .compare())
                .hasMessageContaining("does not take its random values from the study's data");
    }
}
