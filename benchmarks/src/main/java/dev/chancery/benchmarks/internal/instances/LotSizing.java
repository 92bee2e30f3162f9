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
 * Lot-sizing with a joint service level by Küçükyavuz (2012), section 7: 50 periods, whole demands in 1..50, unit costs
 * in 0..10, set-up costs in 0..1000 or none, and scenario probabilities in proportion to uniform draws.
 */
final class LotSizing implements Family {
    private static final int PERIODS = 50;
    private static final int MOST_DEMAND = 50;

    @Override
    public List<Instance> quick(int seed) {
        return List.of(instance(true, 10, 500, seed));
    }

    @Override
    public List<Instance> full(int scenarios, int seed) {
        return IntStream.of(5, 10, 15, 20)
                .boxed()
                .flatMap(risk ->
                        Stream.of(instance(false, risk, scenarios, seed), instance(true, risk, scenarios, seed)))
                .toList();
    }

    private static Instance instance(boolean setUps, int riskPercent, int scenarios, int seed) {
        String variant = (setUps ? "setups" : "linear") + "-risk" + riskPercent;
        return Instance.generated("lot-sizing", variant, scenarios, seed, draws -> model(draws, setUps, riskPercent));
    }

    private static Model model(Draws draws, boolean setUps, int riskPercent) {
        Model model = new Model("LotSizing", Scenarios.ofFrequencies(draws.byScenario(s -> 1 - draws.uniform(0, 1))));
        Sum cost = new Sum();
        Expression made = Expression.constant(0);
        Expression demanded = Expression.constant(0);
        List<Row> onTime = new ArrayList<>();
        for (int t = 0; t < PERIODS; t++) {
            Variable make = model.real(Name.of("make", t), 0, Double.POSITIVE_INFINITY);
            cost.add(draws.whole(0, 10), make);
            if (setUps) {
                Variable setUp = model.binary(Name.of("setUp", t));
                cost.add(draws.whole(0, 1000), setUp);
                model.constraint(Name.of("needsSetUp", t), make.atMost(setUp.times(MOST_DEMAND * PERIODS)));
            }
            made = made.plus(make);
            demanded = demanded.plus(Expression.random(draws.byScenario(s -> draws.whole(1, MOST_DEMAND))));
            onTime.add(made.atLeast(demanded));
        }
        model.minimize("cost", cost.total());
        model.chance("service", (100 - riskPercent) / 100.0, onTime);
        return model;
    }
}
