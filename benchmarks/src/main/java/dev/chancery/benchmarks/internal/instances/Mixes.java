package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Sum;
import dev.chancery.Variable;
import java.util.List;
import java.util.stream.IntStream;

/** Shares that sum to 1, of things whose worth is uncertain. */
final class Mixes {
    private Mixes() {}

    static List<Variable> shares(Model model, int count, double most) {
        List<Variable> shares = IntStream.range(0, count)
                .mapToObj(i -> model.real(Name.of("share", i), 0, most))
                .toList();
        Sum all = new Sum();
        shares.forEach(all::add);
        model.constraint("whole", all.total().equalTo(1));
        return shares;
    }

    /** Twelve ingredients must give four nutrients, each with a level of its own, at 85% of what an even mix gives. */
    static Model feed(Draws draws) {
        Model model = draws.model("Feed");
        List<Variable> shares = shares(model, 12, 0.4);
        Sum cost = new Sum();
        shares.forEach(share -> cost.add(draws.uniform(6, 20), share));
        for (int nutrient = 0; nutrient < 4; nutrient++) {
            Sum content = new Sum();
            double even = 0;
            for (Variable share : shares) {
                double mean = draws.uniform(2, 30);
                content.add(draws.noisy(mean, 0.2 * mean).times(share));
                even += mean / shares.size();
            }
            model.chance(Name.of("enough", nutrient), 0.95, content.total().atLeast(0.85 * even));
        }
        model.minimize("cost", cost.total());
        return model;
    }

    /** Daily gains in percent, from one market and noise; riskier assets gain more. */
    private static Expression gain(Draws draws, List<Variable> shares) {
        Expression market = draws.noisy(0, 0.7);
        Sum gain = new Sum();
        for (Variable share : shares) {
            double risk = draws.uniform(0.4, 1.6);
            gain.add(market.times(risk).plus(draws.noisy(0.08 * risk, risk)).times(share));
        }
        return gain.total();
    }

    /** The greatest mean gain from 20 assets that loses over 1.2% on at most one day in twenty. */
    static Model safePortfolio(Draws draws) {
        Model model = draws.model("SafePortfolio");
        Expression gain = gain(draws, shares(model, 20, 0.25));
        model.maximize("mean", model.expect(gain));
        model.chance("safe", 0.95, gain.atLeast(-1.2));
        return model;
    }

    /** The least CVaR from at most five of 20 assets. */
    static Model fewAssets(Draws draws) {
        Model model = draws.model("FewAssets");
        List<Variable> shares = shares(model, 20, 1);
        Sum count = new Sum();
        for (int i = 0; i < shares.size(); i++) {
            Variable held = model.binary(Name.of("held", i));
            model.constraint(Name.of("needsHolding", i), shares.get(i).atMost(held));
            count.add(held);
        }
        model.constraint("few", count.total().atMost(5));
        model.minimize("risk", model.cvar(0.95, gain(draws, shares).negate()));
        return model;
    }
}
