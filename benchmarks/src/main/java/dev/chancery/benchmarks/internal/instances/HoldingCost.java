package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.Sum;
import dev.chancery.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lot-sizing with the expected cost of stock by Liu (2016), section 3.5: whole demands in 10..30, unit costs in 5..10 and
 * set-up costs in 50..100. The holding costs, whole numbers in 1..3, are our own.
 */
final class HoldingCost implements Family {
    private static final int MOST_DEMAND = 30;

    @Override
    public List<Instance> quick(int seed) {
        return List.of(instance(30, 1, 1000, seed));
    }

    @Override
    public List<Instance> full(int scenarios, int seed) {
        return IntStream.of(10, 30)
                .boxed()
                .flatMap(periods ->
                        Stream.of(instance(periods, 1, scenarios, seed), instance(periods, 5, scenarios, seed)))
                .toList();
    }

    private static Instance instance(int periods, int riskPercent, int scenarios, int seed) {
        return Instance.generated(
                "holding-cost",
                periods + "-risk" + riskPercent,
                scenarios,
                seed,
                draws -> model(draws, periods, riskPercent));
    }

    private static Model model(Draws draws, int periods, int riskPercent) {
        Model model = new Model("HoldingCost", Scenarios.equallyLikely(draws.scenarios));
        Sum cost = new Sum();
        Expression stock = Expression.constant(0);
        List<Row> onTime = new ArrayList<>();
        for (int t = 0; t < periods; t++) {
            int remaining = MOST_DEMAND * (periods - t);
            Variable make = model.real(Name.of("make", t), 0, remaining);
            Variable setUp = model.binary(Name.of("setUp", t));
            model.constraint(Name.of("needsSetUp", t), make.atMost(setUp.times(remaining)));
            stock = stock.plus(make).minus(Expression.random(draws.byScenario(s -> draws.whole(10, MOST_DEMAND))));
            onTime.add(stock.atLeast(0));
            cost.add(draws.whole(5, 10), make);
            cost.add(draws.whole(50, 100), setUp);
            cost.add(draws.whole(1, 3), model.expect(Expression.max(Expression.constant(0), stock)));
        }
        model.minimize("cost", cost.total());
        model.chance("service", (100 - riskPercent) / 100.0, onTime);
        return model;
    }
}
