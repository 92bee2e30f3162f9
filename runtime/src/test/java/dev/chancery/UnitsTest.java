package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.chancery.testing.RouteModel;
import dev.chancery.testing.RouteModel.Kind;
import dev.chancery.testing.Units;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On each route, an answer depends neither on the units nor on how "no limit" is written. */
class UnitsTest {
    private static final int MODELS = Integer.getInteger("models", 2);
    private static final int RESCALINGS = Integer.getInteger("rescalings", 3);
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(1e-7);

    @ParameterizedTest
    @EnumSource(Kind.class)
    void everyRouteFindsTheEnumeratedOptimumInAnyUnits(Kind kind) {
        for (int seed = 0; seed < MODELS; seed++) {
            double optimum = RouteModel.optimum(kind, seed);
            List<Units> all = new ArrayList<>(List.of(Units.natural(), Units.withBillionForNoLimit()));
            for (int k = 0; k < RESCALINGS; k++) {
                all.add(Units.drawn(100L * seed + k));
            }
            for (Units units : all) {
                Result result = RouteModel.build(kind, seed, units).solve(EXACT);
                String which =
                        "seed " + seed + ", units " + all.indexOf(units) + ", " + result.method() + result.notes();
                assertThat(result.status()).as(which).isEqualTo(Status.OPTIMAL);
                assertThat(result.objective() / units.objective()).as(which).isCloseTo(optimum, withinPercentage(1e-4));
                assertThat(result.method()).as(which).contains(kind.method);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BIG_M", "TIGHTENED"})
    void aRowOfTinyNumbersHasAToleranceToMatch(Method method) {
        Model model = new Model("dose", Scenarios.equallyLikely(4));
        Variable dose = model.real("dose", 0, NONE);
        model.minimize("cost", dose.times(1e7));
        ChanceConstraint enough = model.chance("enough", 0.75, dose.atLeast(Expression.random(1e-7, 2e-7, 3e-7, 4e-7)));
        Result result = model.solve(EXACT.withMethod(method));
        assertThat(result.objective()).isCloseTo(3, within(1e-6));
        assertThat(result.chance(enough).violated()).containsExactly(4);
    }

    @Test
    void theGapIsRelativeHoweverSmallTheObjective() {
        for (int seed = 0; seed < 10; seed++) {
            // Items that are never worth taking make the typical cost a trillion times the optimum.
            double optimum = cheapestCover(seed, 1, 0).objective();
            Result tiny = cheapestCover(seed, 1e-12, 40);
            assertThat(tiny.status()).isEqualTo(Status.OPTIMAL);
            assertThat(tiny.objective()).isCloseTo(1e-12 * optimum, withinPercentage(1e-4));
            assertThat(tiny.gap()).isLessThanOrEqualTo(1e-7);
        }
    }

    private static Result cheapestCover(int seed, double unit, int dearItems) {
        Random random = new Random(seed);
        Model model = new Model("cover");
        Sum cost = new Sum();
        Sum weight = new Sum();
        for (int i = 0; i < 15 + dearItems; i++) {
            Variable item = model.binary(Name.of("item", i));
            cost.add(i < 15 ? unit * random.nextDouble(1, 9) : 1, item);
            weight.add(random.nextDouble(1, 9), item);
        }
        model.minimize("cost", cost.total());
        model.constraint("enough", weight.total().atLeast(30));
        return model.solve(EXACT);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BIG_M", "TIGHTENED"})
    void aFarBoundThatIsReachedHolds(Method method) {
        Model model = new Model("far", Scenarios.equallyLikely(3));
        Variable x = model.real("x", 0, 1e9);
        Variable y = model.real("y", 0, 1e9);
        model.maximize("gain", x.minus(y.times(1e8)));
        model.chance("covered", 0.6, y.atLeast(Expression.random(1, 2, 3)), x.atLeast(Expression.random(5, 7, 6)));
        Result result = model.solve(EXACT.withMethod(method));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(8e8, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e7, 1e9, 1e12})
    void aHugeCoefficientOnABinaryDoesNotLeak(double noLimit) {
        for (Method method : List.of(Method.AUTO, Method.BIG_M, Method.TIGHTENED)) {
            for (int seed = 0; seed < 4; seed++) {
                Result result = setUps(seed, noLimit).solve(EXACT.withMethod(method));
                assertThat(result.status()).as("%s, seed %d", method, seed).isEqualTo(Status.OPTIMAL);
                assertThat(result.objective())
                        .isCloseTo(setUps(seed, 200).solve(EXACT).objective(), withinPercentage(1e-4));
            }
        }
    }

    private static Model setUps(int seed, double capacity) {
        Random random = new Random(seed);
        Model model = new Model("set-ups", Scenarios.equallyLikely(10));
        Sum cost = new Sum();
        Expression stock = Expression.constant(0);
        List<Row> rows = new ArrayList<>();
        for (int t = 0; t < 6; t++) {
            Variable make = model.real(Name.of("make", t), 0, NONE);
            Variable setUp = model.binary(Name.of("setUp", t));
            model.constraint("needsSetUp", make.atMost(setUp.times(capacity)));
            stock = stock.plus(make)
                    .minus(Expression.random(random.doubles(10, 5, 25).toArray()));
            rows.add(stock.atLeast(0));
            cost.add(random.nextDouble(20, 60), setUp).add(7 - t, make);
        }
        model.minimize("cost", cost.total());
        model.chance("service", 0.8, rows);
        return model;
    }

    @Test
    void anExportIsInTheAuthorsUnits(@TempDir Path folder) {
        Model model = new Model("money");
        Variable spend = model.real("spend", 0, 6e7);
        Variable qsection = model.real("qsection", 0, 2e-5);
        model.maximize("gain", spend.times(3).plus(qsection));
        model.constraint("budget", spend.times(2).plus(qsection.times(1e9)).atMost(8e7));
        model.export(folder.resolve("money.lp"), SolveOptions.defaults().withMethod(Method.BIG_M));
        assertThat(folder.resolve("money.lp"))
                .content()
                .contains(
                        "gain: + 3 spend + _qsection",
                        "- 2 spend - 1000000000 _qsection >= -80000000",
                        "0 <= spend <= 60000000");
    }
}
