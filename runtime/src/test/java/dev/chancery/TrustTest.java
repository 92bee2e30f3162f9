package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutFamily;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.testing.Enumeration;
import dev.chancery.testing.RandomModel;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models on which a believed bound, or a failing solver, gives a wrong answer or none. */
class TrustTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(1e-7);

    @Test
    void aTinyGainOverAWideRangeCounts() {
        Model model = new Model("wide", Scenarios.equallyLikely(2));
        Variable x = model.real("x", -4e6, 2e6);
        Expression off = Expression.random(1e-7, 3e-7).times(x).minus(Expression.random(0.1, 0.3));
        model.minimize(
                "miss",
                model.expect(off.abs().plus(Expression.max(off, off.times(-2)))).plus(5));
        Result result = model.solve(EXACT);
        assertThat(result.objective()).isCloseTo(5, within(1e-6));
        assertThat(result.value(x)).isCloseTo(1e6, within(10.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 1e-7, 1e-10, 1e-13})
    void aFreeRideThroughATinyCoefficientIsUnbounded(double rate) {
        Model model = new Model("ride", Scenarios.equallyLikely(3));
        Variable x = model.real("x", -NONE, NONE);
        Recourse help = model.recourse("help", 0, NONE);
        model.minimize("held", x);
        model.chance("enough", 0.6, x.times(3).plus(help.times(rate)).atLeast(Expression.random(4, 9, 2)));
        assertThat(model.solve().status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void numbersThatNoScalingTamesAreNamed() {
        Model model = new Model("wild");
        Variable a = model.integer("a", 0, 5e9);
        Variable b = model.integer("b", 0, 9);
        Variable c = model.integer("c", 0, 9);
        model.maximize("gain", b.times(2).plus(c.times(3)));
        model.constraint(
                "room", b.times(2).plus(c.times(2)).minus(a.times(5e-10)).atMost(4.6));
        Result result = model.solve();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isGreaterThanOrEqualTo(9);
        assertThat(result.notes()).singleElement().asString().contains("a in room");
    }

    @Test
    void scipIsNotBelievedWhereThePlansTermsBlurItsTolerances() {
        Model model = new Model("blurred");
        Variable a = model.integer("a", 0, 4e9);
        Variable b = model.integer("b", 0, 4e9);
        Variable c = model.integer("c", 0, 9);
        model.maximize("gain", a.plus(c.times(1e9)));
        model.constraint("near", a.minus(b).plus(c).atMost(3));
        model.constraint("pair", c.times(2).minus(model.binary("d").times(2)).atMost(1));
        Result result = model.solve();
        assertThat(result.objective()).isEqualTo(5e9);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.notes()).singleElement().asString().contains("a in near");
    }

    /** Two goods and their recourse run up to the limit, beside small decisions and a limit on the worst loss. */
    private static Result solveUpTo(double limit, int seed) {
        Random random = new Random(seed);
        DoubleUnaryOperator about = value -> value * (0.98 + 0.04 * random.nextDouble());
        Model model = new Model("far", Scenarios.ofFrequencies(1, 1.377, 1e-5, 0.918, 1e-5, 1.46, 0.513, 0.362));
        List<Variable> x = List.of(
                model.real("a", -7, 30),
                model.real("b", -6, 36),
                model.real("c", -3, 3),
                model.real("bought", -8, limit),
                model.real("sold", -1, limit),
                model.real("f", 0, 2),
                model.real("g", -5, 53));
        Function<double[], Expression> row = factors -> IntStream.range(0, x.size())
                .mapToObj(j -> x.get(j).times(about.applyAsDouble(factors[j])))
                .reduce(Expression::plus)
                .orElseThrow();
        Recourse help = model.recourse("help", 0, limit);
        Expression later =
                help.times(3.98).plus(model.recourse("idle", 0, limit).times(28.11));
        Expression first = row.apply(new double[] {-2.5, -4.25, 0, -1.82, -1.82, 3.63, 2.29})
                .plus(help.times(6.68))
                .plus(129.5);
        Expression second = row.apply(new double[] {1.96, -0.9, -5.58, 4.11, -8.55, 3.96, 0})
                .plus(help.times(4.29))
                .plus(183);
        Expression third = row.apply(new double[] {0, -5.41, 5.42, -1.77, 3.42, 6.08, -3.4})
                .plus(93.9);
        model.constraint(
                "blend", row.apply(new double[] {-3.42, 0, 0, 0, 0, 8.27, 5.41}).equalTo(36.7));
        model.constraint(
                "floor", row.apply(new double[] {1.98, 0, -3.47, 0, 1.5, 0, 0}).atLeast(52.1));
        model.constraint("always", third.atLeast(0));
        model.chance("both", 0.78, first.atLeast(0), second.atLeast(0));
        Expression loss =
                later.minus(first.times(3.05)).minus(second.times(3.91)).minus(third.times(2.25));
        model.constraint("tail", model.valueAtRisk(1, loss).atMost(39.2));
        model.minimize(
                "cost",
                row.apply(new double[] {3.92, -3.85, -3.4, 3.09, -7.24, 9.74, 0.78})
                        .plus(model.expect(later)));
        return model.solve(SolveOptions.defaults().withGap(1e-6));
    }

    /** The optimum is affine in a large limit, so two limits of ordinary size give the right value. */
    @Test
    void aFarBoundThatBindsGivesTheOptimumThatNearOnesPredict() {
        for (int seed = 0; seed < 30; seed++) {
            double near = solveUpTo(1e4, seed).objective();
            double slope = (solveUpTo(1e5, seed).objective() - near) / 9e4;
            Result far = solveUpTo(1e9, seed);
            double optimum = near + slope * (1e9 - 1e4);
            assertThat(far.objective()).as("seed %d", seed).isCloseTo(optimum, withinPercentage(1e-3));
            assertThat(far.bound()).as("seed %d", seed).isCloseTo(optimum, withinPercentage(1e-3));
        }
    }

    @Test
    void aResidueOfRoundOffIsNotWild() {
        Model model = new Model("residue");
        Variable x = model.real("x", 0, NONE);
        Variable n = model.integer("n", 0, 9);
        model.minimize("cost", x.plus(n.times(2)));
        model.constraint("first", n.times(2).plus(x.times(0.1 + 0.2 - 0.3)).atLeast(3));
        model.constraint("second", x.plus(n).atLeast(5));
        Result result = model.solve();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(7, within(1e-6));
    }

    /** Says that the first variable is at least 5 million, in the author's units. */
    public static final class FiveMillion implements CutFamily {
        static final List<Double> SEEN = new CopyOnWriteArrayList<>();

        @Override
        public String name() {
            return "five-million";
        }

        @Override
        public Optional<CutSeparator> separator(ChanceView chance) {
            SEEN.addAll(List.of(
                    chance.upper(0),
                    chance.rows().get(0).coefficient(0, 0),
                    chance.rows().get(0).rightSide(0)));
            return Optional.of((point, sink) -> sink.accept(new Cut().add(0, 1).atLeast(5e6)));
        }
    }

    @Test
    void aPluginSeesTheAuthorsUnitsAndItsFalseCutIsRefuted(@TempDir Path folder) throws IOException {
        Model model = new Model("millions", Scenarios.equallyLikely(4));
        Variable x = model.real("x", 0, 9e6);
        Variable y = model.real("y", 0, 9e6);
        model.minimize("cost", x.plus(y.times(0.9)));
        Expression first = Expression.random(2, 3, 1, 2)
                .times(x)
                .plus(Expression.random(3, 1, 2, 2).times(y));
        Expression second = Expression.random(1, 1, 3, 2)
                .times(x)
                .plus(Expression.random(2, 3, 1, 1).times(y));
        model.chance("both", 0.75, first.atLeast(6e6), second.atLeast(7e6));
        double optimum = model.solve(EXACT).objective();
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(CutFamily.class.getName()), FiveMillion.class.getName());
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            // With no plan from SCIP's heuristics, the false cut decides what SCIP calls optimal.
            SolveOptions options = EXACT.withMethod(Method.TIGHTENED).withCuts(List.of("five-million"));
            for (String heuristic : List.of(
                    "trivial",
                    "locks",
                    "shiftandpropagate",
                    "oneopt",
                    "rounding",
                    "simplerounding",
                    "shifting",
                    "zirounding")) {
                options = options.withScipParameter("heuristics/" + heuristic + "/freq", "-1");
            }
            Result result = model.solve(options.withScipParameter("presolving/maxrounds", "0"));
            assertThat(FiveMillion.SEEN).startsWith(9e6, 2.0, 6e6);
            assertThat(result.cuts()).containsKey("five-million");
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective())
                    .isCloseTo(optimum, withinPercentage(1e-4))
                    .isLessThan(5e6);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    /** Without a pivot, each of SCIP's linear programs fails; with none at all, it sees only pseudo-solutions. */
    @ParameterizedTest
    @CsvSource({"lp/iterlim,0", "lp/solvefreq,-1"})
    void aSolverWithoutItsLinearProgramsGivesNoFalseAnswer(String parameter, String value) {
        for (int seed = 0; seed < 16; seed++) {
            RandomModel model = new RandomModel(seed, seed % 2 == 0 ? RandomModel.Kind.BINARY : RandomModel.Kind.BOXED);
            double optimum = Enumeration.optimum(model);
            for (Method method : List.of(Method.SCENARIO_FREE, Method.BIG_M, Method.NONANTICIPATIVE, Method.CONIC)) {
                Result result = model.build()
                        .solve(EXACT.withMethod(method)
                                .withScipParameter(parameter, value)
                                .withScipParameter("limits/nodes", "300"));
                // Like a heuristic, it may stop short of a proof.
                Enumeration.assertAgrees(Method.HEURISTIC, result, optimum, method + ", seed " + seed);
            }
        }
    }

    @Test
    void hugeTermsThatNearlyCancelExcuseNoVisibleGap() {
        Model model = new Model("spread");
        Variable bought = model.real("bought", 0, 1e9);
        Variable sold = model.real("sold", 0, 1e9);
        model.minimize("net", bought.minus(sold));
        try (Session session = new Session(SolveOptions.defaults())) {
            Incumbent incumbent = new Incumbent(Inside.specification(model), session, 1e-4, known -> {});
            incumbent.offer(column -> Coefficient.of(column == 0 ? 2e8 + 300 : 2e8));
            incumbent.raiseBound(299.5);
            assertThat(incumbent.isClosed()).isFalse();
            incumbent.raiseBound(299.99);
            assertThat(incumbent.isClosed()).isTrue();
        }
    }

    @Test
    void aResultIsASnapshot(@TempDir Path folder) {
        Model model = new Model("stock", Scenarios.equallyLikely(2));
        Variable stock = model.real("stock", 0, 9);
        model.chance("enough", 0.5, stock.atLeast(Expression.random(1, 2)));
        Result result = model.solve();
        result.writeReport(folder.resolve("before.html"));
        List<String> before = List.of(result.toJson(), result.toTable());
        Variable late = model.real("late", 0, 1);
        model.recourse("later", 0, 1);
        ChanceConstraint more = model.chance("more", 0.5, late.atLeast(1));
        model.minimize("held", stock);
        result.writeReport(folder.resolve("after.html"));
        result.write(folder.resolve("plan.csv"));
        assertThat(List.of(result.toJson(), result.toTable())).isEqualTo(before);
        assertThat(folder.resolve("after.html")).hasSameTextualContentAs(folder.resolve("before.html"));
        assertThat(folder.resolve("plan.csv")).content().contains("stock").doesNotContain(",late");
        assertThat(result.model()).isSameAs(model);
        assertThatThrownBy(() -> result.value(late)).hasMessageContaining("late was added");
        assertThatThrownBy(() -> result.chance(more)).hasMessageContaining("more was added");
    }
}
