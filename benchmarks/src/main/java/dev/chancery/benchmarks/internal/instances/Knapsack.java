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
import java.util.stream.IntStream;

/**
 * Multidimensional knapsacks by Cattaruzza et al. (2025), 6.1.2, at risk 0.2. A weight is normal around its base value
 * with a deviation of a tenth of it. "lit" has one base system; "new" has four, each for a quarter of the scenarios.
 * Base weights and profits are whole and uniform in 1..100, and a system's capacities are half its mean row sum.
 */
record Knapsack(boolean binary) implements Family {
    @Override
    public List<Instance> quick(int seed) {
        int few = binary ? 500 : 100;
        int many = binary ? 1000 : 200;
        return List.of(
                instance(1, 20, 10, many, seed),
                instance(4, 20, 10, many, seed),
                instance(1, 40, 30, few, seed),
                instance(4, 40, 30, few, seed));
    }

    @Override
    public List<Instance> full(int scenarios, int seed) {
        return List.of(
                instance(1, 20, 10, scenarios, seed),
                instance(4, 20, 10, scenarios, seed),
                instance(1, 40, 30, scenarios, seed),
                instance(4, 40, 30, scenarios, seed));
    }

    Instance instance(int systems, int items, int rows, int scenarios, int seed) {
        return Instance.generated(
                binary ? "knapsack-binary" : "knapsack-continuous",
                (systems == 1 ? "lit-" : "new-") + items + "x" + rows,
                scenarios,
                seed,
                draws -> model(draws, systems, items, rows));
    }

    private Model model(Draws draws, int systems, int items, int rows) {
        Model model = new Model("Knapsack", Scenarios.equallyLikely(draws.scenarios));
        Variable[] take = new Variable[items];
        Sum profit = new Sum();
        for (int i = 0; i < items; i++) {
            take[i] = binary ? model.binary(Name.of("take", i)) : model.real(Name.of("take", i), 0, 1);
            profit.add(draws.whole(1, 100), take[i]);
        }
        model.maximize("profit", profit.total());
        int[][] bases = new int[systems][];
        Arrays.setAll(
                bases,
                k -> IntStream.range(0, rows * items)
                        .map(i -> draws.whole(1, 100))
                        .toArray());
        double[] capacities = Arrays.stream(bases)
                .mapToDouble(base -> Arrays.stream(base).sum() / (2.0 * rows))
                .toArray();
        Expression capacity = systems == 1
                ? Expression.constant(capacities[0])
                : Expression.random(draws.byScenario(s -> capacities[s % systems]));
        List<Row> limits = new ArrayList<>();
        for (int j = 0; j < rows; j++) {
            Sum load = new Sum();
            for (int i = 0; i < items; i++) {
                int entry = j * items + i;
                load.add(Expression.random(draws.byScenario(s -> bases[s % systems][entry] * draws.normal(1, 0.1)))
                        .times(take[i]));
            }
            limits.add(load.total().atMost(capacity));
        }
        model.chance("fits", 0.8, limits);
        return model;
    }
}
