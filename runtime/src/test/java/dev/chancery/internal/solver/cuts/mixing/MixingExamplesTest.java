package dev.chancery.internal.solver.cuts.mixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.Variable;
import dev.chancery.cuts.Cut;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.PaperExamplesTest;
import dev.chancery.internal.solver.formulation.Formulations;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Lp;
import dev.chancery.testing.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The worked examples of Küçükyavuz 2012, whose scenarios count from 1. */
class MixingExamplesTest {
    private static final double[] HEIGHTS = {40, 38, 34, 31, 26, 16, 8, 4, 2, 1};
    private static final CardinalityMixingSet EQUAL =
            new CardinalityMixingSet(HEIGHTS, Vectors.filled(10, 0.1), 0.6 + 1e-9, 0);

    @Test
    void example1GivesInequality8() {
        Cut cut = EQUAL.complete(new Cut(), 3, places(1, 2), places(7, 8, 9));
        assertThat(cut.drops()).isEqualTo(Map.of(0, 2.0, 1, 7.0, 6, -5.0, 7, -10.0, 8, -10.0));
        assertThat(cut.bound()).isEqualTo(40 - 25);
    }

    @Test
    void example1GivesInequalities16() {
        assertWeights(EQUAL, places(4, 6, 7, 8, 9), 4, 4, 8, 10, 12);
        assertWeights(EQUAL, places(4, 6, 7, 9, 8), 4, 4, 8, 10, 12);
        assertWeights(EQUAL, places(4, 6, 9, 8, 7), 4, 4, 8, 10, 12);
        assertWeights(EQUAL, places(4, 7, 6, 8, 9), 4, 4, 8, 10, 16);
        assertWeights(EQUAL, places(4, 8, 6, 9, 7), 4, 4, 8, 10, 16);
    }

    @Test
    void example1IsStrengthenedByUnequalProbabilities() {
        double[] probabilities = Vectors.filled(10, 0.5 / 6);
        Arrays.fill(probabilities, 0, 4, 0.5 / 4);
        assertWeights(
                new CardinalityMixingSet(HEIGHTS, probabilities, 0.5 + 1e-9, 0), places(4, 6, 7, 8, 9), 4, 4, 8, 8, 8);
    }

    private static void assertWeights(CardinalityMixingSet set, int[] sequence, double... weights) {
        Cut cut = set.complete(new Cut(), 1, places(1), sequence);
        assertThat(cut.drops()).containsEntry(0, 2.0).hasSize(6);
        assertThat(Arrays.stream(sequence).mapToDouble(s -> -cut.drops().get(s)).toArray())
                .containsExactly(weights);
        assertThat(cut.bound()).isEqualTo(40 - Arrays.stream(weights).sum());
    }

    private static int[] places(int... scenarios) {
        return Arrays.stream(scenarios).map(s -> s - 1).toArray();
    }

    /** Points that spend the whole risk, and meet the plain mixing inequalities, reach the terms in 1 - z. */
    @Test
    void cutsBeyondPlainMixingHoldForEveryDroppedSet() {
        SplittableRandom random = new SplittableRandom(1);
        int cuts = 0;
        for (int trial = 0; trial < 1500; trial++) {
            double[] heights = random.ints(9, -10, 20).asDoubleStream().toArray();
            double[] weights =
                    random.ints(9, 3, trial % 2 == 0 ? 4 : 7).asDoubleStream().toArray();
            double risk = random.nextInt(6, 22) + 1e-9;
            double[] z =
                    random.doubles(9, 0, 1.3).map(value -> Math.min(1, value)).toArray();
            MixingSet plain = new MixingSet(heights, weights, risk, -20);
            Optional<Cut> cut = new CardinalityMixingSet(heights, weights, risk, -20)
                    .separate(plain.demand(z), z, Order.descending(z), Cut::new);
            if (cut.isPresent()) {
                cuts++;
                assertThat(plain.demand(z) + dropTerms(cut.get(), s -> z[s]))
                        .isLessThan(cut.get().bound());
                assertThat(leastLeftSide(cut.get(), heights, weights, risk))
                        .isGreaterThan(cut.get().bound() - 1e-9);
            }
        }
        assertThat(cuts).isGreaterThan(100);
    }

    private static double leastLeftSide(Cut cut, double[] heights, double[] weights, double risk) {
        double least = Double.POSITIVE_INFINITY;
        for (int mask = 0; mask < 1 << heights.length; mask++) {
            int dropped = mask;
            double y = Double.NEGATIVE_INFINITY;
            double mass = 0;
            for (int s = 0; s < heights.length; s++) {
                mass += (mask >> s & 1) * weights[s];
                y = (mask >> s & 1) == 0 ? Math.max(y, heights[s]) : y;
            }
            least = mass <= risk ? Math.min(least, y + dropTerms(cut, s -> dropped >> s & 1)) : least;
        }
        return least;
    }

