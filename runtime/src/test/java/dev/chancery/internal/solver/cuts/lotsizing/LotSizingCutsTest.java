package dev.chancery.internal.solver.cuts.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.Expression;
import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutFamily;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.weights.WeightSearches;
import dev.chancery.internal.solver.cuts.ChanceContext;
import dev.chancery.internal.solver.cuts.CutRound;
import dev.chancery.internal.solver.cuts.CutValidityTest;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.problem.Statement;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.scip.internal.Lp;
import dev.chancery.testing.Enumeration;
import dev.chancery.testing.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LotSizingCutsTest {
    private static final int SCENARIOS = 5;
    private static final int MODELS = Integer.getInteger("models", 45);
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0).withThreads(1);

    /** Example 1 of Liu 2016, with the variables y1, y2, x1, x2 and scenario 1's stock after period 1. */
    private static List<Cut> example1(CutFamily family) {
        Model model = new Model("example", Scenarios.equallyLikely(5));
        Variable first = model.real("y1", 0, 20);
        Variable second = model.real("y2", 0, 20);
        model.constraint(
                "setUps",
                first.atMost(model.binary("x1").times(11)),
                second.atMost(model.binary("x2").times(10)));
        model.constraint("stock", model.real("s11", 0, 20).atLeast(first.minus(6)));
        model.chance(
                "service",
                0.6,
                first.atLeast(Expression.random(6, 3, 1, 2, 4)),
                first.plus(second).atLeast(Expression.random(7, 9, 11, 10, 9)));
        Problem problem = Problems.of(model);
        List<Cut> cuts = new ArrayList<>();
        try (Session session = new Session(EXACT)) {
            ChanceView view = new ChanceContext(problem, problem.chances.get(0), new double[0][], true, session);
            CutSeparator separator = family.separator(view).orElseThrow();
            new CutRound(view, Map.of("example", (point, sink) -> separator.separate(point, cuts::add)), s -> 5 + s)
                    .separate(new double[] {5.5, 5.5, 1, 0.55, 0, 0.2, 0, 0.2, 0.1, 0.1}, 0);
        }
        return cuts;
    }

    @Test
    void example1GivesInequality37() {
        assertThat(example1(new LotSizingCuts())).singleElement().satisfies(cut -> {
            assertThat(cut.variables()).isEqualTo(Map.of(0, 1.0, 3, 5.0));
            assertThat(cut.drops()).isEqualTo(Map.of(0, 2.0, 2, 1.0, 3, 1.0, 4, 1.0));
            assertThat(cut.bound()).isEqualTo(11);
        });
    }

    @Test
    void example1GivesTheStockInequality() {
        assertThat(example1(new StockCuts())).singleElement().satisfies(cut -> {
            assertThat(cut.variables()).isEqualTo(Map.of(4, 1.0, 3, 5.0));
            assertThat(cut.drops()).isEqualTo(Map.of(2, 1.0, 3, 1.0));
            assertThat(cut.bound()).isEqualTo(5);
        });
    }

    /** Shuffled and scaled rows, skipped periods, returns, yields, and lots that have no set-up or only seem to. */
    private static Model randomModel(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model = new Model(
                "lots",
                Scenarios.ofFrequencies(random.ints(SCENARIOS, 1, 2 + 3 * (seed % 2))
                        .asDoubleStream()
                        .toArray()));
        Expression stock = Expression.constant(random.nextInt(3));
        Sum cost = new Sum();
        List<Row> onTime = new ArrayList<>();
        for (int t = 0; t < 4; t++) {
            Variable make = model.real(Name.of("make", t), random.nextInt(15) == 0 ? -2 : 0, 40);
            cost.add(random.nextInt(1, 4), make);
            if (random.nextInt(6) > 0) {
                Variable setUp = model.binary(Name.of("setUp", t));
                cost.add(random.nextInt(5, 40), setUp);
                model.constraint(
                        Name.of("needsSetUp", t), make.atMost(setUp.times(40).plus(random.nextInt(10) == 0 ? 2 : 0)));
            }
            stock = stock.plus(make.times(random.nextInt(1, 4) / 2.0))
                    .minus(Expression.random(
                            random.ints(SCENARIOS, -2, 9).asDoubleStream().toArray()));
            if (random.nextInt(6) > 0) {
                Expression row = random.nextInt(10) == 0 ? stock.plus(make) : stock;
                onTime.add(
                        random.nextInt(onTime.size() + 1),
                        row.times(random.nextDouble(0.2, 5)).atLeast(0));
            }
            cost.add(
                    0.5,
                    model.expect(Expression.max(
                            stock.times(random.nextDouble(0.5, 2)), Expression.constant(random.nextInt(-1, 2)))));
        }
        model.minimize("cost", cost.total());
        model.chance("service", random.nextInt(5, 9) / 10.0, onTime);
        return model;
    }

    @ParameterizedTest
    @ValueSource(strings = {"lot-sizing", "lot-sizing-stock"})
    void everyCutHoldsForEveryDroppedSetAndSetUp(String family) {
        int[] checked = new int[2];
        try (Session session = new Session(EXACT)) {
            for (int seed = 0; seed < MODELS; seed++) {
                Statement statement =
                        new Statement(Inside.specification(randomModel(seed)), true, WeightSearches.unlimited());
                Problem whole = statement.problem();
                Problem problem = seed % 3 == 0 ? whole : Presolve.apply(whole);
                for (Chance chance : problem.chances) {
                    List<SparseRow> cuts = new ArrayList<>();
                    for (int drops = 0; drops < 2; drops++) {
                        ChanceView view = new ChanceContext(problem, chance, new double[0][], drops == 1, session);
                        List<SparseRow> found = CutValidityTest.cutsAtRandomPoints(family, view, seed);
                        checked[drops] += found.size();
                        cuts.addAll(found);
                    }
                    for (int mask = 0; mask < 1 << chance.scenarios() && !cuts.isEmpty(); mask++) {
                        BitSet dropped = BitSet.valueOf(new long[] {mask});
                        if (chance.probability(dropped) <= chance.risk) {
                            assertValid(problem.plusRows(chance.keptRows(dropped)), dropped, cuts, "seed " + seed);
                        }
                    }
                }
            }
        }
        assertThat(Arrays.stream(checked).min().orElseThrow()).isGreaterThan(MODELS / 2);
    }

    private static void assertValid(Problem kept, BitSet dropped, List<SparseRow> cuts, String description) {
        int[] setUps =
                IntStream.range(0, kept.size()).filter(i -> kept.integer[i]).toArray();
        for (int mask = 0; mask < 1 << setUps.length; mask++) {
            double[] lower = kept.lower.clone();
            double[] upper = kept.upper.clone();
            for (int k = 0; k < setUps.length; k++) {
                lower[setUps[k]] = Math.max(lower[setUps[k]], mask >> k & 1);
                upper[setUps[k]] = Math.min(upper[setUps[k]], mask >> k & 1);
            }
            if (Arrays.stream(setUps).allMatch(i -> lower[i] <= upper[i])) {
                try (Lp lp = kept.withBounds(lower, upper).relaxation(() -> false)) {
                    if (lp.solve() != Lp.Status.INFEASIBLE) {
                        cuts.forEach(cut -> assertThat(least(lp, kept.size(), dropped, cut))
                                .as(description)
                                .isGreaterThan(cut.lower - 1e-6));
                    }
                }
            }
        }
    }

    private static double least(Lp lp, int size, BitSet dropped, SparseRow cut) {
        double[] direction = new double[size + SCENARIOS];
        for (int k = 0; k < cut.columns.length; k++) {
            direction[cut.columns[k]] = cut.values[k];
        }
        lp.setCosts(Arrays.copyOf(direction, size));
        assertThat(lp.solve()).isEqualTo(Lp.Status.OPTIMAL);
        return lp.proof().bound()
                + dropped.stream().mapToDouble(s -> direction[size + s]).sum();
    }

    @Test
    void theDeterministicEquivalentRunsBothFamiliesAndKeepsItsOptimum() {
        SolveOptions both =
                EXACT.withMethod(Method.DETERMINISTIC_EQUIVALENT).withCuts(List.of("lot-sizing", "lot-sizing-stock"));
        int recognised = 0;
        for (int seed = 0; seed < MODELS / 3; seed++) {
            Model model = randomModel(seed);
            Result textbook = model.solve(EXACT.withMethod(Method.BIG_M));
            double optimum = textbook.hasSolution() ? textbook.objective() : Double.POSITIVE_INFINITY;
            Enumeration.assertAgrees(model.solve(both), optimum, "both families, seed " + seed);
            Enumeration.assertAgrees(model.solve(EXACT), optimum, "default, seed " + seed);
            String explanation = model.explain(both);
            recognised += explanation.contains("Cuts: lot-sizing, lot-sizing-stock")
                            && explanation.contains("lot-sizing with set-ups over")
                    ? 1
                    : 0;
        }
        assertThat(recognised).isGreaterThan(MODELS / 12);
    }
}
