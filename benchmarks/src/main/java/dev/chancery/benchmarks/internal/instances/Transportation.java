package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.Sum;
import dev.chancery.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Shipping from 40 depots to 100 customers whose demands must all be met. Unit costs are whole in 10..100. A demand is
 * normal around a mean in 100..1000, with a tenth of it as deviation from a factor that all share and another tenth of
 * its own, and is rounded. The depots share equally a supply that covers every customer's largest demand.
 */
final class Transportation implements Family {
    private static final int DEPOTS = 40;
    private static final int CUSTOMERS = 100;

    @Override
    public List<Instance> quick(int seed) {
        return List.of(instance(5, 1000, seed));
    }

    @Override
    public List<Instance> full(int scenarios, int seed) {
        return List.of(instance(5, scenarios, seed), instance(10, scenarios, seed));
    }

    private static Instance instance(int riskPercent, int scenarios, int seed) {
        String variant = DEPOTS + "x" + CUSTOMERS + "-risk" + riskPercent;
        return Instance.generated("transportation", variant, scenarios, seed, draws -> model(draws, riskPercent));
    }

    private static Model model(Draws draws, int riskPercent) {
        Model model = new Model("Transportation", Scenarios.equallyLikely(draws.scenarios));
        double[] market = draws.byScenario(s -> draws.normal(1, 0.1));
        List<Sum> sent = Stream.generate(Sum::new).limit(DEPOTS).toList();
        List<Row> served = new ArrayList<>();
        Sum cost = new Sum();
        double supply = 0;
        for (int j = 0; j < CUSTOMERS; j++) {
            Sum received = new Sum();
            for (int i = 0; i < DEPOTS; i++) {
                Variable ship = model.real(Name.of("ship", i, j), 0, Double.POSITIVE_INFINITY);
                cost.add(draws.whole(10, 100), ship);
                sent.get(i).add(ship);
                received.add(ship);
            }
            int mean = draws.whole(100, 1000);
            double[] demand = draws.byScenario(s -> Math.max(0, Math.rint(mean * draws.normal(market[s], 0.1))));
            supply += Arrays.stream(demand).max().orElseThrow();
            served.add(received.total().atLeast(Expression.random(demand)));
        }
        for (int i = 0; i < DEPOTS; i++) {
            model.constraint(Name.of("available", i), sent.get(i).total().atMost(Math.ceil(supply / DEPOTS)));
        }
        model.minimize("cost", cost.total());
        model.chance("served", (100 - riskPercent) / 100.0, served);
        return model;
    }
}
