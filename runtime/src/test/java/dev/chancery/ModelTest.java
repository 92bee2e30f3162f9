package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.testing.Enumeration;
import dev.chancery.testing.RandomModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelTest {
    @Test
    void solvesByHandAndReportsTheViolatedScenarios() {
        Model model = new Model("Stock", Scenarios.equallyLikely(4));
        Variable stock = model.real("stock", 0, 100);
        model.maximize(
                "margin",
                model.expect(Expression.random(1, 2, 3, 6).times(stock))
                        .negate()
                        .plus(200));
        ChanceConstraint service = model.chance("service", 0.75, stock.atLeast(Expression.random(10, 40, 30, 20)));
        Result result = model.solve();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.value(stock)).isEqualTo(30);
        assertThat(result.objective()).isEqualTo(110);
        assertThat(result.bound()).isEqualTo(110);
        assertThat(result.chance(service)).isEqualTo(new ChanceOutcome(0.75, 0.75, List.of(2)));
    }

    @Test
    void anEmptyModelIsSolved() {
        assertThat(new Model("empty").solve().objective()).isZero();
    }

    @Test
    void refusesWhatIsNotAModel() {
        Model model = new Model("faulty", Scenarios.equallyLikely(2));
        Variable x = model.real("x", 0, 1);
        Variable foreign = new Model("other").binary("y");
        assertRefused(() -> x.times(x), "not linear");
        assertRefused(() -> x.plus(foreign), "two models");
        assertRefused(() -> model.binary("x"), "used twice");
        assertRefused(() -> model.real("z", 2, 1), "no value");
        assertRefused(() -> model.minimize("cost", x.times(Expression.random(1, 2))), "expect");
        assertRefused(() -> model.constraint("c", x.atMost(Expression.random(1, 2, 3))), "3 scenarios");
        assertRefused(() -> model.constraint("c", x.dividedBy(0).atMost(1)), "division by zero");
        assertRefused(() -> model.chance("c", 90, x.atMost(1)), "write 0.9");
        assertRefused(() -> Scenarios.ofProbabilities(0.5, 0.2), "sum to 0.7");
        assertRefused(() -> model.solve(SolveOptions.defaults().withCuts(List.of("mixng"))), "mixing");
    }

    private static void assertRefused(Runnable action, String words) {
        assertThatThrownBy(action::run).isInstanceOf(ModelException.class).hasMessageContaining(words);
    }

    /** Far too hard to finish, so only a stop can end its solve. */
    private static Model hardKnapsack() {
        SplittableRandom random = new SplittableRandom(1);
        Model model = new Model("hard", Scenarios.equallyLikely(300));
        Sum profit = new Sum();
        IntStream.range(0, 120).forEach(i -> profit.add(random.nextDouble(50, 60), model.binary(Name.of("take", i))));
        model.maximize("profit", profit.total());
        List<Row> rows = new ArrayList<>();
        for (int j = 0; j < 5; j++) {
            Sum use = new Sum();
            model.variables()
                    .forEach(take -> use.add(
                            Expression.random(random.doubles(300, 0, 100).toArray())
                                    .times(take)));
            rows.add(use.total().atMost(3000));
        }
        model.chance("fits", 0.8, rows);
        return model;
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BIG_M"})
    void cancellingGivesTheBestPlanSoFarWithItsBound(Method method) {
        Cancellation cancellation = new Cancellation();
        Result result = hardKnapsack()
                .solve(SolveOptions.defaults()
                        .withMethod(method)
                        .withCancellation(cancellation)
                        .withProgress(progress -> {
                            if (Double.isFinite(progress.objective() + progress.bound())) {
                                cancellation.cancel();
                            }
                        }));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isFinite().isGreaterThan(result.objective());
    }

    @Test
    void noTimeGivesNoClaim() {
        Result result = hardKnapsack().solve(SolveOptions.defaults().withTimeLimit(Duration.ZERO));
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThatThrownBy(result::objective).hasMessageContaining("no plan");
    }

    @Test
    void severalSolvesRunAtOnce() {
        IntStream.range(0, 40).parallel().forEach(seed -> {
            RandomModel model = new RandomModel(seed);
            Enumeration.assertAgrees(
                    model.build().solve(SolveOptions.defaults().withGap(0).withThreads(2)),
                    Enumeration.optimum(model),
                    "seed " + seed);
        });
    }
}
