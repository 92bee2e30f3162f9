package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Scenarios;
import dev.chancery.Sum;
import dev.chancery.Variable;
import java.util.List;

/**
 * Covering programs with violations by Cattaruzza et al. (2025), 6.1.1, at risk 0.2: one row with right side 1.1, and
 * whole costs in 1..100. In "lit" each coefficient is uniform in 0.8..1.5; in "new" it is normal around such a value,
 * with a deviation of a tenth of it.
 */
final class Covering implements Family {
    @Override
    public List<Instance> quick(int seed) {
        return List.of(instance(false, 20, 1000, seed), instance(true, 80, 500, seed));
    }

    @Override
    public List<Instance> full(int scenarios, int seed) {
        return List.of(
                instance(false, 20, scenarios, seed),
                instance(true, 20, scenarios, seed),
                instance(false, 80, scenarios, seed),
                instance(true, 80, scenarios, seed));
    }

    static Instance instance(boolean aroundBase, int items, int scenarios, int seed) {
        return Instance.generated(
                "covering",
                (aroundBase ? "new-" : "lit-") + items,
                scenarios,
                seed,
                draws -> model(draws, aroundBase, items));
    }

    private static Model model(Draws draws, boolean aroundBase, int items) {
        Model model = new Model("Covering", Scenarios.equallyLikely(draws.scenarios));
        Sum cost = new Sum();
        Sum cover = new Sum();
        for (int i = 0; i < items; i++) {
            Variable amount = model.real(Name.of("amount", i), 0, Double.POSITIVE_INFINITY);
            cost.add(draws.whole(1, 100), amount);
            double base = draws.uniform(0.8, 1.5);
            double[] gains =
                    draws.byScenario(s -> aroundBase ? draws.normal(base, 0.1 * base) : draws.uniform(0.8, 1.5));
            cover.add(Expression.random(gains).times(amount));
        }
        model.minimize("cost", cost.total());
        model.chance("covered", 0.8, cover.total().atLeast(1.1));
        return model;
    }
}