    private static double dropTerms(Cut cut, IntToDoubleFunction z) {
        return cut.drops().entrySet().stream()
                .mapToDouble(term -> term.getValue() * z.applyAsDouble(term.getKey()))
                .sum();
    }

    @Test
    void example2HasItsBoundsWithCuts() {
        assertThat(boundWithCuts()).isCloseTo(0.87, within(5e-3));
        assertThat(boundWithCuts("strengthened-mixing")).isCloseTo(0.885, within(1e-6));
        assertThat(boundWithCuts("strengthened-mixing", "blending")).isCloseTo(0.9, within(1e-6));
    }

    /** The paper's mixing set formulation: each M reaches down to the row's floor. */
    private static double boundWithCuts(String... families) {
        Model model = PaperExamplesTest.twoRows();
        Problem problem = withFloors(model);
        Chance chance = problem.chances.get(0);
        ProblemBuilder program = ProblemBuilder.plainPartOf(problem);
        RowBuilder risk = new RowBuilder();
        for (int s = 0; s < chance.scenarios(); s++) {
            int z = program.column("z", 0, 1, false);
            risk.add(z, chance.probabilities[s]);
            for (ScenarioRow row : chance.rows) {
                program.row(row.leftSide(s)
                        .add(z, Math.max(0, row.rightSides[s] - row.floor))
                        .atLeast("", row.rightSides[s]));
            }
        }
        program.row(risk.atMost("", chance.risk));
        try (Lp lp = program.build().relaxation(() -> false)) {
            for (int rows = -1; rows < lp.rows(); ) {
                rows = lp.rows();
                assertThat(lp.solve()).isEqualTo(Lp.Status.OPTIMAL);
                double[] point = lp.values();
                for (String family : families) {
                    PaperExamplesTest.cuts(model, family, point)
                            .forEach(cut -> lp.addRow(cut.columns, cut.values, cut.lower, cut.upper));
                }
            }
            return lp.proof().bound();
        }
    }

    @Test
    void example2HasItsBoundsWithExtendedFormulations() {
        Problem problem = withFloors(PaperExamplesTest.twoRows());
        assertThat(bound(problem, Method.EXTENDED)).isCloseTo(0.885, within(1e-6));
    }

    @Test
    void rowsThatRankAlikeShareOneConvexHull() {
        Model model = new Model("alike", Scenarios.equallyLikely(10));
        Variable y1 = model.real("y1", 0, 100);
        Variable y2 = model.real("y2", 0, 100);
        model.minimize("total", y1.plus(y2));
        model.chance(
                "both",
                0.4,
                y1.atLeast(Expression.random(HEIGHTS)),
                y2.atLeast(Expression.random(9, 9, 8, 5, 5, 4, 3, 0, 2, 1)));
        Problem program = program(withFloors(model), Method.EXTENDED);
        assertThat(program.names).contains("both.row1.level1").doesNotContain("both.row2.level1");
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 30; trial++) {
            double[] cost = new double[program.size()];
            Arrays.setAll(cost, i -> i < 2 ? random.nextDouble() : program.integer[i] ? random.nextDouble(-5, 15) : 0);
            try (Lp lp = program.withCost(cost, 0).relaxation(() -> false)) {
                assertThat(lp.solve()).isEqualTo(Lp.Status.OPTIMAL);
                assertThat(lp.values()).containsExactly(program.snap(lp.values()), within(1e-7));
            }
        }
    }

    @Test
    void theExtendedFormulationStepsAsideWhenTooLarge() {
        SplittableRandom random = new SplittableRandom(3);
        Model model = new Model("large", Scenarios.equallyLikely(2000));
        model.chance(
                "both",
                0.8,
                model.real("y1", 0, 1)
                        .atLeast(Expression.random(random.doubles(2000).toArray())),
                model.real("y2", 0, 1)
                        .atLeast(Expression.random(random.doubles(2000).toArray())));
        assertThat(model.explain(SolveOptions.defaults().withMethod(Method.EXTENDED)))
                .contains("chain in SCIP");
    }

    private static Problem withFloors(Model model) {
        Problem problem = Problems.of(model);
        List<SparseRow> rows = new ArrayList<>();
        Chance chance = problem.chances.get(0).withFloors(problem.chances.get(0).floors(), rows);
        return problem.withConstraints(rows, List.of(chance));
    }

    private static Problem program(Problem problem, Method method) {
        try (Session session = new Session(SolveOptions.defaults())) {
            return Formulations.build(problem, method, session, false).program();
        }
    }

    private static double bound(Problem problem, Method method) {
        try (Lp lp = program(problem, method).relaxation(() -> false)) {
            assertThat(lp.solve()).isEqualTo(Lp.Status.OPTIMAL);
            return lp.proof().bound();
        }
    }
}
