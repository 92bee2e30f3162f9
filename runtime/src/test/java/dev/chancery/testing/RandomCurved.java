package dev.chancery.testing;

import dev.chancery.Assumption;
import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small seeded model with squares, spreads, moments and implications. Its optimum comes from no solver: every choice of
 * binaries and kept scenarios is tried, and the two real decisions are found by nested golden sections.
 */
public final class RandomCurved {
    private static final int SCENARIOS = 4;
    private static final double BOX = 6;
    private static final double PENALTY = 1e5;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** The quantile of the standard normal distribution at 0.9, from a table. */
    private static final double NORMAL_90 = 1.2815515655446004;

    /** What a model has besides linear rows. */
    public enum Form {
        SQUARES,
        MOMENTS,
        IMPLICATIONS,
        CHANCE,
        LIKELIEST
    }

    private final Random random;
    private final Set<Form> forms;
    private final double[] probabilities;
    private final Affine linearCost;
    private final List<Term> costs = new ArrayList<>();
    private final List<Limit> always = new ArrayList<>();
    private final List<Limit> event = new ArrayList<>();
    private final Affine assumed;
    private final Assumption assumption;

    /** Whether the box is stated inside a maximum, from which no M follows. */
    private final boolean hidesBounds;

    /** The point is x, y and the two binaries. */
    private record Affine(double[][] factors) {
        double at(double[] point, int scenario) {
            return Vectors.dot(point, factors[scenario]) + factors[scenario][point.length];
        }

        Expression in(List<Expression> decisions) {
            Sum sum = new Sum();
            for (int j = 0; j <= decisions.size(); j++) {
                int column = j;
                double[] values = Vectors.of(SCENARIOS, s -> factors[s][column]);
                Expression factor = Vectors.min(values) == Vectors.max(values)
                        ? Expression.constant(values[0])
                        : Expression.random(values);
                sum.add(j < decisions.size() ? factor.times(decisions.get(j)) : factor);
            }
            return sum.total();
        }
    }

    /** A convex function, as a model states it and as arithmetic. */
    private record Term(
            BiFunction<Model, List<Expression>, Expression> stated, ToDoubleBiFunction<double[], Integer> value) {}

    /** A term that is at most 0 while a binary, unless that is -1, has a value. */
    private record Limit(Term term, int binary, boolean value) {}

    public RandomCurved(int seed, Set<Form> forms) {
        random = new Random(31L * seed + 7);
        this.forms = forms;
        double[] weights = Vectors.of(SCENARIOS, s -> seed % 2 == 0 ? 1 : 1 + random.nextInt(3));
        probabilities = Vectors.scaled(1 / Vectors.sum(weights), weights);
        linearCost = affine(false);
        for (int k = 0; forms.contains(Form.SQUARES) && k < 2; k++) {
            costs.add(convex());
        }
        always.add(limit(random.nextBoolean()));
        always.add(limit(false));
        for (int k = 0; k < 2 && (forms.contains(Form.CHANCE) || forms.contains(Form.LIKELIEST)); k++) {
            event.add(limit(true));
        }
        assumed = affine(true);
        assumption = Assumption.values()[random.nextInt(2)];
        hidesBounds = forms.contains(Form.IMPLICATIONS) && random.nextBoolean();
    }

    private Affine affine(boolean varies) {
        double[] shared = Vectors.of(
                5, j -> j < 2 ? (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(3)) : random.nextInt(7) - 3);
        int first = !varies ? 5 : random.nextBoolean() ? 0 : 4;
        return new Affine(Stream.generate(() ->
                        Vectors.of(5, j -> shared[j] + (j >= first ? random.nextInt(7) - 3 : 0)))
                .limit(SCENARIOS)
                .toArray(double[][]::new));
    }

    private double mean(IntToDoubleFunction value) {
        return Vectors.dot(probabilities, Vectors.of(SCENARIOS, value));
    }

