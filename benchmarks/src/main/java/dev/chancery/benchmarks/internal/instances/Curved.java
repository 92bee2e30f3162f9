package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Assumption;
import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Row;
import dev.chancery.Sum;
import dev.chancery.Variable;
import java.util.List;
import java.util.stream.IntStream;

/** Models with squares or cones. On these, big-m is SCIP's own nonlinear handler, and the peers sit out. */
final class Curved {
    static final List<Family> ALL = List.of(
            new Everyday("mean-variance", "500", 1000, Curved::meanVariance),
            new Everyday("blend-normal", "200", 1000, draws -> blend(draws, true)),
            new Everyday("blend-sampled", "200", 1000, draws -> blend(draws, false)),
            new Everyday("knapsack-normal", "200", 1000, Curved::knapsack),
            new Everyday("few-holdings", "80", 300, Curved::fewHoldings),
            new Everyday("fuel-curves", "20x24", 200, Curved::fuelCurves));

    private static final int FACTORS = 8;
    private static final int ITEMS = 200;

    private Curved() {}

    private static Model meanVariance(Draws draws) {
        Model model = draws.model("MeanVariance");
        minimizeRisk(model, draws, Mixes.shares(model, 500, 1));
        return model;
    }

    /** Returns come from a market, seven weaker factors and each asset's own noise, so their covariance is dense. */
    private static void minimizeRisk(Model model, Draws draws, List<Variable> shares) {
        List<Expression> factors =
                IntStream.range(0, FACTORS).mapToObj(k -> draws.noisy(0, 1)).toList();
        Sum gain = new Sum();
        for (Variable share : shares) {
            Sum own = new Sum().add(draws.noisy(draws.uniform(0, 0.004), draws.uniform(0.01, 0.04)));
            for (int k = 0; k < FACTORS; k++) {
                own.add(draws.normal(k == 0 ? 0.01 : 0, 0.006), factors.get(k));
            }
            gain.add(own.total().times(share));
        }
        model.minimize("risk", model.variance(gain.total()).times(20).minus(model.expect(gain.total())));
    }

    /** At most 10 of 80 assets. */
    private static Model fewHoldings(Draws draws) {
        Model model = draws.model("FewHoldings");
        List<Variable> shares = Mixes.shares(model, 80, 0.3);
        Sum count = new Sum();
        for (int i = 0; i < shares.size(); i++) {
            Variable held = model.binary(Name.of("held", i));
            model.constraint(Name.of("onlyIfHeld", i), shares.get(i).atMost(0).onlyIf(held, false));
            count.add(held);
        }
        model.constraint("few", count.total().atMost(10));
        minimizeRisk(model, draws, shares);
        return model;
    }

    /** Richer ingredients cost more. Both versions have the same data and the same draws. */
    private static Model blend(Draws draws, boolean assumed) {
        dev.chancery.data.Draws contents = declared(draws);
        Model model = new Model("Blend", contents.scenarios());
        Sum cost = new Sum();
        Sum content = new Sum();
        for (Variable share : Mixes.shares(model, ITEMS, 1)) {
            double mean = draws.uniform(10, 40);
            cost.add(mean * draws.uniform(1, 1.1), share);
            content.add(contents.normal(share.name().toString(), mean, mean * draws.uniform(0.1, 0.3))
                    .times(share));
        }
        model.minimize("cost", cost.total());
        Row enough = content.total().atLeast(24);
        if (assumed) {
            model.chanceUnder(Assumption.NORMAL, "enough", 0.95, enough);
        } else {
            model.chance("enough", 0.95, enough);
        }
        return model;
    }

    /** Heavier items are worth more, and about a third of the weight fits. */
    private static Model knapsack(Draws draws) {
        dev.chancery.data.Draws weights = declared(draws);
        Model model = new Model("Knapsack", weights.scenarios());
        Sum worth = new Sum();
        Sum load = new Sum();
        for (int i = 0; i < ITEMS; i++) {
            Variable take = model.binary(Name.of("take", i));
            double mean = draws.uniform(5, 30);
            worth.add(Math.rint(mean + draws.uniform(0, 6)), take);
            load.add(weights.normal("weight" + i, mean, mean * draws.uniform(0.1, 0.5))
                    .times(take));
        }
        model.maximize("worth", worth.total());
        model.chanceUnder(Assumption.NORMAL, "fits", 0.99, load.total().atMost(6 * ITEMS));
        return model;
    }

    private static dev.chancery.data.Draws declared(Draws draws) {
        return new dev.chancery.data.Draws(draws.scenarios, draws.whole(1, 1_000_000));
    }

    /** Twenty units with quadratic fuel costs, least outputs and start-up costs cover each hour's load at 95%. */
    private static Model fuelCurves(Draws draws) {
        Model model = draws.model("FuelCurves");
        List<Sum> output = Draws.sums(24);
        Sum cost = new Sum();
        double fleet = 0;
        for (int unit = 0; unit < 20; unit++) {
            double capacity = draws.uniform(50, 400);
            double bend = draws.uniform(0.005, 0.05);
            double fuel = draws.uniform(10, 25);
            double idle = draws.uniform(200, 900);
            fleet += capacity;
            Expression before = Expression.constant(1);
            for (int hour = 0; hour < output.size(); hour++) {
                Variable on = model.binary(Name.of("on", unit, hour));
                Variable start = model.real(Name.of("start", unit, hour), 0, 1);
                Variable power = model.real(Name.of("power", unit, hour), 0, capacity);
                model.constraint(
                        Name.of("runs", unit, hour),
                        start.atLeast(on.minus(before)),
                        power.atMost(0).onlyIf(on, false),
                        power.atLeast(0.3 * capacity).onlyIf(on, true));
                cost.add(bend, power.squared()).add(fuel, power).add(idle, on).add(2 * idle, start);
                output.get(hour).add(power);
                before = on;
            }
        }
        for (int hour = 0; hour < output.size(); hour++) {
            double load = fleet * (0.5 + 0.25 * StrictMath.sin(hour / 4.0));
            model.chance(
                    Name.of("covers", hour), 0.95, output.get(hour).total().atLeast(draws.noisy(load, 0.05 * load)));
        }
        model.minimize("cost", cost.total());
        return model;
    }
}
