package dev.chancery.internal.solver.cuts.disjunctive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.ChanceContext;
import dev.chancery.internal.solver.cuts.PaperExamplesTest;
import dev.chancery.internal.solver.cuts.Views;
import dev.chancery.internal.solver.cuts.binary.CoverCuts;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Violations;
import dev.chancery.testing.Problems;
import dev.chancery.testing.RandomModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The inequalities of Cattaruzza et al. 2025, on the paper's examples and on small cases worked out directly. */
class CattaruzzaTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Session SESSION = new Session(SolveOptions.defaults());

    /** Appendix A: the right sides by scenario and row, then L of (7) and V of (8). In all cases U is (2, 2.5). */
    @ParameterizedTest
    @CsvSource({
        "1.25, 0.5, 1.5, 1.5, 0.875, 2.9, 3.2",
        "1.25, 1.2, 1.5, 1.2, 1.225, 1.5, 2.0333333",
        "1.2, 1.4, 1.5, 1.2, 1.3, 1.5, 1.9642857"
    })
    void appendixAGivesBothInequalities(
            double b11, double b12, double b21, double b22, double l, double v1, double v2) {
        ChanceView view = view(model(
                0.5, new double[][] {{1, 2}, {3, 3}, {b11, b21}}, new double[][] {{2.5, 2}, {2, 1}, {b12, b22}}));
        Corner corner =
                Corner.candidates(view, Views.variables(view), new double[2]).get(0);
        Disjunction plain = new Disjunction(view, corner, Vectors.range(2));
        Disjunction scaled = new Disjunction(view, corner, Vectors.range(2));
        for (int j = 0; j < 2; j++) {
            RowView row = view.rows().get(j);
            double[] sides = corner.sides(view, row);
            plain.add(row, sides, Vectors.filled(2, 0.5));
            scaled.add(row, sides, Vectors.scaled(0.5, new RowScales(view).of(j, sides, 1)));
        }
        assertThat(plain.combine()).containsExactly(new double[] {2, 2.5, l}, within(1e-6));
        assertThat(scaled.combine()).containsExactly(new double[] {v1, v2, 1}, within(1e-6));
    }

    /** Proposition 7: scenario i asks x_i >= 1, and one of four may be dropped. */
    @ParameterizedTest
    @ValueSource(strings = {"multi-disjunctive-adm", "covering"})
    void proposition7GivesEachSizeOfCut(String family) {
        for (int size = 2; size <= 4; size++) {
            double[] point = Vectors.filled(4, 1);
            Arrays.fill(point, 0, size, 0.25);
            assertCut(PaperExamplesTest.cuts(proposition7(), family, point).get(0), size - 1, Vectors.filled(size, 1));
        }
    }

    @Test
    void proposition7GivesThePrimalDualCutOverAllScenarios() {
        assertCut(
                PaperExamplesTest.cuts(proposition7(), "primal-dual", 0.5, 0.5, 0.5, 0.5)
                        .get(0),
                3,
                1,
                1,
                1,
                1);
    }

    private static Model proposition7() {
        return model(0.75, new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}, {1, 1, 1, 1}});
    }

    @Test
    void alternationBlendsRowsThatGiveNothingAlone() {
        // One scenario asks x >= 1 and y >= 1, the other x + y >= 2; either may be dropped.
        Model model = model(0.5, new double[][] {{1, 1}, {0, 1}, {1, 2}}, new double[][] {{0, 1}, {1, 1}, {1, 2}});
        assertThat(PaperExamplesTest.cuts(model, "multi-disjunctive", 0.8, 0.8)).isEmpty();
        assertCut(
                PaperExamplesTest.cuts(model, "multi-disjunctive-adm", 0.8, 0.8).get(0), 2, 1, 1);
    }

    @Test
    void blocksOfMultipliersDeepenALargeDisjunction() {
        SplittableRandom random = new SplittableRandom(1);
        double[][][] rows = new double[3][5][];
        for (double[][] row : rows) {
            Arrays.setAll(row, i -> i < 4 ? random.doubles(500, 0.5, 1.5).toArray() : Vectors.filled(500, 1));
        }
        ChanceView view = view(model(0.8, rows));
        double[] point = Vectors.filled(4, 0.1);
        Corner corner = Corner.candidates(view, Views.variables(view), point).get(0);
        Multipliers multipliers = new Multipliers(view, corner, new RowScales(view), 1, point);
        int[] all = Vectors.range(500);
        double before = multipliers.disjunction(all).violation(point);
        multipliers.optimise(all);
        assertThat(multipliers.disjunction(all).violation(point)).isGreaterThan(before);
    }

    @Test
    void coveringTakesRightSidesOfMixedSign() {
        // x - 2y >= 1 or 2x - 3y >= -1.
        Model model = model(0.5, new double[][] {{1, 2}, {-2, -3}, {1, -1}});
        assertThat(PaperExamplesTest.cuts(model, "multi-disjunctive", 0, 2)).isEmpty();
        assertCut(PaperExamplesTest.cuts(model, "covering", 0, 2).get(0), -0.5, 1, -1);
    }

    /** Proposition 4: no coefficient is greater, and the right side is no less. */
    @Test
    void coveringDominatesPrimalDual() {
        int compared = 0;
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = lower(new RandomModel(seed, RandomModel.Kind.BOXED).build());
            if (problem.chances.isEmpty() || problem.chances.get(0).rows.isEmpty()) {
                continue;
            }
            ChanceView view = view(problem, SESSION);
            RowView row = view.rows().get(0);
            Corner corner =
                    Corner.candidates(view, Views.variables(row), problem.lower).get(0);
            BitSet chosen = BitSet.valueOf(new long[] {new SplittableRandom(seed).nextInt(1 << view.scenarios())});
            int[] others = IntStream.range(0, view.scenarios())
                    .filter(s -> !chosen.get(s))
                    .toArray();
            double[] weak = PrimalDualCuts.inequality(
                            view, corner, row, chosen.stream().toArray())
                    .orElse(null);
            Disjunction covering = new Disjunction(view, corner, others)
                    .add(row, corner.sides(view, row), Vectors.filled(others.length, 1));
            double[] strong = covering.combine();
            if (weak != null && strong != null) {
                for (int k = 0; k < weak.length; k++) {
                    double lead = weak[k] - covering.mass * strong[k];
                    assertThat(k < row.terms() ? lead : -lead)
                            .as("seed %d", seed)
                            .isGreaterThan(-1e-9);
                }
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(50);
    }

    @Test
    void quantileAndMixingCutsUseTheMinimaOfTheMostViolatedRow() {
        // The least x + y is 1, 1/2, 1/4 and 1/5 in the four scenarios, and two may be dropped.
        Model model = model(0.5, new double[][] {{1, 2, 4, 3}, {1, 1, 2, 5}, {1, 1, 1, 1}});
        assertCut(PaperExamplesTest.cuts(model, "quantile", 0.05, 0.05).get(0), 0.25, 1, 1);
        assertCut(
                PaperExamplesTest.cuts(model, "scenario-mixing", 0.05, 0.05, 0.1, 0.08, 0.5, 0.5)
                        .get(0),
                1,
                1,
                1,
                0.5,
                0.25);
    }

    @Test
    void coverRemovesAFractionalPoint() {
        Model model = new Model("packing", Scenarios.equallyLikely(3));
        Sum load = new Sum();
        for (int i = 0; i < 3; i++) {
            load.add(Expression.random(2, 3, 4 + i).times(model.integer(Name.of("x", i), 0, 1)));
        }
        model.chance("fits", 0.6, load.total().atMost(5));
        assertCut(PaperExamplesTest.cuts(model, "cover", 0.7, 0.6, 0.1).get(0), -1, -1, -1, -1);
        assertThat(new CoverCuts().separator(view(proposition7()))).isEmpty();
    }

    @Test
    void minimaUseThePlainRowsAtAnyThreadCountAndStopWhenAsked() {
        double[] gains = new SplittableRandom(2).doubles(100, 1, 2).toArray();
        Model model = new Model("linked", Scenarios.equallyLikely(gains.length));
        Variable x = model.real("x", 0, INFINITY);
        Variable y = model.real("y", -INFINITY, INFINITY);
        model.constraint("link", y.minus(x.times(3)).atLeast(0));
        model.chance("enough", 0.9, Expression.random(gains).times(x).atLeast(1));
        double[] direction = {0, 1};
        double[] least = view(model).minimumWhereKept(direction);
        assertThat(least)
                .containsExactly(Arrays.stream(gains).map(gain -> 3 / gain).toArray(), within(1e-7));
        try (Session threaded = new Session(SolveOptions.defaults().withThreads(3));
                Session over = new Session(SolveOptions.defaults().withTimeLimit(Duration.ofNanos(1)))) {
            assertThat(view(lower(model), threaded).minimumWhereKept(direction)).isEqualTo(least);
            assertThat(view(lower(model), over).minimumWhereKept(direction)).containsOnly(-INFINITY);
        }
    }

    private static void assertCut(SparseRow cut, double side, double... coefficients) {
        assertThat(cut.values).containsExactly(coefficients, within(1e-6));
        assertThat(cut.lower).isCloseTo(side, within(1e-6));
    }

    /** Each row gives, by scenario, the coefficient of each variable (0 or more) and last the right side. */
    private static Model model(double level, double[][]... rows) {
        int size = rows[0].length - 1;
        Model model = new Model("example", Scenarios.equallyLikely(rows[0][0].length));
        IntStream.range(0, size).forEach(i -> model.real(Name.of("x", i), 0, INFINITY));
        List<Row> event = new ArrayList<>();
        for (double[][] row : rows) {
            Sum left = new Sum();
            for (int i = 0; i < size; i++) {
                left.add(Expression.random(row[i]).times(model.variables().get(i)));
            }
            event.add(left.total().atLeast(Expression.random(row[size])));
        }
        model.chance(Name.of("event"), level, event);
        return model;
    }

    private static Problem lower(Model model) {
        return Problems.of(model);
    }

    private static ChanceView view(Model model) {
        return view(lower(model), SESSION);
    }

    private static ChanceView view(Problem problem, Session session) {
        return new ChanceContext(
                problem,
                problem.chances.get(0),
                Violations.fromBounds(problem.chances.get(0), problem),
                false,
                session);
    }
}
