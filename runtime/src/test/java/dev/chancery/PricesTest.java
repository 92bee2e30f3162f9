package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.solver.sensitivity.ShadowPrices;
import dev.chancery.testing.PricedModel;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PricesTest {
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0);

    /** The least cost is piecewise linear, so a difference is exact unless a kink lies within its step. */
    @Test
    void pricesAgreeWithFiniteDifferences() {
        int nonZero = 0;
        int blocked = 0;
        for (long seed = 0; seed < Long.getLong("seeds", 160); seed++) {
            Result plan = PricedModel.of(seed).solve(EXACT).withPrices();
            for (RowOutcome row : plan.rows()) {
                double scale = plan.model().objectiveName().orElseThrow().equals("cost") ? 1000 : 1;
                double price = row.price() * PricedModel.unit(seed) / scale;
                double slope = slope(seed, plan, row, 0.02) / scale;
                slope = Math.abs(slope - price) < 1e-3 || slope == price
                        ? slope
                        : slope(seed, plan, row, 0.001) / scale;
                assertThat(price)
                        .as("seed %d, %s", seed, row)
                        .isCloseTo(slope, within(5e-3 * Math.max(1, Double.isFinite(slope) ? Math.abs(slope) : 0)));
                assertThat(row.price() == 0 || row.slack() < 1e-4 * PricedModel.unit(seed))
                        .as("seed %d, %s", seed, row)
                        .isTrue();
                nonZero += Double.isFinite(price) && price != 0 ? 1 : 0;
                blocked += Double.isInfinite(price) ? 1 : 0;
            }
        }
        assertThat(nonZero).isGreaterThan(100);
        assertThat(blocked).isPositive();
    }

    private static double slope(long seed, Result plan, RowOutcome row, double step) {
        Result moved = PricedModel.holding(seed, plan, row.name(), step * PricedModel.unit(seed))
                .solve(EXACT);
        double impossible = plan.model().objectiveName().orElseThrow().equals("cost")
                ? Double.POSITIVE_INFINITY
                : Double.NEGATIVE_INFINITY;
        return moved.hasSolution() ? (moved.objective() - plan.objective()) / step : impossible;
    }

    /** Two limits bind at once, so more of either alone gains nothing, though any pair of multipliers sums to 3. */
    @Test
    void aDegenerateOptimumGetsTheSlopeToTheRight() {
        Model model = new Model("Twice");
        Variable made = model.real("made", 0, 100);
        Variable bought = model.real("bought", 0, 100);
        model.minimize("cost", made.times(2).plus(bought.times(5)));
        model.constraint("room", made.atMost(20));
        model.constraint("staff", made.atMost(20));
        model.constraint("need", made.plus(bought).atLeast(20));
        model.constraint("again", made.plus(bought).atLeast(20));
        assertThat(model.solve().rows()).extracting(RowOutcome::price).containsExactly(0.0, 0.0, 5.0, 5.0);
    }

    @Test
    void wholeNumbersAreHeld() {
        Model model = new Model("Vans");
        Variable vans = model.integer("vans", 0, 9);
        Variable load = model.real("load", 0, 99);
        model.minimize("cost", vans.times(7).plus(load));
        model.constraint("fits", load.atMost(vans.times(10)));
        model.constraint("need", load.atLeast(20));
        model.constraint("fleet", vans.atMost(5));
        Result result = model.solve();
        assertThat(result.rows())
                .containsExactly(
                        new RowOutcome(Name.of("fits"), 0, 0),
                        new RowOutcome(Name.of("need"), 0, Double.POSITIVE_INFINITY),
                        new RowOutcome(Name.of("fleet"), 3, 0));
        assertThat(result.toJson()).contains("\"need\":{\"slack\":0.0,\"price\":null,\"blocked\":true}");
    }

    /** The third of four losses is the value at risk, and it is 3 for each unit. */
    @Test
    void aValueAtRiskHoldsItsWorstScenarios() {
        Model model = new Model("Tail", Scenarios.equallyLikely(4));
        Variable held = model.real("held", 0, 100);
        model.maximize("gain", held);
        model.constraint(
                "risk",
                model.valueAtRisk(0.75, held.times(Expression.random(1, 2, 3, 9)))
                        .atMost(6));
        Result result = model.solve();
        assertThat(result.rows("risk").get(0).price()).isCloseTo(1.0 / 3, within(1e-9));
        assertThat(result.risks()).containsExactly(new RiskOutcome(Name.of("risk"), "value_at_risk", 0.75, 6, 6));
    }

    /** With many scenarios the tail is left to planes. Without a bound on the total, gain is in proportion to the limit. */
    @Test
    void aLimitOnManyScenariosHasItsPrice() {
        Random random = new Random(5);
        Model model = new Model("Fund", Scenarios.equallyLikely(2000));
        Sum gain = new Sum();
        for (int i = 0; i < 8; i++) {
            gain.add(model.real(Name.of("held", i), 0, 1e4)
                    .times(Expression.random(DoubleStream.generate(() -> 0.2 + random.nextGaussian())
                            .limit(2000)
                            .toArray())));
        }
        model.maximize("gain", model.expect(gain.total()));
        model.constraint("tail", model.cvar(0.95, gain.total().negate()).atMost(10));
        Result result = model.solve(EXACT).withPrices();
        assertThat(result.rows("tail").get(0).price()).isCloseTo(result.objective() / 10, within(1e-4));
    }

    @Test
    void pricesThatWereNotFoundSaySo() {
        Model model = new Model("Late", Scenarios.equallyLikely(30_000));
        Variable stock = model.real("stock", 0, 10);
        model.minimize("cost", stock);
        Recourse sold = model.recourse("sold", 0, 10);
        model.constraint("has", sold.atMost(stock));
        model.constraint(
                "wants",
                sold.atLeast(Expression.random(new Random(1).doubles(30_000).toArray())));
        Answer answer = Inside.of(model.solve());
        Answer hurried = answer.withPrices(ShadowPrices.inPassing(answer, 0));
        assertThat(hurried.rows()).extracting(RowOutcome::price).containsExactly(Double.NaN, Double.NaN);
        assertThat(hurried.notesWithPrices()).singleElement().asString().contains("2 rows", "--prices");
    }
}
