package dev.chancery.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.Expression;
import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.Sum;
import dev.chancery.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Seeded models with dozens of columns and data as it comes, one for each route at a size where the default takes it.
 * Few scenarios may be dropped, so that the dropped sets can be enumerated.
 */
public final class RouteModel {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** A kind of model, and what the result's method then names. */
    public enum Kind {
        BLEND("box search", 14, 2),
        LOT_SIZING("priced drops", 10, 2),
        WIDE_BLEND("incumbent tightening", 10, 2),
        SELECTION("scenario-free", 10, 1),
        LEAST_CVAR("cutting planes", 160, 0),
        CVAR_LIMIT("cutting planes", 120, 0),
        SMALL_CVAR("deterministic equivalent", 60, 0),
        NEWSVENDOR("compact simple recourse", 40, 0),
        SUPPLY("decomposition", 32, 1),
        SMALL_SUPPLY("deterministic equivalent", 10, 2),
        LINEAR("deterministic", 1, 0);

        public final String method;
        final int scenarios;
        final int drops;

        Kind(String method, int scenarios, int drops) {
            this.method = method;
            this.scenarios = scenarios;
            this.drops = drops;
        }
    }

    private final Kind kind;
    private final SplittableRandom random;
    private final Units units;
    private final Model model;
    private final Sum cost = new Sum();

    /** If given, these scenarios are dropped and the others kept, so that no chance constraint is left. */
    private final @Nullable BitSet dropped;

    private RouteModel(Kind kind, long seed, Units units, @Nullable BitSet dropped) {
        this.kind = kind;
        this.units = units;
        this.dropped = dropped;
        random = new SplittableRandom(seed);
        model = new Model(kind.name(), Scenarios.equallyLikely(kind.scenarios));
        switch (kind) {
            case BLEND -> blend(24, 3, true);
            case WIDE_BLEND -> blend(410, 6, true);
            case LINEAR -> blend(60, 30, false);
            case LOT_SIZING -> lotSizing();
            case SELECTION -> selection();
            case LEAST_CVAR, CVAR_LIMIT, SMALL_CVAR -> portfolio();
            case NEWSVENDOR -> newsvendor();
            case SUPPLY -> supply(6, 8);
            case SMALL_SUPPLY -> supply(4, 5);
        }
        model.minimize("cost", cost.total().times(units.objective()));
    }

    public static Model build(Kind kind, long seed, Units units) {
        return new RouteModel(kind, seed, units, null).model;
    }

    /** The least over all dropped sets of the textbook program that is left, in natural units. */
    public static double optimum(Kind kind, long seed) {
        return optimum(kind, seed, new BitSet(), 0);
    }

    private static double optimum(Kind kind, long seed, BitSet dropped, int from) {
        if (dropped.cardinality() == kind.drops) {
            Result result = new RouteModel(kind, seed, Units.natural(), dropped)
                    .model.solve(SolveOptions.defaults().withGap(0).withMethod(Method.BIG_M));
            assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
            return result.hasSolution() ? result.objective() : NONE;
        }
        double best = NONE;
        for (int s = from; s < kind.scenarios; s++) {
            dropped.set(s);
            best = Math.min(best, optimum(kind, seed, dropped, s + 1));
            dropped.clear(s);
        }
        return best;
    }

    private Expression noisy(double mean, double deviation) {
        double[] values = new double[kind.scenarios];
        Arrays.setAll(values, s -> mean + deviation * random.nextGaussian());
        return Expression.random(values);
    }

    private void always(Expression body) {
        model.constraint("always", units.row(body).atLeast(0));
    }

    private void mostly(List<Expression> bodies) {
        if (dropped == null) {
            double level = 1 - kind.drops / (double) kind.scenarios;
            model.chance(
                    "mostly",
                    level,
                    bodies.stream().map(body -> units.row(body).atLeast(0)).toList());
        } else {
            Expression kept = Expression.random(IntStream.range(0, kind.scenarios)
                    .mapToDouble(s -> dropped.get(s) ? 0 : 1)
                    .toArray());
            bodies.forEach(body -> always(kept.times(body)));
        }
    }

