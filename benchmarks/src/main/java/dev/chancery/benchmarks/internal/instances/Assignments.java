package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.internal.numeric.Vectors;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** Items of uncertain size go each into one bin, and every bin has a chance constraint of its own. */
final class Assignments {
    private Assignments() {}

    /** 26 customers in a square are each served from one of seven depots, which differ in rent and room. */
    static Model depots(Draws draws) {
        double[] east = Vectors.of(33, place -> draws.uniform(0, 100));
        double[] north = Vectors.of(33, place -> draws.uniform(0, 100));
        double[] rents = Vectors.of(7, depot -> draws.uniform(300, 500));
        double[] rooms = Vectors.of(7, depot -> draws.uniform(140, 200));
        return bins(
                draws,
                0.95,
                sizes(draws, 26, 12, 36),
                rents,
                rooms,
                (depot, customer) ->
                        0.7 * Math.hypot(east[depot] - east[7 + customer], north[depot] - north[7 + customer]));
    }

    /** Twenty operations go into seven like theatres of 480 minutes, with a small whole cost for each pairing. */
    static Model theatres(Draws draws) {
        return bins(
                draws,
                0.9,
                sizes(draws, 20, 45, 160),
                Vectors.filled(7, 100),
                Vectors.filled(7, 480),
                (theatre, operation) -> draws.whole(0, 12));
    }

    /** Lognormal, with a deviation of about three tenths, a little of it shared. */
    private static List<Expression> sizes(Draws draws, int items, double least, double most) {
        double[] shared = draws.byScenario(s -> draws.normal(0, 0.08));
        return Stream.generate(() -> draws.uniform(least, most))
                .limit(items)
                .map(median ->
                        Expression.random(draws.byScenario(s -> median * Math.exp(draws.normal(shared[s], 0.28)))))
                .toList();
    }

    private static Model bins(
            Draws draws,
            double level,
            List<Expression> sizes,
            double[] rents,
            double[] rooms,
            ToDoubleBiFunction<Integer, Integer> pairing) {
        Model model = draws.model("Bins");
        List<Sum> placed = Draws.sums(sizes.size());
        Sum cost = new Sum();
        for (int bin = 0; bin < rents.length; bin++) {
            Variable open = model.binary(Name.of("open", bin));
            Sum load = new Sum();
            for (int item = 0; item < sizes.size(); item++) {
                Variable put = model.binary(Name.of("put", bin, item));
                model.constraint(Name.of("needsOpen", bin, item), put.atMost(open));
                cost.add(pairing.applyAsDouble(bin, item), put);
                load.add(sizes.get(item).times(put));
                placed.get(item).add(put);
            }
            cost.add(rents[bin], open);
            model.chance(Name.of("fits", bin), level, load.total().atMost(open.times(rooms[bin])));
        }
        model.constraint(
                "placed", placed.stream().map(sum -> sum.total().equalTo(1)).toList());
        model.minimize("cost", cost.total());
        return model;
    }
}
