package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Scenarios;
import dev.chancery.Sum;
import dev.chancery.Variable;
import java.util.List;

/**
 * Our own: the shares of 50 assets with the least CVaR at level 0.95 whose mean return is at least that of the average
 * asset. A return is a mean in 0..2%, plus a multiple in 0.5..1.5 of the market's move, plus noise with a deviation in 2..8%.
 */
final class CvarPortfolio implements Family {
    private static final int ASSETS = 50;

    @Override
    public List<Instance> quick(int seed) {
        return List.of();
    }

    @Override
    public List<Integer> sizes() {
        return List.of(10_000, 100_000);
    }

    @Override
    public List<Instance> full(int scenarios, int seed) {
        return List.of(
                Instance.generated("cvar-portfolio", String.valueOf(ASSETS), scenarios, seed, CvarPortfolio::model));
    }

    private static Model model(Draws draws) {
        Model model = new Model("Portfolio", Scenarios.equallyLikely(draws.scenarios));
        double[] market = draws.byScenario(s -> draws.normal(0, 0.03));
        Sum invested = new Sum();
        Sum gain = new Sum();
        double average = 0;
        for (int i = 0; i < ASSETS; i++) {
            double mean = draws.uniform(0, 0.02);
            double exposure = draws.uniform(0.5, 1.5);
            double deviation = draws.uniform(0.02, 0.08);
            Variable share = model.real(Name.of("share", i), 0, 1);
            invested.add(share);
            gain.add(Expression.random(draws.byScenario(s -> draws.normal(mean + exposure * market[s], deviation)))
                    .times(share));
            average += mean / ASSETS;
        }
        model.constraint("invested", invested.total().equalTo(1));
        model.constraint("earns", model.expect(gain.total()).atLeast(average));
        model.minimize("risk", model.cvar(0.95, gain.total().negate()));
        return model;
    }
}
