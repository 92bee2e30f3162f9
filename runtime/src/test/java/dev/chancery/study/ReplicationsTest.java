package dev.chancery.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Cancellation;
import dev.chancery.Expression;
import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Recourse;
import dev.chancery.SolveOptions;
import dev.chancery.StopReason;
import dev.chancery.Variable;
import dev.chancery.data.Binder;
import dev.chancery.data.DataSource;
import dev.chancery.data.Declaration;
import dev.chancery.data.Distribution;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The models draw from the uniform distribution on 0..100, so that their true optima have closed forms. */
class ReplicationsTest {
    private static final int SEEDS = 200;

    private interface Rows extends Serializable {
        void add(Model model, Variable stock, List<Expression> demands);
    }

    private static Study study(int samples, long seed, Rows rows) {
        List<String> names = List.of("north", "south", "east");
        return Study.of(
                        () -> source -> {
                            Binder binder = new Binder(
                                    source,
                                    names.stream().map(Declaration::drawn).toList());
                            Model model = new Model("Stock", binder.scenarios());
                            Distribution uniform = Distribution.uniform(
                                    index -> Expression.constant(0), index -> Expression.constant(100));
                            rows.add(
                                    model,
                                    model.real("stock", 0, 1000),
                                    names.stream()
                                            .map(name -> binder.input(name)
                                                    .orDrawn(uniform)
                                                    .random())
                                            .toList());
                            return model;
                        },
                        () -> DataSource.empty().withSamples(samples, seed))
                .withDraws(2000);
    }

    /** The true optimum is 80. */
    private static void service(Model model, Variable stock, List<Expression> demands) {
        model.minimize("held", stock);
        model.chance("service", 0.8, stock.atLeast(demands.get(0)));
    }

    /** A stock x earns 3 x - x^2 / 50 on average, which is 112.5 at 75. */
    private static void newsvendor(Model model, Variable stock, List<Expression> demands) {
        model.maximize(
                "profit",
                model.expect(Expression.min(stock, demands.get(0))).times(4).minus(stock));
    }

    private static List<Replications> overSeeds(int samples, int count, Rows rows) {
        return IntStream.range(0, SEEDS)
                .parallel()
                .mapToObj(seed -> study(samples, seed, rows).withConfidence(0.8).replicate(count))
                .toList();
    }

    /** A confidence of 0.8 fails this with a probability of about 1 in 1,000. */
    private static long assertCovered(List<Replications> runs, Predicate<Replications> right) {
        long covered = runs.stream().filter(right).count();
        assertThat(covered)
                .isGreaterThanOrEqualTo(BinomialDistribution.of(SEEDS, 0.8).inverseCumulativeProbability(0.001));
        return covered;
    }

    private static double stock(Replications found) {
        return found.result().value(found.result().model().variable("stock"));
    }

    @Test
    void theOrderRuleCoversAsOftenAsItsFormulaSays() {
        List<Replications> runs = overSeeds(50, 8, ReplicationsTest::service);
        double hope = BinomialDistribution.of(50, 0.2).cumulativeProbability(10);
        assertThat(runs)
                .allMatch(
                        found -> found.optimum().rank() == 3 && found.optimum().rule() == TrueOptimum.Rule.ORDER);
        double expected = SEEDS * BinomialDistribution.of(8, hope).survivalProbability(2);
        assertThat((double) assertCovered(runs, found -> found.optimum().bound() <= 80))
                .isCloseTo(expected, within(12.0));
        assertThat(runs).filteredOn(Replications::met).hasSizeGreaterThan(SEEDS - 5);
        assertCovered(runs, found -> !found.met() || stock(found) >= 80);
    }

    /** Each of three constraints holds with x / 100. At their own levels a sample would hardly ever admit 80. */
    @Test
    void severalChanceConstraintsAreLoosenedUntilTheBoundHolds() {
        List<Replications> runs = overSeeds(50, 4, (model, stock, demands) -> {
            model.minimize("held", stock);
            demands.forEach(
                    demand -> model.chance(Name.of("service", demands.indexOf(demand)), 0.8, stock.atLeast(demand)));
        });
        assertCovered(runs, found -> found.optimum().bound() <= 80);
        assertThat(runs).allMatch(found -> found.optimum().bound() > 55);
        assertCovered(runs, found -> !found.met() || stock(found) >= 80);
    }

