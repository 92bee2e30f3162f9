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
 * Servers are bought, and shared among customers once demand is known (Liu 2016, section 2.4). A customer's mean demand is
 * N(200, 20), its demand varies by a tenth of that, and a server's running cost is its yield. With recovery, a dropped
 * scenario outsources its shortage at N(3, 0.2) a unit; without, it costs nothing. Prices, yields and rates are our own.
 */
final class ResourcePlanning implements Family {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final double LEVEL = 0.95;

    @Override
    public List<Instance> quick(int seed) {
        return List.of(instance(false, 5, 500, seed), instance(true, 5, 200, seed));
    }

    @Override
    public List<Instance> full(int scenarios, int seed) {
        return Stream.of(false, true)
                .flatMap(recovery ->
                        IntStream.of(5, 10).mapToObj(servers -> instance(recovery, servers, scenarios, seed)))
                .toList();
    }

    private static Instance instance(boolean recovery, int servers, int scenarios, int seed) {
        String variant = (recovery ? "recovery-" : "plain-") + servers + "x" + 2 * servers;
        return Instance.generated(
                "resource-planning", variant, scenarios, seed, draws -> model(draws, recovery, servers));
    }

    private static Model model(Draws draws, boolean recovery, int servers) {
        Model model = new Model("ResourcePlanning", Scenarios.equallyLikely(draws.scenarios));
        Sum purchase = new Sum();
        Sum running = new Sum();
        List<Sum> served = Stream.generate(Sum::new).limit(2L * servers).toList();
        for (int i = 0; i < servers; i++) {
            Variable bought = model.real(Name.of("bought", i), 0, UNLIMITED);
            double usable = draws.uniform(0.8, 1);
            purchase.add(draws.uniform(0.8, 1.2), bought);
            Sum busy = new Sum();
            for (int j = 0; j < served.size(); j++) {
                if (j % servers == i || draws.uniform(0, 1) < 0.5) {
                    Expression assigned = model.recourse(Name.of("assigned", i, j), 0, UNLIMITED);
                    busy.add(1, assigned);
                    running.add(usable, assigned);
                    served.get(j).add(draws.uniform(0.7, 1.3), assigned);
                }
            }
            model.constraint(Name.of("capacity", i), busy.total().atMost(bought.times(usable)));
        }
        List<Row> inHouse = new ArrayList<>();
        List<Row> withHelp = new ArrayList<>();
        for (int j = 0; j < served.size(); j++) {
            double mean = draws.normal(200, 20);
            Expression demand = Expression.random(draws.byScenario(s -> draws.normal(mean, 0.1 * mean)));
            inHouse.add(served.get(j).total().atLeast(demand));
            if (recovery) {
                Expression outsourced = model.recourse(Name.of("outsourced", j), 0, UNLIMITED);
                running.add(draws.normal(3, 0.2), outsourced);
                withHelp.add(served.get(j).total().plus(outsourced).atLeast(demand));
            }
        }
        model.minimize("cost", purchase.total().plus(model.expect(running.total())));
        model.chance("service", LEVEL, inHouse, withHelp);
        return model;
    }
}