    /** Tonnes of ingredients whose contents are a few percent, at prices in the thousands. */
    private void blend(int ingredients, int nutrients, boolean uncertain) {
        List<Sum> contents = Stream.generate(Sum::new).limit(nutrients).toList();
        for (int i = 0; i < ingredients; i++) {
            Expression tonnes = units.real(model, 0, i % 3 == 0 ? NONE : 4000);
            cost.add(random.nextDouble(2e3, 9e3), tonnes);
            for (Sum content : contents) {
                double mean = random.nextDouble(0.002, 0.05);
                content.add(uncertain ? noisy(mean, 0.2 * mean).times(tonnes) : tonnes.times(mean));
            }
        }
        List<Expression> rows = contents.stream()
                .map(content -> content.total().minus(random.nextDouble(300, 600)))
                .toList();
        if (uncertain) {
            mostly(rows);
        } else {
            rows.forEach(this::always);
        }
    }

    /** Demand in the hundreds of thousands, and set-ups that cost millions. */
    private void lotSizing() {
        List<Expression> stocks = new ArrayList<>();
        Expression stock = Expression.constant(0);
        for (int t = 0; t < 12; t++) {
            Expression make = units.real(model, 0, NONE);
            Variable setUp = model.binary(Name.of("setUp", t));
            always(setUp.times(9e5).minus(make));
            stock = stock.plus(make).minus(noisy(2e5, 4e4));
            stocks.add(stock);
            cost.add(random.nextDouble(2e6, 5e6), setUp).add(random.nextDouble(8, 12) + 12 - t, make);
        }
        mostly(stocks);
    }

    /** Projects worth millions, of which most are too dear, under a budget with uncertain costs. */
    private void selection() {
        Sum spent = new Sum();
        for (int i = 0; i < 405; i++) {
            Variable chosen = model.binary(Name.of("chosen", i));
            double price = random.nextDouble(1e6, 9e6);
            spent.add(noisy(price, 0.1 * price).times(chosen));
            cost.add(-price * (i < 14 ? random.nextDouble(1, 1.5) : 0.05), chosen);
        }
        mostly(List.of(Expression.constant(3e7).minus(spent.total())));
    }

    /** Daily returns of about 1%. */
    private void portfolio() {
        Expression market = noisy(0, 0.006);
        Sum gain = new Sum();
        Sum invested = new Sum();
        for (int i = 0; i < 30; i++) {
            Expression share = units.real(model, kind == Kind.LEAST_CVAR && i % 2 == 0 ? -NONE : 0, NONE);
            gain.add(market.times(random.nextDouble(0.3, 1.5))
                    .plus(noisy(0.0005, 0.01))
                    .times(share));
            invested.add(share);
        }
        model.constraint("all", units.row(invested.total().minus(1)).equalTo(0));
        Expression risk = model.cvar(0.95, gain.total().negate());
        if (kind == Kind.CVAR_LIMIT) {
            always(Expression.constant(0.014).minus(risk));
        }
        cost.add(kind == Kind.CVAR_LIMIT ? model.expect(gain.total()).negate() : risk);
    }

    /** Orders in the millions at prices of a cent. */
    private void newsvendor() {
        Sum ordered = new Sum();
        for (int i = 0; i < 24; i++) {
            Expression order = units.real(model, 0, NONE);
            Expression lost =
                    Expression.max(Expression.constant(0), noisy(3e6, 1e6).minus(order));
            cost.add(random.nextDouble(0.01, 0.02), order).add(random.nextDouble(0.03, 0.08), model.expect(lost));
            ordered.add(order);
        }
        always(Expression.constant(6e7).minus(ordered.total()));
    }

    /** Capacities that cost millions each, and shipments once the demand is known. */
    private void supply(int plants, int markets) {
        List<Sum> received = Stream.generate(Sum::new).limit(markets).toList();
        Sum freight = new Sum();
        for (int p = 0; p < plants; p++) {
            Expression capacity = units.real(model, 0, 400);
            Sum sent = new Sum();
            for (Sum market : received) {
                Expression shipped = units.recourse(model, 0, NONE);
                sent.add(shipped);
                market.add(shipped);
                freight.add(random.nextDouble(1e5, 9e5), shipped);
            }
            always(capacity.minus(sent.total()));
            cost.add(random.nextDouble(1e6, 2e6), capacity);
        }
        cost.add(model.expect(freight.total()));
        mostly(received.stream()
                .map(market -> market.total().minus(noisy(50, 10)))
                .toList());
    }
}
