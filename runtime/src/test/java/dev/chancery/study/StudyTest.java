package dev.chancery.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Cancellation;
import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Recourse;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.Variable;
import dev.chancery.data.Binder;
import dev.chancery.data.DataSource;
import dev.chancery.data.Declaration;
import dev.chancery.study.Validation.Breach;
import java.io.Serializable;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class StudyTest {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final Plan FOUR = Plan.of(Map.of(Name.of("stock"), 4.0));

    /** States a model over a stock, a random demand and a risk. */
    private interface Rows extends Serializable {
        void add(Model model, Variable stock, Expression demand, double risk);
    }

    private static Study study(Map<String, ?> data, Rows rows) {
        return Study.of(
                () -> source -> {
                    Binder binder =
                            new Binder(source, List.of(Declaration.param("risk"), Declaration.random("demand")));
                    Model model = new Model("Stock", binder.scenarios());
                    rows.add(
                            model,
                            model.real("stock", 0, 1e6),
                            binder.input("demand").random(),
                            binder.input("risk").orElse(0.2).number());
                    return model;
                },
                () -> DataSource.of(data));
    }

    private static Map<String, ?> upTo(int count) {
        return Map.of("demand", IntStream.rangeClosed(1, count).toArray());
    }

    private static void service(Model model, Variable stock, Expression demand, double risk) {
        model.minimize("held", stock);
        model.chance("service", 1 - risk, stock.atLeast(demand));
    }

    @Test
    void theIntervalOfNoFailuresHasAClosedForm() {
        Validation validation =
                study(upTo(4), StudyTest::service).withConfidence(0.9).validate(FOUR);
        assertThat(validation.exact()).isTrue();
        assertThat(validation.chances().get(0).lower()).isCloseTo(Math.pow(0.05, 0.25), within(1e-9));
        assertThat(validation.chances().get(0).upper()).isEqualTo(1);
    }

    @Test
    void unequalProbabilitiesCountAsFewerScenarios() {
        Validation validation = study(
                        Map.of("demand", List.of(1, 2, 9, 9), "frequency", List.of(1, 1, 2, 0)), StudyTest::service)
                .validate(FOUR);
        assertThat(validation.exact()).isFalse();
        assertThat(validation.scenarios()).isEqualTo(3);
        assertThat(validation.effectiveScenarios()).isCloseTo(16.0 / 6, within(1e-9));
        assertThat(validation.chances().get(0).achieved()).isEqualTo(0.5);
    }

    @Test
    void judgesExpectationsOverAllChunks() {
        Validation validation = study(upTo(100_000), (model, stock, demand, risk) -> {
                    model.minimize("short", model.expect(demand.minus(stock)));
                    model.constraint("meanHolds", model.expect(demand).atMost(stock.plus(50_000)));
                    model.constraint("meanFails", model.expect(demand).atMost(stock.plus(49_000)));
                    model.constraint("each", demand.atMost(stock.plus(89_996)));
                })
                .validate(FOUR);
        assertThat(validation.objective()).isCloseTo(49_996.5, within(1e-6));
        assertThat(validation.breaches())
                .containsExactlyInAnyOrder(
                        new Breach(Breach.Kind.CONSTRAINT, Name.of("each"), 0.1),
                        new Breach(Breach.Kind.CONSTRAINT, Name.of("meanFails"), 1));
    }

    @Test
    void keepsTheScenariosTogetherIfARowHoldsTheirMean() {
        Validation validation = study(
                        upTo(100_000),
                        (model, stock, demand, risk) -> model.chance(
                                "near",
                                0.5,
                                demand.minus(model.expect(demand)).abs().atMost(stock)))
                .validate(FOUR);
        assertThat(validation.chances().get(0).achieved()).isEqualTo(8e-5);
    }

    @Test
    void fallsBackOnRecoveryAndNamesWhatStillFails() {
        Rows rows = (model, stock, demand, risk) -> {
            Recourse buy = model.recourse("buy", 0, 2);
            Recourse rush = model.recourse("rush", 0, 3);
            model.minimize("cost", model.expect(buy.plus(rush.times(10))));
            model.chance(
                    "calm",
                    0.5,
                    List.of(stock.plus(buy).atLeast(demand)),
                    List.of(stock.plus(buy).plus(rush).atLeast(demand)));
        };
        Validation covered = study(upTo(8), rows).validate(FOUR);
        assertThat(covered.chances().get(0).achieved()).isEqualTo(0.75);
        assertThat(covered.objective()).isCloseTo((1 + 2 + 12 + 22) / 8.0, within(1e-9));
        Validation broken = study(upTo(10), rows).validate(FOUR);
        assertThat(broken.breaches()).containsExactly(new Breach(Breach.Kind.OTHERWISE, Name.of("calm"), 0.1));
        assertThat(broken.objective()).isNaN();
    }

    @Test
    void wholeNumberedRecourseAgreesWithEnumeration() {
        double[] demands = new Random(5).doubles(1500, 0, 45).toArray();
        Validation validation = study(Map.of("demand", demands), (model, stock, demand, risk) -> {
                    Recourse vans = model.integerRecourse("vans", 0, 4);
                    Recourse trucks = model.integerRecourse("trucks", 0, 3);
                    model.minimize("cost", model.expect(vans.times(4).plus(trucks.times(demand.plus(1)))));
                    model.chance(
                            "moved",
                            0.5,
                            stock.plus(vans.times(3)).plus(trucks.times(7)).atLeast(demand));
                })
                .withExecutor(new Shipping())
                .validate(FOUR);
        double[] costs = Arrays.stream(demands)
                .flatMap(demand -> IntStream.range(0, 20)
                        .filter(k -> 4 + 3 * (k % 5) + 7 * (k / 5) >= demand)
                        .mapToDouble(k -> 4 * (k % 5) + (demand + 1) * (k / 5))
                        .min()
                        .stream())
                .toArray();
        assertThat(validation.chances().get(0).achieved()).isCloseTo(costs.length / 1500.0, within(1e-9));
        assertThat(validation.objective()).isCloseTo(Arrays.stream(costs).sum() / 1500, within(1e-6));
    }

    @Test
    void settlesWholeNumbersWhereBranchingNeverEnds() {
        Validation validation = study(upTo(4), (model, stock, demand, risk) -> {
                    Recourse in = model.integerRecourse("in", 0, FREE);
                    Recourse out = model.integerRecourse("out", 0, FREE);
                    model.minimize("moves", model.expect(in.plus(out)));
                    model.chance("even", 0.5, in.minus(out).times(2).equalTo(demand));
                })
                .validate(FOUR);
        assertThat(validation.chances().get(0).achieved()).isEqualTo(0.5);
        assertThat(validation.objective()).isEqualTo(0.75);
    }

    @Test
    void anUnboundedRecourseHasNoObjectiveButStillHolds() {
        Validation validation = study(upTo(2), (model, stock, demand, risk) -> {
                    Recourse sell = model.recourse("sell", 0, FREE);
                    model.maximize("gain", model.expect(sell));
                    model.chance("sold", 0.5, sell.atLeast(demand));
                })
                .validate(FOUR);
        assertThat(validation.objective()).isNaN();
        assertThat(validation.chances().get(0).achieved()).isEqualTo(1);
    }

    @Test
    void aHoldoutsExpectationsSeeOnlyTheTrainingScenarios() {
        Study study = study(upTo(50), (model, stock, demand, risk) -> {
            model.minimize("held", stock);
            model.constraint("mean", stock.atLeast(model.expect(demand)));
            model.chance("low", 0.1, demand.atMost(model.expect(demand)));
        });
        Holdout holdout = study.holdout(0.3, 7, SolveOptions.defaults());
        double mean = holdout.training().stream().mapToInt(s -> s).average().orElseThrow();
        assertThat(holdout.training())
                .hasSize(35)
                .isEqualTo(study.holdout(0.3, 7, SolveOptions.defaults()).training())
                .isNotEqualTo(study.holdout(0.3, 8, SolveOptions.defaults()).training());
        assertThat(holdout.result().objective()).isCloseTo(mean, within(1e-6)).isNotCloseTo(25.5, within(1e-3));
        long low = IntStream.rangeClosed(1, 50)
                .filter(s -> !holdout.training().contains(s) && s <= mean)
                .count();
        assertThat(holdout.validation().orElseThrow().chances().get(0).achieved())
                .isCloseTo(low / 15.0, within(1e-9));
    }

    @Test
    void aSweepSurvivesSerialisation() {
        Frontier frontier = study(upTo(10), StudyTest::service)
                .withExecutor(new Shipping())
                .frontier(
                        "risk",
                        List.of("0.5", "0", "0.2"),
                        SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(5)));
        assertThat(frontier.points()).extracting(Frontier.Point::objective).containsExactly(5.0, 10.0, 8.0);
    }

    @Test
    void aFrontiersTextStaysTextInCsv() {
        Frontier.Point point =
                new Frontier.Point("=1+1", Status.OPTIMAL, -1, -1, Map.of(Name.of("@x", "a", "b"), 2.0), List.of(), 0);
        assertThat(new Frontier("mode", List.of(point)).toCsv())
                .isEqualTo("mode,status,objective,bound,gap,\"'@x[a, b]\"\n\"'=1+1\",optimal,-1,-1,0,2\n");
    }

    @Test
    @Timeout(60)
    void aStoppedValidationGivesTheScenariosThatItReached() {
        Cancellation signal = new Cancellation();
        AtomicInteger chunks = new AtomicInteger();
        Study study = study(upTo(500_000), (model, stock, demand, risk) -> {
            service(model, stock, demand, risk);
            if (model.scenarios().count() > 1000 && chunks.incrementAndGet() == 2) {
                signal.cancel();
            }
        });
        Validation validation = study.validate(FOUR, SolveOptions.defaults().withCancellation(signal));
        assertThat(validation.scenarios()).isBetween(50_000L, 100_000L);
        assertThat(validation.chances().get(0).achieved()).isCloseTo(4.0 / validation.scenarios(), within(1e-9));
        assertThat(validation.warnings().get(0)).contains("stopped after");

        Validation none = study.validate(FOUR, SolveOptions.defaults().withTimeLimit(Duration.ZERO));
        assertThat(none.scenarios()).isZero();
        assertThat(none.toJson()).contains("stopped before any scenario");
    }

    @Test
    void aCancelledFrontierListsEveryPoint() {
        Cancellation signal = new Cancellation();
        signal.cancel();
        Frontier frontier = study(upTo(10), StudyTest::service)
                .frontier("risk", List.of("0.1", "0.2"), SolveOptions.defaults().withCancellation(signal));
        assertThat(frontier.points())
                .extracting(Frontier.Point::status)
                .containsExactly(Status.UNKNOWN, Status.UNKNOWN);
    }
}