    @Test
    void aValueAtRiskIsBoundedByOrder() {
        List<Replications> runs = overSeeds(
                40,
                5,
                (model, stock, demands) -> model.minimize(
                        "worst", model.valueAtRisk(0.9, demands.get(0).plus(stock))));
        assertCovered(runs, found -> found.optimum().bound() <= 90);
        assertThat(runs)
                .allMatch(found -> found.optimum().bound() > 70
                        && Double.isNaN(found.optimum().planLimit()));
    }

    @Test
    void theMeanRuleCoversAnExpectedProfitAndThePlansLimitItsOwn() {
        List<Replications> runs = overSeeds(30, 6, ReplicationsTest::newsvendor);
        assertThat(runs).allMatch(found -> found.met() && found.optimum().rule() == TrueOptimum.Rule.MEAN);
        assertThat(assertCovered(runs, found -> found.optimum().bound() >= 112.5))
                .isLessThan(SEEDS);
        assertCovered(
                runs, found -> found.optimum().planLimit() <= 3 * stock(found) - stock(found) * stock(found) / 50);
    }

    /** At 50 the distance is uniform on 0..50, and its worst fifth has the mean 45. */
    @Test
    void theMeanRuleCoversACvar() {
        List<Replications> runs = overSeeds(
                30,
                4,
                (model, stock, demands) -> model.minimize(
                        "off", model.cvar(0.8, stock.minus(demands.get(0)).abs())));
        assertCovered(runs, found -> found.optimum().bound() <= 45);
        assertThat(runs).allMatch(found -> found.optimum().bound() > 30);
    }

    /** Luedtke and Ahmed's ten samples at the model's own level, each of which bounds the optimum about half of the time. */
    @ParameterizedTest
    @CsvSource({"0.999, 1", "0.989, 2", "0.945, 3", "0.828, 4"})
    void tenSamplesGiveThePapersRanks(double confidence, int rank) {
        TrueOptimum optimum = study(10_000, 1, ReplicationsTest::service)
                .withConfidence(confidence)
                .replicate(10)
                .optimum();
        assertThat(optimum.rank()).isEqualTo(rank);
        assertThat(optimum.bound())
                .isEqualTo(optimum.bounds().stream().sorted().toList().get(rank - 1));
    }

    @Test
    void theMeanRuleIsStudentsInterval() {
        TrueOptimum optimum =
                study(30, 1, ReplicationsTest::newsvendor).replicate(2).optimum();
        double one = optimum.bounds().get(0);
        double other = optimum.bounds().get(1);
        assertThat(optimum.bound()).isCloseTo((one + other) / 2 + 6.313752 * Math.abs(one - other) / 2, within(1e-4));
    }

    /** The CVaR approximation asks for about 90, and proves nothing of the kind. */
    @Test
    void plansThatAreNotProvedDoNotMakeTheBound() {
        Replications found = study(500, 1, (model, stock, demands) -> {
                    Variable other = model.real("other", 0, 1000);
                    model.minimize("held", stock.plus(other.times(2)));
                    model.chance(
                            "service",
                            0.8,
                            stock.times(Expression.constant(100)
                                            .dividedBy(demands.get(0).plus(1)))
                                    .plus(other.times(1e-3))
                                    .atLeast(100));
                })
                .replicate(5, SolveOptions.defaults().withMethod(Method.CVAR));
        assertThat(found.result().objective()).isGreaterThan(85);
        assertThat(found.optimum().bound()).isLessThanOrEqualTo(81);
        assertThat(found.warnings()).anyMatch(warning -> warning.startsWith("5 of the 5 replications stopped"));
    }

