package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Row;
import dev.chancery.Sum;
import dev.chancery.Variable;
import java.util.ArrayList;
import java.util.List;

/** Plans over time, or over a network, whose rows must all hold at once. */
final class Schedules {
    private Schedules() {}

    /** Twelve units with start-up costs and least run times cover a day's load, and keep reserve for its error. */
    static Model commitment(Draws draws) {
        Model model = draws.model("Commitment");
        int hours = 24;
        List<Sum> planned = Draws.sums(hours);
        List<Sum> ready = Draws.sums(hours);
        Sum cost = new Sum();
        double fleet = 0;
        for (int g = 0; g < 12; g++) {
            double size = draws.uniform(80, 400);
            double fuel = draws.uniform(20, 60);
            double idle = size * draws.uniform(3, 6);
            double warming = size * draws.uniform(8, 16);
            int leastRun = draws.whole(1, 5);
            List<Expression> starts = new ArrayList<>();
            Expression before = Expression.constant(1);
            for (int t = 0; t < hours; t++) {
                Variable on = model.binary(Name.of("on", g, t));
                Variable start = model.real(Name.of("start", g, t), 0, 1);
                Variable output = model.real(Name.of("output", g, t), 0, size);
                Variable reserve = model.real(Name.of("reserve", g, t), 0, 0.3 * size);
                starts.add(start);
                Sum recent = new Sum();
                starts.subList(Math.max(0, t + 1 - leastRun), t + 1).forEach(recent::add);
                model.constraint(
                        Name.of("runs", g, t),
                        output.atLeast(on.times(0.3 * size)),
                        output.plus(reserve).atMost(on.times(size)),
                        start.atLeast(on.minus(before)),
                        recent.total().atMost(on));
                cost.add(fuel, output).add(0.15 * fuel, reserve).add(idle, on).add(warming, start);
                planned.get(t).add(output);
                ready.get(t).add(output).add(reserve);
                before = on;
            }
            fleet += size;
        }
        List<Row> covered = new ArrayList<>();
        double[] error = new double[draws.scenarios];
        for (int t = 0; t < hours; t++) {
            double load = fleet * (0.55 - 0.15 * Math.cos(2 * Math.PI * (t - 3) / hours));
            System.arraycopy(draws.byScenario(s -> draws.normal(0.85 * error[s], 0.03)), 0, error, 0, error.length);
            model.constraint(Name.of("balance", t), planned.get(t).total().equalTo(load));
            covered.add(ready.get(t).total().atLeast(Expression.random(draws.byScenario(s -> load * (1 + error[s])))));
        }
        model.minimize("cost", cost.total());
        model.chance("covered", 0.95, covered);
        return model;
    }

    /** Whole agents on shifts of 8 to 16 half hours, the longer ones with a break, meet the calls of a day. */
    static Model shifts(Draws draws) {
        Model model = draws.model("Shifts");
        int periods = 32;
        List<Sum> present = Draws.sums(periods);
        Sum wages = new Sum();
        for (int length = 8; length <= 16; length += 4) {
            for (int start = 0; start + length <= periods; start++) {
                Variable agents = model.integer(Name.of("agents", length, start), 0, 200);
                wages.add(25 + 9 * length + draws.whole(0, 6), agents);
                for (int t = 0; t < length; t++) {
                    present.get(start + t).add(length > 8 && t == length / 2 ? 0 : 1, agents);
                }
            }
        }
        double[] day = draws.byScenario(s -> draws.normal(1, 0.1));
        List<Row> answered = new ArrayList<>();
        for (int t = 0; t < periods; t++) {
            double mean = 25 + 40 * Math.sin(Math.PI * (t + 0.5) / periods);
            answered.add(present.get(t)
                    .total()
                    .atLeast(Expression.random(
                            draws.byScenario(s -> Math.ceil(draws.normal(mean * day[s], Math.sqrt(mean)))))));
        }
        model.minimize("wages", wages.total());
        model.chance("answered", 0.95, answered);
        return model;
    }

    /** Releases over 20 weeks, sold at varying prices, keep a lake between two marks. */
    static Model reservoir(Draws draws) {
        Model model = draws.model("Reservoir");
        Sum revenue = new Sum();
        Expression level = Expression.constant(300);
        List<Row> marks = new ArrayList<>();
        for (int week = 0; week < 20; week++) {
            Variable release = model.real(Name.of("release", week), 0, 120);
            level = level.plus(draws.noisy(draws.uniform(40, 80), 14)).minus(release);
            marks.addAll(List.of(level.atLeast(100), level.atMost(520)));
            revenue.add(draws.uniform(30, 70), release);
        }
        model.maximize("revenue", revenue.total());
        model.chance("marks", 0.9, marks);
        return model;
    }

    /** Twelve units take fixed shares of the imbalance that six wind farms cause, within their limits and six lines'. */
    static Model reserves(Draws draws) {
        Model model = draws.model("Reserves");
        List<Sum> flows = Draws.sums(6);
        Sum imbalance = new Sum();
        for (int farm = 0; farm < 6; farm++) {
            Expression surplus = draws.noisy(0, 15);
            imbalance.add(surplus);
            flows.forEach(flow -> flow.add(draws.uniform(-0.4, 0.4), surplus));
        }
        Sum cost = new Sum();
        Sum planned = new Sum();
        Sum shares = new Sum();
        List<Row> limits = new ArrayList<>();
        for (int g = 0; g < 12; g++) {
            Variable output = model.real(Name.of("output", g), 20, 160);
            Variable share = model.real(Name.of("share", g), 0, 1);
            Expression actual = output.minus(imbalance.total().times(share));
            limits.addAll(List.of(actual.atLeast(20), actual.atMost(160)));
            // The lines are empty when every unit gives the same.
            flows.forEach(flow -> flow.add(draws.uniform(-0.5, 0.5), actual.minus(100)));
            cost.add(draws.uniform(15, 60), output);
            planned.add(output);
            shares.add(share);
        }
        flows.forEach(flow ->
                limits.addAll(List.of(flow.total().atLeast(-55), flow.total().atMost(55))));
        model.constraint(
                "balance", planned.total().equalTo(1200), shares.total().equalTo(1));
        model.minimize("cost", cost.total());
        model.chance("secure", 0.95, limits);
        return model;
    }
}
