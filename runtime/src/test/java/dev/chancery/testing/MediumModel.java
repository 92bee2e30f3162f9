package dev.chancery.testing;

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
import java.util.Random;

/** Seeded models that are too large to enumerate, but large enough that the searches branch, cluster and compact. */
public final class MediumModel {
    private MediumModel() {}

    public static Model build(int seed) {
        Random random = new Random(seed);
        int size = 3 + random.nextInt(7);
        int scenarios = seed % 7 == 0 ? 250 : 25 + random.nextInt(30);
        boolean fixedCoefficients = seed % 3 == 0;
        boolean weighted = random.nextBoolean();
        Model model = new Model(
                "medium",
                Scenarios.ofFrequencies(random.doubles(scenarios)
                        .map(u -> weighted ? 0.2 + u : 1)
                        .toArray()));
        int wholeShare = random.nextInt(3);
        double sign = random.nextBoolean() ? 1 : -1;
        Sum cost = new Sum();
        for (int i = 0; i < size; i++) {
            Name name = Name.of("x", i);
            double lower = random.nextInt(4) == 0 ? -1 : 0;
            cost.add(
                    sign * (1 + random.nextInt(30)),
                    random.nextInt(2) < wholeShare
                            ? model.integer(name, lower, 1 + seed % 2)
                            : model.real(name, lower, 2));
        }
        model.minimize("cost", cost.total());
        for (int c = seed % 5 == 0 ? 2 : 1; c > 0; c--) {
            List<Row> rows = new ArrayList<>();
            for (int j = (fixedCoefficients ? 2 : 1) + random.nextInt(3); j > 0; j--) {
                rows.add(row(model, random, sign, fixedCoefficients));
            }
            model.chance(Name.of("event", c), 1 - (3 + random.nextInt(4)) / (double) scenarios, rows);
        }
        return model;
    }

    private static Row row(Model model, Random random, double sign, boolean fixedCoefficients) {
        int scenarios = model.scenarios().count();
        boolean regimes = random.nextBoolean();
        Sum left = new Sum();
        double total = 0;
        for (Variable variable : model.variables()) {
            double[] means = random.doubles(2, -2, 10).toArray();
            double[] values = new double[scenarios];
            Arrays.setAll(
                    values,
                    s -> fixedCoefficients ? means[0] : means[regimes ? s % 2 : 0] * (1 + 0.2 * random.nextGaussian()));
            left.add(sign, Expression.random(values).times(variable));
            total += Math.abs(means[0]);
        }
        double side = sign * 0.4 * total;
        return left.total()
                .atLeast(Expression.random(
                        random.doubles(scenarios, 0.7, 1.3).map(u -> u * side).toArray()));
    }
}
