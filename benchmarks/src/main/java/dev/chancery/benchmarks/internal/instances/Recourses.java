package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Recourse;
import dev.chancery.Row;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Two stages, with a mean cost of recourse and a chance constraint on it. */
final class Recourses {
    private Recourses() {}

    /** Eight parts are stocked, and five products are built whole once their orders are known. */
    static Model kits(Draws draws) {
        Model model = draws.model("Kits");
        double[] prices = Vectors.of(8, part -> draws.uniform(1, 6));
        List<Sum> used = Draws.sums(prices.length);
        Sum cost = new Sum();
        Sum unfilled = new Sum();
        for (int product = 0; product < 5; product++) {
            double mean = draws.uniform(15, 50);
            Expression orders =
                    Expression.random(draws.byScenario(s -> Math.max(0, Math.rint(draws.normal(mean, 0.25 * mean)))));
            Recourse built = model.integerRecourse(Name.of("built", product), 0, 200);
            double material = 0;
            for (int part = 0; part < prices.length; part++) {
                int count = Math.max(0, draws.whole(-1, 2));
                used.get(part).add(count, built);
                material += count * prices[part];
            }
            model.constraint(Name.of("ordered", product), built.atMost(orders));
            cost.add(-material * draws.uniform(1.3, 1.8), model.expect(built));
            unfilled.add(0.95, orders).add(-1, built);
        }
        for (int part = 0; part < prices.length; part++) {
            Variable stock = model.integer(Name.of("stock", part), 0, 1000);
            model.constraint(Name.of("stocked", part), used.get(part).total().atMost(stock));
            cost.add(prices[part], stock);
        }
        model.minimize("cost", cost.total());
        model.chance("filled", 0.9, unfilled.total().atMost(0));
        return model;
    }

    /** Panels, turbines and a battery are sized; each scenario is a day on which the battery and a small engine are run. */
    static Model microgrid(Draws draws) {
        Model model = draws.model("Microgrid");
        int hours = 24;
        Variable panels = model.real("panels", 0, 1500);
        Variable turbines = model.real("turbines", 0, 1500);
        Variable battery = model.real("battery", 0, 5000);
        List<Recourse> stored = IntStream.range(0, hours)
                .mapToObj(h -> model.recourse(Name.of("stored", h), 0, 5000))
                .toList();
        double[] clear = draws.byScenario(s -> draws.uniform(0.2, 1));
        double[] windy = draws.byScenario(s -> draws.uniform(0, 0.7));
        Sum running = new Sum();
        List<Row> supplied = new ArrayList<>();
        for (int h = 0; h < hours; h++) {
            double sun = Math.max(0, Math.sin(Math.PI * (h - 6) / 12));
            Recourse burnt = model.recourse(Name.of("burnt", h), 0, 15);
            Recourse shed = model.recourse(Name.of("shed", h), 0, 150);
            Expression made = Expression.random(draws.byScenario(s -> sun < 1e-9 ? 0 : sun * clear[s]))
                    .times(panels)
                    .plus(Expression.random(draws.byScenario(s -> windy[s] * draws.uniform(0.5, 1.4)))
                            .times(turbines));
            Expression kept = stored.get((h + hours - 1) % hours).times(0.98);
            model.constraint(
                    Name.of("hour", h),
                    stored.get(h).atMost(battery),
                    stored.get(h).atMost(kept.plus(made).plus(burnt).plus(shed).minus(draws.noisy(45 + 20 * sun, 6))));
            running.add(0.4, burnt).add(0.8, shed);
            supplied.add(shed.atMost(0));
        }
        model.minimize(
                "cost",
                panels.times(0.25)
                        .plus(turbines.times(0.6))
                        .plus(battery.times(0.12))
                        .plus(model.expect(running.total())));
        model.chance("supplied", 0.95, supplied);
        return model;
    }

    /** Five crops feed the cattle and are sold; the richer ones fail more often, and few years may show a loss. */
    static Model farm(Draws draws) {
        Model model = draws.model("Farm");
        double[] weather = draws.byScenario(s -> draws.normal(0, 1));
        Sum land = new Sum();
        Sum profit = new Sum();
        for (int crop = 0; crop < 5; crop++) {
            double spread = 0.12 + 0.09 * crop;
            double mean = draws.uniform(3, 5);
            Variable acres = model.real(Name.of("acres", crop), 0, 400);
            Recourse sold = model.recourse(Name.of("sold", crop), 0, 20_000);
            Recourse bought = model.recourse(Name.of("bought", crop), 0, 40);
            Expression harvest = Expression.random(draws.byScenario(s ->
                    mean * Math.exp(spread * draws.normal(0.6 * weather[s], 0.8))));
            model.constraint(
                    Name.of("cattle", crop),
                    harvest.times(acres).plus(bought).minus(sold).atLeast(30));
            profit.add(200, sold).add(-320, bought).add(-mean * draws.uniform(125, 140), acres);
            land.add(acres);
        }
        model.constraint("land", land.total().atMost(400));
        model.maximize("mean", model.expect(profit.total()));
        model.chance("solvent", 0.95, profit.total().atLeast(0));
        return model;
    }
}
