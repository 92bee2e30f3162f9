package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recourse that the objective does not pin down, or that no bound caps. */
class RecourseDetailTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(strings = {"cvar", "value at risk", "limit", "cvar and a mean"})
    void recourseOutsideTheTailIsTheCheapest(String use) {
        double[] demand = new Random(3).doubles(12, 1, 10).toArray();
        Model model = new Model("tail", Scenarios.equallyLikely(demand.length));
        Variable capacity = model.real("capacity", 0, 4);
        Recourse buy = model.recourse("buy", 0, 20);
        Recourse own = model.recourse("own", 0, NONE);
        Expression loss = own.plus(buy.times(10));
        model.constraint("within", own.atMost(capacity));
        model.constraint("met", own.plus(buy).equalTo(Expression.random(demand)));
        switch (use) {
            case "limit" -> model.constraint("limit", model.cvar(0.75, loss).atMost(70));
            case "cvar and a mean" -> model.constraint("mean", model.expect(own).atMost(50));
            default -> {}
        }
        Expression risk = use.equals("value at risk") ? model.valueAtRisk(0.75, loss) : model.cvar(0.75, loss);
        model.minimize("cost", use.equals("limit") ? capacity : capacity.plus(risk));
        Result result = model.solve();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        for (int s = 0; s < demand.length; s++) {
            assertThat(result.value(own, s)).isCloseTo(Math.min(demand[s], result.value(capacity)), within(1e-6));
        }
    }

    /** Stock is too dear to hold, so the best plan buys what is needed and lets six scenarios fall 5 short. */
    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BIG_M", "DECOMPOSITION"})
    @Timeout(120)
    void uncappedRecourseWithARecoveryIsNotEnumerated(Method method) {
        double[] need = new Random(5).doubles(60, 10, 30).toArray();
        Model model = new Model("uncapped", Scenarios.equallyLikely(need.length));
        Variable stock = model.real("stock", 0, NONE);
        Recourse buy = model.recourse("buy", 0, NONE);
        Recourse sell = model.recourse("sell", 0, NONE);
        Expression left = stock.plus(buy).minus(sell).minus(Expression.random(need));
        model.minimize("cost", stock.times(3).plus(model.expect(buy.times(2).minus(sell.times(0.5)))));
        model.chance("served", 0.9, List.of(left.atLeast(0)), List.of(left.atLeast(-5)));
        Result result = model.solve(SolveOptions.defaults().withGap(1e-7).withMethod(method));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(2 * (Arrays.stream(need).sum() - 6 * 5) / 60, within(1e-5));
    }

    /** Each mode sells to one market alone, so the rows that hold in both modes leave the profit unbounded. */
    @Test
    @Timeout(120)
    void modesThatOnlyTogetherBoundTheObjective() {
        double[] price = new Random(7).doubles(40, 0.5, 2).toArray();
        Model model = new Model("markets", Scenarios.equallyLikely(price.length));
        Variable stock = model.real("stock", 1, NONE);
        Recourse home = model.recourse("home", 0, NONE);
        Recourse abroad = model.recourse("abroad", 0, NONE);
        model.maximize(
                "profit",
                model.expect(home.plus(Expression.random(price).times(abroad))).minus(stock.times(1.9)));
        model.chance(
                "atHome",
                0.9,
                List.of(home.atMost(stock), abroad.atMost(0)),
                List.of(abroad.atMost(stock), home.atMost(0)));
        Arrays.sort(price);
        Result result = model.solve(SolveOptions.defaults().withGap(1e-7));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective())
                .isCloseTo((36 + Arrays.stream(price, 36, 40).sum()) / 40 - 1.9, within(1e-6));
    }

    @Test
    void aLaneThatFailsWaitsForTheOthers() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Model model = new Model("runaway", Scenarios.equallyLikely(40));
            Recourse sell = model.recourse("sell", 0, NONE);
            double[] prices = new double[40];
            prices[seed] = 3;
            Sum cost = new Sum().add(-1, Expression.random(prices).times(sell));
            Variable stock = model.real("stock", 0, 9);
            for (int j = 0; j < 40; j++) {
                Recourse buy = model.recourse(Name.of("buy", j), 0, NONE);
                cost.add(buy);
                model.constraint(
                        "cover",
                        stock.plus(buy)
                                .minus(sell.times(0.01))
                                .atLeast(Expression.random(
                                        random.doubles(40, 0, 9).toArray())));
            }
            model.minimize("cost", stock.plus(model.expect(cost.total())));
            assertThat(model.solve(SolveOptions.defaults().withThreads(2)).status())
                    .isEqualTo(Status.UNBOUNDED);
        }
    }
}
