package dev.chancery.testing;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.Sum;
import dev.chancery.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A small random model with real, whole and recourse decisions, maxima and risk measures. Its numbers are small and whole,
 * so that many optima are degenerate. It can be built again with one right side moved and a plan's choices held.
 */
public final class PricedModel {
    private static final int SCENARIOS = 6;

    private final Random random;
    private final String moved;
    private final double step;
    private final Result held;
    private final Model model = new Model("Priced", Scenarios.ofFrequencies(1, 2, 1, 0, 3, 1));
    private final List<Expression> first = new ArrayList<>();
    private final double unit;

    private PricedModel(long seed, String moved, double step, Result held) {
        random = new Random(seed * 7919);
        this.moved = moved;
        this.step = step;
        this.held = held;
        unit = unit(seed);
    }

    /** What the rows are multiplied by. */
    public static double unit(long seed) {
        return new double[] {1, 1, 1e-3, 1e5}[(int) (seed % 4)];
    }

    public static Model of(long seed) {
        return new PricedModel(seed, "", 0, null).build();
    }

    /** With the plan's whole numbers fixed, each chance row as an ordinary one where it is kept, and one row moved. */
    public static Model holding(long seed, Result plan, Name row, double step) {
        return new PricedModel(seed, row.toString(), step, plan).build();
    }

    private Model build() {
        for (int i = 0; i < 4; i++) {
            boolean whole = i == 3 && random.nextBoolean();
            Variable variable = whole ? model.integer("x" + i, 0, 6) : model.real("x" + i, 0, 6);
            if (whole && held != null) {
                double value = held.plan().get(variable.name());
                model.setBounds(variable, value, value);
            }
            first.add(variable);
        }
        Expression cost = combination(false, -1);
        for (int r = 0; r < 3; r++) {
            Expression left = combination(false, 0);
            model.constraint(
                    "plain" + r,
                    row("plain" + r, left, random.nextInt(5) - 2, Expression.constant(3 + random.nextInt(9)), null));
        }
        Expression later = Expression.constant(0);
        if (random.nextBoolean()) {
            later = model.recourse("later", 0, 4);
            cost = cost.plus(model.expect(later.times(draws(1, 4))));
            model.constraint("stage", row("stage", later.minus(first.get(0)), 1, draws(0, 3), null));
        }
        addChance(later);
        cost = cost.plus(measure(combination(true, -2).plus(draws(0, 9))));
        if (random.nextInt(3) == 0) {
            model.constraint(
                    "limit",
                    row("limit", measure(combination(true, 0)), 1, Expression.constant(8 + random.nextInt(9)), null));
        }
        if (random.nextBoolean()) {
            model.minimize("cost", cost.times(1000));
        } else {
            model.maximize("gain", cost.negate());
        }
        return model;
    }

    private void addChance(Expression later) {
        boolean recovers = random.nextInt(3) == 0;
        double[] kept = new double[SCENARIOS];
        Arrays.setAll(kept, s -> held != null && held.isNormal(held.model().chanceConstraint("served"), s) ? 1 : 0);
        Expression where = held == null ? null : Expression.random(kept);
        List<Row> rows = new ArrayList<>();
        for (int r = 1; r <= 2; r++) {
            String name = "served[" + (recovers ? "normal, " : "") + r + "]";
            rows.add(row(name, combination(random.nextBoolean(), 0).plus(later), -1, draws(2, 10), where));
        }
        List<Row> otherwise = recovers
                ? List.of(row(
                        "served[recovery]",
                        combination(false, 0).plus(later),
                        -1,
                        draws(1, 5),
                        where == null ? null : where.negate().plus(1)))
                : List.of();
        if (held == null) {
            model.chance("served", 0.7, rows, otherwise);
        } else {
            model.constraint("kept", rows);
            model.constraint("dropped", otherwise);
        }
    }

    private Expression measure(Expression loss) {
        return switch (random.nextInt(4)) {
            case 0 -> model.cvar(0.6, loss);
            case 1 -> model.expect(Expression.max(loss, Expression.constant(3)));
            case 2 -> model.expect(loss).minus(5).abs();
            default -> model.expect(loss);
        };
    }

    /** At most for a positive sense, at least for a negative, and equal for 0. It counts where the mask is 1. */
    private Row row(String name, Expression left, int sense, Expression right, Expression mask) {
        Expression factor = mask == null ? Expression.constant(1) : mask;
        Expression scaled = left.times(unit).times(factor);
        Expression side = right.times(unit).plus(name.equals(moved) ? step : 0).times(factor);
        return sense > 0 ? scaled.atMost(side) : sense < 0 ? scaled.atLeast(side) : scaled.equalTo(side);
    }

    private Expression combination(boolean varying, int least) {
        Sum sum = new Sum();
        first.forEach(variable ->
                sum.add(variable.times(varying ? draws(least, 4) : Expression.constant(least + random.nextInt(4)))));
        return sum.total();
    }

    private Expression draws(int least, int count) {
        return Expression.random(
                random.ints(SCENARIOS, least, least + count).asDoubleStream().toArray());
    }
}