    @Test
    void aCancellationLeavesNoBoundAndNoClaim() {
        Cancellation signal = new Cancellation();
        JobExecutor cancelling = new JobExecutor() {
            @Override
            public <T extends Serializable> List<T> runAll(List<? extends Job<T>> jobs) {
                signal.cancel();
                return JobExecutor.threads(1).runAll(jobs);
            }

            @Override
            public int parallelism() {
                return 1;
            }
        };
        Replications found = study(30, 1, ReplicationsTest::newsvendor)
                .withExecutor(cancelling)
                .replicate(3, SolveOptions.defaults().withCancellation(signal));
        assertThat(found.optimum().bound()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(found.met()).isFalse();
        assertThat(found.result().stopReason()).isEqualTo(StopReason.CANCELLED);
    }

    @Test
    void theOutcomeDoesNotDependOnTheExecutor() {
        Rows twoStage = (model, stock, demands) -> {
            Recourse sold = model.recourse("sold", 0, 1000);
            model.constraint("limits", sold.atMost(stock), sold.atMost(demands.get(0)));
            model.maximize("profit", model.expect(sold).times(4).minus(stock));
        };
        for (Rows rows : List.<Rows>of(ReplicationsTest::service, twoStage)) {
            Replications here = study(60, 3, rows).replicate(7);
            Replications shipped =
                    study(60, 3, rows).withExecutor(new Shipping()).replicate(7);
            assertThat(shipped.optimum()).isEqualTo(here.optimum());
            assertThat(shipped.validation()).isEqualTo(here.validation());
            assertThat(stock(shipped)).isEqualTo(stock(here));
        }
    }

    @Test
    void aRowThatMustAlwaysHoldMakesTheGreatestBoundCertainAndNoPlanSafe() {
        Replications found = study(20, 1, (model, stock, demands) -> {
                    model.minimize("held", stock);
                    model.constraint("all", stock.atLeast(demands.get(0)));
                })
                .replicate(3);
        assertThat(found.optimum().bound())
                .isEqualTo(Collections.max(found.optimum().bounds()))
                .isLessThan(100);
        assertThat(found.met()).isFalse();
        assertThat(found.warnings()).anyMatch(warning -> warning.startsWith("The constraint all fails"));
    }

    private static void assertRefused(String cause, Rows rows) {
        assertThatThrownBy(() -> study(30, 1, rows).replicate(3))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void modelsForWhichNeitherRuleHoldsAreRefused() {
        assertRefused("service counts scenarios", (model, stock, demands) -> {
            model.minimize("cost", model.expect(demands.get(1).times(stock)));
            model.chance("service", 0.8, stock.atLeast(demands.get(0)));
        });
        assertRefused("short depends on the sample as a whole", (model, stock, demands) -> {
            model.minimize("held", stock);
            model.constraint(
                    "short", model.cvar(0.9, demands.get(0).minus(stock)).atMost(0));
        });
        assertRefused("service depends on the sample as a whole", (model, stock, demands) -> {
            model.minimize("held", stock);
            model.chance("service", 0.8, stock.atLeast(demands.get(0).minus(model.expect(demands.get(0)))));
        });
        assertRefused(
                "may overrate",
                (model, stock, demands) -> model.minimize(
                        "off", stock.minus(model.expect(demands.get(0))).abs()));
        assertRefused(
                "may overrate",
                (model, stock, demands) -> model.minimize("off", stock.minus(model.cvar(0.9, demands.get(0)))));
        assertRefused(
                "may overrate",
                (model, stock, demands) -> model.minimize(
                        "off", stock.plus(model.expect(demands.get(0)).squared())));
        assertRefused("a variable's bound", (model, stock, demands) -> {
            model.setBounds(stock, model.expect(demands.get(0)).value(), 1000);
            model.minimize("held", stock);
        });
        assertRefused(
                "no objective", (model, stock, demands) -> model.chance("service", 0.8, stock.atLeast(demands.get(0))));
        assertThatThrownBy(() -> study(30, 1, ReplicationsTest::service).replicate(1))
                .hasMessageContaining("Give 2 to");
    }
}