    private double variance(Affine body, double[] point) {
        double centre = mean(s -> body.at(point, s));
        return mean(s -> Math.pow(body.at(point, s) - centre, 2));
    }

    private Term convex() {
        Affine a = affine(false);
        Affine b = affine(false);
        Affine r = affine(true);
        return switch (random.nextInt(7)) {
            case 0 -> new Term((model, v) -> a.in(v).squared(), (p, s) -> Math.pow(a.at(p, 0), 2));
            case 1 ->
                new Term(
                        (model, v) -> Expression.product(a.in(v), a.in(v).plus(b.in(v)))
                                .plus(b.in(v).squared()),
                        (p, s) -> a.at(p, 0) * (a.at(p, 0) + b.at(p, 0)) + Math.pow(b.at(p, 0), 2));
            case 2 -> new Term((model, v) -> model.variance(r.in(v)), (p, s) -> variance(r, p));
            case 3 -> new Term((model, v) -> model.stdev(r.in(v)), (p, s) -> Math.sqrt(variance(r, p)));
            case 4 ->
                new Term((model, v) -> model.expect(r.in(v).squared()), (p, s) -> mean(t -> Math.pow(r.at(p, t), 2)));
            case 5 ->
                new Term(
                        (model, v) -> model.expect(
                                Expression.max(Expression.constant(0), r.in(v)).squared()),
                        (p, s) -> mean(t -> Math.pow(Math.max(0, r.at(p, t)), 2)));
            default ->
                new Term(
                        (model, v) -> model.expect(r.in(v).squared())
                                .minus(model.expect(r.in(v)).squared()),
                        (p, s) -> variance(r, p));
        };
    }

    private Limit limit(boolean varies) {
        Affine side = affine(varies);
        Term term = new Term((model, v) -> side.in(v).minus(0.37), (p, s) -> side.at(p, s) - 0.37);
        if (forms.contains(Form.SQUARES) && random.nextInt(3) == 0) {
            Affine base = affine(varies);
            Term curve = varies
                    ? new Term((model, v) -> base.in(v).squared(), (p, s) -> Math.pow(base.at(p, s), 2))
                    : convex();
            term = new Term(
                    (model, v) -> side.in(v)
                            .plus(curve.stated().apply(model, v).times(0.25))
                            .minus(6.1),
                    (p, s) -> side.at(p, s) + curve.value().applyAsDouble(p, s) / 4 - 6.1);
        }
        return new Limit(term, forms.contains(Form.IMPLICATIONS) ? random.nextInt(3) - 1 : -1, random.nextBoolean());
    }

    public Model build() {
        return build(1, 0);
    }

    /** With the real decisions, the rows and the cost in a unit, and the first row eased by so much. */
    public Model build(double unit, double easing) {
        Model model = new Model("Curved", Scenarios.ofProbabilities(probabilities));
        double bound = hidesBounds ? Double.POSITIVE_INFINITY : BOX * unit;
        List<Variable> binaries = List.of(model.binary("a"), model.binary("b"));
        Expression x = model.real("x", -bound, bound).dividedBy(unit);
        Expression y = model.real("y", -bound, bound).dividedBy(unit);
        List<Expression> decisions = List.of(x, y, binaries.get(0), binaries.get(1));
        BiFunction<Limit, Double, Row> row = (limit, room) -> {
            Row plain =
                    limit.term().stated().apply(model, decisions).times(unit).atMost(room);
            return limit.binary() < 0 ? plain : plain.onlyIf(binaries.get(limit.binary()), limit.value());
        };
        model.constraint("first", row.apply(always.get(0), easing));
        model.constraint("second", row.apply(always.get(1), 0.0));
        if (hidesBounds) {
            model.constraint("box", Expression.max(x.abs(), y.abs()).atMost(BOX));
        }
        if (forms.contains(Form.MOMENTS)) {
            model.chanceUnder(
                    assumption,
                    "assumed",
                    0.9,
                    assumed.in(decisions).times(unit).atMost(7 * unit));
        }
        List<Row> rows = event.stream().map(limit -> row.apply(limit, 0.0)).toList();
        if (forms.contains(Form.LIKELIEST)) {
            model.maximizeProbability("kept", rows);
            return model;
        }
        model.chance("kept", 0.6, rows);
        Sum cost = new Sum().add(linearCost.in(decisions));
        costs.forEach(term -> cost.add(term.stated().apply(model, decisions)));
        model.minimize("cost", cost.total().times(unit));
        return model;
    }

