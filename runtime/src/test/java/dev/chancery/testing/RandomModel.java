package dev.chancery.testing;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** A small seeded model held in plain arrays, so that {@link Enumeration} shares no code with what it checks. */
public final class RandomModel {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    public final int size;
    public final double[] lower;
    public final double[] upper;
    public final boolean[] integer;
    public final double[] cost;
    public final double[] probabilities;
    /** Rows {@code a x >= b} with b last. */
    public final List<double[]> plainRows = new ArrayList<>();

    public final List<Event> events = new ArrayList<>();
    private final SplittableRandom random;

    /** The kinds of variable that a model has. */
    public enum Kind {
        BINARY,
        BOXED,
        MIXED,
        UNBOUNDED
    }

    /** A chance constraint: for each row, its coefficients and right side by scenario. */
    public record Event(double level, List<double[][]> rows, List<Boolean> equalities) {}

    public RandomModel(long seed) {
        this(seed, Kind.values()[(int) (seed % Kind.values().length)]);
    }

    public RandomModel(long seed, Kind kind) {
        random = new SplittableRandom(seed);
        size = kind == Kind.BINARY ? random.nextInt(3, 8) : random.nextInt(1, 5);
        lower = new double[size];
        upper = new double[size];
        integer = new boolean[size];
        cost = new double[size];
        int signs = random.nextInt(3); // covering, packing, mixed
        for (int i = 0; i < size; i++) {
            integer[i] = kind == Kind.BINARY || (kind == Kind.MIXED && random.nextBoolean());
            lower[i] = kind == Kind.BINARY || random.nextBoolean() ? 0 : -random.nextInt(3);
            upper[i] = kind == Kind.BINARY ? 1 : random.nextInt(1, 5);
            if (kind == Kind.UNBOUNDED) {
                lower[i] = random.nextInt(3) == 0 ? -INFINITY : lower[i];
                upper[i] = random.nextInt(3) > 0 ? INFINITY : upper[i];
            }
            cost[i] = sign(signs) * random.nextInt(1, 10);
        }
        double[] weights = new double[random.nextInt(3, 9)];
        boolean equal = random.nextBoolean();
        Arrays.setAll(weights, s -> equal ? 1 : s == 0 ? 2 : random.nextInt(5));
        double total = Arrays.stream(weights).sum();
        probabilities = Arrays.stream(weights).map(weight -> weight / total).toArray();
        for (int c = random.nextInt(4) == 0 ? 2 : 1; c > 0; c--) {
            events.add(event(signs));
        }
        if (random.nextInt(3) == 0) {
            plainRows.add(row(2, false, 1)[0]);
        }
    }

    private double sign(int signs) {
        return signs == 0 || (signs == 2 && random.nextBoolean()) ? 1 : -1;
    }

    private Event event(int signs) {
        double[] levels = {0.5, 0.6, 0.6, 0.7, 0.75, 0.8, 0.3, 1, 0};
        Event event = new Event(levels[random.nextInt(levels.length)], new ArrayList<>(), new ArrayList<>());
        int randomness = random.nextInt(3); // right sides, coefficients, either
        for (int j = random.nextInt(1, 4); j > 0; j--) {
            event.rows()
                    .add(row(
                            signs, randomness == 1 || (randomness == 2 && random.nextBoolean()), probabilities.length));
            event.equalities().add(random.nextInt(25) == 0);
        }
        return event;
    }

    /** A row that cuts through the middle of the bounds, in whole numbers half of the time so that ties occur. */
    private double[][] row(int signs, boolean randomCoefficients, int scenarios) {
        double[] mean = new double[size + 1];
        for (int i = 0; i < size; i++) {
            mean[i] = sign(signs) * random.nextInt(6);
            mean[size] += mean[i] * (Math.max(lower[i], -2) + Math.min(upper[i], 4)) / 2;
        }
        mean[size] -= 1;
        double grain = random.nextBoolean() ? 1 : 100;
        double[][] row = new double[scenarios][size + 1];
        for (double[] scenario : row) {
            for (int i = 0; i <= size; i++) {
                double noise = i == size || randomCoefficients ? random.nextDouble(-2, 2) : 0;
                scenario[i] = Math.rint(grain * (mean[i] + noise)) / grain;
            }
        }
        return row;
    }

    /** Changes the units of the real variables and the rows by up to this many powers of ten; the optimum stays. */
    public RandomModel rescaled(int digits) {
        List<double[][]> rows = new ArrayList<>();
        plainRows.forEach(row -> rows.add(new double[][] {row}));
        events.forEach(event -> rows.addAll(event.rows()));
        double[] units = new double[size + 1];
        Arrays.setAll(units, i -> i == size || integer[i] ? 1 : Math.pow(10, random.nextInt(-1, digits + 1)));
        for (int i = 0; i < size; i++) {
            lower[i] *= units[i];
            upper[i] *= units[i];
            cost[i] /= units[i];
        }
        for (double[][] row : rows) {
            double factor = Math.pow(10, random.nextInt(digits + 1));
            Arrays.stream(row).forEach(scenario -> Arrays.setAll(scenario, i -> scenario[i] * factor / units[i]));
        }
        return this;
    }

    public Model build() {
        Model model = new Model("random", Scenarios.ofProbabilities(probabilities));
        Sum objective = new Sum();
        for (int i = 0; i < size; i++) {
            Name name = Name.of("x", i);
            objective.add(
                    cost[i],
                    integer[i] ? model.integer(name, lower[i], upper[i]) : model.real(name, lower[i], upper[i]));
        }
        model.minimize("cost", objective.total());
        for (double[] row : plainRows) {
            model.constraint(
                    "plain", body(model, i -> Expression.constant(row[i])).atLeast(0));
        }
        for (Event event : events) {
            List<Row> rows = new ArrayList<>();
            for (double[][] row : event.rows()) {
                Expression body = body(
                        model,
                        i -> Expression.random(
                                Arrays.stream(row).mapToDouble(in -> in[i]).toArray()));
                rows.add(event.equalities().get(rows.size()) ? body.equalTo(0) : body.atLeast(0));
            }
            model.chance(Name.of("event", model.chanceConstraints().size()), event.level(), rows);
        }
        return model;
    }

    private Expression body(Model model, IntFunction<Expression> entry) {
        Sum sum = new Sum().add(-1, entry.apply(size));
        for (int i = 0; i < size; i++) {
            sum.add(entry.apply(i).times(model.variables().get(i)));
        }
        return sum.total();
    }
}
