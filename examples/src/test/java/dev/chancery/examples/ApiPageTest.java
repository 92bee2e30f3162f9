package dev.chancery.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.Cancellation;
import dev.chancery.ChanceOutcome;
import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.study.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the classes of docs/api.md, of which the nested ones here are copies. */
@Timeout(60)
class ApiPageTest {
    static class Depot {
        static final double[] COST = {2, 3};
        static final double[][] DEMAND = {{10, 20, 30, 40}, {5, 25, 15, 10}}; // by product, then scenario

        static Model model(double level) {
            Model model = new Model("Depot", Scenarios.equallyLikely(4));
            Sum cost = new Sum();
            List<Row> enough = new ArrayList<>();
            for (int p = 0; p < COST.length; p++) {
                Variable stock = model.integer(Name.of("stock", p), 0, 100);
                cost.add(COST[p], stock);
                enough.add(stock.atLeast(Expression.random(DEMAND[p])));
            }
            model.minimize("cost", cost.total());
            model.chance("served", level, enough);
            return model;
        }

        static String answer() {
            Model model = model(0.75);
            Result result = model.solve();
            if (!result.hasSolution()) {
                return "No plan: " + result.status();
            }
            double cost = result.objective(); // 125
            double first = result.value(model.variable("stock", 0)); // 40
            ChanceOutcome served = result.chance(model.chanceConstraint("served"));
            return first + " for " + cost + ", fails in " + served.failingScenarios(); // [1], counted from 0
        }
    }

    static class Restart {
        static Result looser() {
            Result strict = Depot.model(1).solve();
            return Depot.model(0.75).solve(SolveOptions.defaults().withStart(strict));
        }
    }

    static class WhatIf {
        static double withStockFixedAt(double amount) {
            Model trial = Depot.model(0.75).copy();
            trial.setBounds(trial.variable("stock", 0), amount, amount);
            return trial.solve().objective();
        }
    }

    static class BackgroundSolve {
        private final Cancellation signal = new Cancellation();
        private final CompletableFuture<Result> running;

        BackgroundSolve(Model model) {
            SolveOptions options = SolveOptions.defaults().withCancellation(signal);
            running = CompletableFuture.supplyAsync(() -> model.solve(options));
        }

        Result stop() {
            signal.cancel(); // returns at once
            return running.join(); // the best plan so far
        }
    }

    static class GoodEnough {
        static Result solve(Model model, double budget) {
            Cancellation signal = new Cancellation();
            return model.solve(SolveOptions.defaults().withCancellation(signal).withProgress(progress -> {
                if (progress.objective() <= budget) { // NaN while there is no plan
                    signal.cancel();
                }
            }));
        }
    }

    @Test
    void thePageShowsTheseClasses() throws IOException {
        String source = Files.readString(Path.of("src/test/java/dev/chancery/examples/ApiPageTest.java"));
        assertThat(Pattern.compile("(?s)```java(.*?)```")
                        .matcher(Files.readString(Path.of("../docs/api.md")))
                        .results())
                .isNotEmpty()
                .allSatisfy(block -> assertThat(source)
                        .containsIgnoringWhitespaces(block.group(1).replaceAll("import .*;", "")));
    }

    @Test
    void theDepotGivesUpItsDearestScenario() {
        assertThat(Depot.answer()).isEqualTo("40.0 for 125.0, fails in [1]");
    }

    @Test
    void aSmallerFirstStockGivesUpTheLastScenario() {
        assertThat(WhatIf.withStockFixedAt(30)).isEqualTo(135);
    }

    @Test
    void aStartIsTheFirstPlanAndLeavesTheOptimumAlone() {
        Result result = Restart.looser();
        assertThat(firstPlan(result)).isEqualTo(155);
        assertThat(result.objective()).isEqualTo(125);
    }

    @Test
    void aStartIsBoundedAndRounded() {
        Map<Name, Double> start = Map.of(Name.of("stock", 0), 500.0, Name.of("stock", 1), 25.2, Name.of("other"), 1.0);
        assertThat(firstPlan(Depot.model(0.75).solve(SolveOptions.defaults().withStart(start))))
                .isEqualTo(2 * 100 + 3 * 25);
        assertThatThrownBy(() -> Plan.of(start).valuesFor(Depot.model(0.75))).isInstanceOf(ModelException.class);
    }

    @Test
    void aStartThatCannotBeRepairedIsIgnored() {
        SolveOptions tooLittle = SolveOptions.defaults().withStart(Map.of(Name.of("stock", 0), 40.0));
        assertThat(Depot.model(0.75).solve(tooLittle).objective()).isEqualTo(125);
    }

    @Test
    void anotherThreadStopsASolve() {
        assertThat(new BackgroundSolve(longSolve()).stop().status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
    }

    @Test
    void aListenerStopsASolveAtAPlan() {
        Result result = GoodEnough.solve(longSolve(), 0);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objective()).isLessThanOrEqualTo(0);
    }

    @Test
    void anInterruptionStopsASolveAndStaysSet() {
        SolveOptions interrupting = SolveOptions.defaults()
                .withProgress(progress -> Thread.currentThread().interrupt());
        Status status = longSolve().solve(interrupting).status();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(status).isIn(Status.FEASIBLE, Status.UNKNOWN);
    }

    private static double firstPlan(Result result) {
        return result.history().stream()
                .mapToDouble(progress -> progress.objective())
                .filter(Double::isFinite)
                .findFirst()
                .orElseThrow();
    }

    /** A continuous knapsack with random weights, whose proof is far out of reach. */
    private static Model longSolve() {
        Random random = new Random(1);
        Model model = new Model("Knapsack", Scenarios.equallyLikely(1000));
        Sum loss = new Sum();
        for (int i = 0; i < 40; i++) {
            loss.add(-1 - random.nextDouble(), model.real(Name.of("take", i), 0, 1));
        }
        List<Row> fits = new ArrayList<>();
        for (int r = 0; r < 10; r++) {
            Sum weight = new Sum();
            model.variables()
                    .forEach(take -> weight.add(
                            take.times(Expression.random(random.doubles(1000).toArray()))));
            fits.add(weight.total().atMost(10));
        }
        model.minimize("loss", loss.total());
        model.chance("fits", 0.8, fits);
        return model;
    }
}