    /** In the unit 1; infinite if there is no plan. */
    public double optimum() {
        boolean likeliest = forms.contains(Form.LIKELIEST);
        double best = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice < 4 << SCENARIOS; choice++) {
            int kept = choice >> 2;
            double share = mean(s -> (kept >> s) & 1);
            if (likeliest ? -share < best : event.isEmpty() ? kept == 0 : share >= 0.6 - 1e-9 && isLeast(kept, share)) {
                double[] point = {0, 0, choice & 1, (choice >> 1) & 1};
                least(point, 0, p -> (likeliest ? 0 : cost(p)) + PENALTY * violation(p, kept));
                best = violation(point, kept) < 1e-7 ? Math.min(best, likeliest ? -share : cost(point)) : best;
            }
        }
        return likeliest && Double.isFinite(best) ? 0 - best : best;
    }

    private boolean isLeast(int kept, double share) {
        return IntStream.range(0, SCENARIOS)
                .noneMatch(s -> ((kept >> s) & 1) == 1 && share - probabilities[s] >= 0.6 - 1e-9);
    }

    private double cost(double[] point) {
        double sum = linearCost.at(point, 0);
        for (Term term : costs) {
            sum += term.value().applyAsDouble(point, 0);
        }
        return sum;
    }

    private double violation(double[] point, int kept) {
        double worst = 0;
        for (int s = 0; s < SCENARIOS; s++) {
            worst = Math.max(
                    worst, Math.max(worst(always, point, s), ((kept >> s) & 1) == 1 ? worst(event, point, s) : 0));
        }
        double deviations = assumption == Assumption.NORMAL ? NORMAL_90 : 3;
        return forms.contains(Form.MOMENTS)
                ? Math.max(
                        worst, mean(s -> assumed.at(point, s)) + deviations * Math.sqrt(variance(assumed, point)) - 7)
                : worst;
    }

    private static double worst(List<Limit> limits, double[] point, int scenario) {
        double worst = 0;
        for (Limit limit : limits) {
            if (limit.binary() < 0 || (point[2 + limit.binary()] == 1) == limit.value()) {
                worst = Math.max(worst, limit.term().value().applyAsDouble(point, scenario));
            }
        }
        return worst;
    }

    /** Moves the real decisions from this one on to where a convex function is least, and returns its value. */
    private static double least(double[] point, int decision, ToDoubleFunction<double[]> function) {
        if (decision == 2) {
            return function.applyAsDouble(point);
        }
        DoubleUnaryOperator at = value -> {
            point[decision] = value;
            return least(point, decision + 1, function);
        };
        double low = -BOX;
        double high = BOX;
        double left = at.applyAsDouble(high - GOLDEN * (high - low));
        double right = at.applyAsDouble(low + GOLDEN * (high - low));
        while (high - low > (decision == 0 ? 1e-9 : 1e-13)) {
            if (left < right) {
                high = low + GOLDEN * (high - low);
                right = left;
                left = at.applyAsDouble(high - GOLDEN * (high - low));
            } else {
                low = high - GOLDEN * (high - low);
                left = right;
                right = at.applyAsDouble(low + GOLDEN * (high - low));
            }
        }
        return at.applyAsDouble((low + high) / 2);
    }
}
