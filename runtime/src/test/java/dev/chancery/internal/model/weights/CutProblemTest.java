package dev.chancery.internal.model.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Name;
import dev.chancery.internal.model.Polytope;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Pace;
import dev.chancery.testing.Arrangement;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CutProblemTest {
    private static final Pace NEVER = () -> false;

    private static Polytope polytope(int criteria, List<double[]> rows) {
        return Polytope.of(Name.of("c"), Arrangement.criteria(criteria), rows).orElseThrow();
    }

    /** Whole numbers give ties. */
    private static double[][] losses(SplittableRandom random, int criteria, int scenarios, boolean whole) {
        return Stream.generate(() -> random.doubles(scenarios, -2, 3)
                        .map(loss -> whole ? Math.rint(loss) : loss)
                        .toArray())
                .limit(criteria)
                .toArray(double[][]::new);
    }

    private static double reference(List<double[]> rows, CriteriaLoss loss, @Nullable CriteriaLoss benchmark) {
        return Arrangement.corners(rows, benchmark == null ? new double[3][0] : benchmark.losses).stream()
                .mapToDouble(c -> cvar(c, loss) - (benchmark == null ? 0 : cvar(c, benchmark)))
                .max()
                .orElseThrow();
    }

    private static double cvar(double[] weights, CriteriaLoss loss) {
        return Arrangement.cvar(loss.level, weights, loss.losses, loss.probabilities);
    }

    private static double[] probabilities(SplittableRandom random, int count, boolean equal) {
        double[] frequencies =
                random.ints(count, 1, equal ? 2 : 5).asDoubleStream().toArray();
        return Vectors.scaled(1 / Vectors.sum(frequencies), frequencies);
    }

    @ParameterizedTest
    @EnumSource
    void eachProgramAgreesWithEnumeration(CutProgram.Form form) {
        for (int seed = 0; seed < 22; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<double[]> rows = Arrangement.randomRows(random, 3, seed % 4);
            double[] probabilities = probabilities(random, 10, form != CutProgram.Form.GENERAL || seed % 5 == 0);
            CriteriaLoss loss = new CriteriaLoss(seed % 11 / 10.0, losses(random, 3, 10, seed % 2 == 0), probabilities);
            CriteriaLoss benchmark = seed % 3 == 0
                    ? null
                    : new CriteriaLoss(random.nextDouble(), losses(random, 3, 10, seed % 2 == 0), probabilities);
            assertThat(new CutProgram(polytope(3, rows), loss, benchmark, form)
                            .solve(NEVER)
                            .value())
                    .as("seed " + seed)
                    .isCloseTo(reference(rows, loss, benchmark), within(1e-6));
        }
    }

    @Test
    void theSearchAgreesWithEnumerationFromPlanToPlan() {
        for (int seed = 0; seed < 110; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<double[]> rows = Arrangement.randomRows(random, 3, seed % 4);
            double[] probabilities = probabilities(random, 9, seed % 5 < 2);
            CriteriaLoss benchmark = seed % 7 == 0
                    ? null
                    : new CriteriaLoss(seed % 11 / 10.0, losses(random, 3, 9, seed % 2 == 0), probabilities);
            WeightSearch search = new WeightSearch(polytope(3, rows), benchmark, probabilities, NEVER);
            double[][] losses = benchmark == null ? losses(random, 3, 9, false) : benchmark.losses;
            for (int plan = 0; plan < 4; plan++) {
                CriteriaLoss loss = new CriteriaLoss(seed % 3 == 0 ? 0.65 : seed % 11 / 10.0, losses, probabilities);
                double expected = reference(rows, loss, benchmark);
                assertThat(search.exact(loss).value()).as("seed " + seed).isCloseTo(expected, within(1e-8));
                if (plan == 3) {
                    assertThat(search.complete(1000).orElseThrow().stream()
                                    .mapToDouble(each -> loss.cvar(each.weights) - each.benchmark)
                                    .max()
                                    .orElseThrow())
                            .isCloseTo(expected, within(1e-8));
                }
                losses = Arrays.stream(losses)
                        .map(each -> Arrays.stream(each)
                                .map(value -> value + random.nextDouble(-0.3, 0.3))
                                .toArray())
                        .toArray(double[][]::new);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 5})
    void theEpigraphAgreesWithTheProgramInOtherDimensions(int criteria) {
        for (int seed = 0; seed < 6; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Polytope polytope = polytope(criteria, Arrangement.randomRows(random, criteria, seed % 3));
            double[] probabilities = probabilities(random, 10, true);
            CriteriaLoss loss = new CriteriaLoss(0.7, losses(random, criteria, 10, seed % 2 == 0), probabilities);
            CriteriaLoss benchmark = new CriteriaLoss(0.7, losses(random, criteria, 10, seed % 2 == 0), probabilities);
            assertThat(new WeightSearch(polytope, benchmark, probabilities, NEVER)
                            .exact(loss)
                            .value())
                    .isCloseTo(
                            CutProgram.best(polytope, loss, benchmark)
                                    .solve(NEVER)
                                    .value(),
                            within(1e-6));
        }
    }

    /** Liu's proposition 30. */
    @Test
    void orderedWeightsHaveTheVerticesOfEqualLeaders() {
        List<double[]> rows =
                List.of(new double[] {1, -1, 0, 0, 0}, new double[] {0, 1, -1, 0, 0}, new double[] {0, 0, 1, -1, 0});
        assertThat(polytope(4, rows).vertices().orElseThrow())
                .containsExactlyInAnyOrder(
                        new double[] {1, 0, 0, 0},
                        new double[] {0.5, 0.5, 0, 0},
                        new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0, 0},
                        new double[] {0.25, 0.25, 0.25, 0.25});
    }

    private static Polytope bounded(int criteria, double sign, double limit) {
        return polytope(
                criteria,
                IntStream.range(0, criteria)
                        .mapToObj(j -> {
                            double[] row = CriteriaLoss.unit(criteria + 1, j);
                            row[criteria] = limit;
                            return Vectors.scaled(sign, row);
                        })
                        .toList());
    }

    /** Liu's base case (section 5.5.1) has four vertices; round-off must not empty a single point. */
    @Test
    void boundsOnEachWeight() {
        assertThat(bounded(4, 1, 0.25 - 0.25 / 3).vertices().orElseThrow())
                .hasSize(4)
                .allSatisfy(vertex -> assertThat(Vectors.max(vertex)).isCloseTo(0.5, within(1e-12)));
        assertThat(bounded(3, -1, 1 / 3.0).vertices().orElseThrow()).hasSize(1);
        assertThat(bounded(8, -1, 0.25).vertices().orElseThrow()).hasSize(70);
    }

    /** The remark after Liu's proposition 26: over the simplex the worst criterion counts, whatever is taken off another. */
    @Test
    void theSimplexPicksTheWorstCriterion() {
        double[] probabilities = {0.5, 0.5};
        WeightSearch search = new WeightSearch(polytope(2, List.of()), null, probabilities, NEVER);
        assertThat(search.exact(new CriteriaLoss(0.5, new double[][] {{1, 5}, {4, 2}}, probabilities))
                        .value())
                .isEqualTo(5);
        assertThat(search.exact(new CriteriaLoss(0.5, new double[][] {{1, 5}, {1, -1}}, probabilities))
                        .value())
                .isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void tooManyVerticesGoToAProgram(boolean equal) {
        Polytope polytope = bounded(16, -1, 0.2);
        assertThat(polytope.vertices()).isEmpty();
        SplittableRandom random = new SplittableRandom(1);
        double[] probabilities = probabilities(random, 6, equal);
        CriteriaLoss loss = new CriteriaLoss(0.5, losses(random, 16, 6, false), probabilities);
        // A vertex has five weights of a fifth.
        double expected = IntStream.range(0, 1 << 16)
                .filter(mask -> Integer.bitCount(mask) == 5)
                .mapToDouble(mask -> cvar(
                        IntStream.range(0, 16)
                                .mapToDouble(j -> 0.2 * (mask >> j & 1))
                                .toArray(),
                        loss))
                .max()
                .orElseThrow();
        assertThat(new WeightSearch(polytope, null, probabilities, NEVER)
                        .exact(loss)
                        .value())
                .isCloseTo(expected, within(1e-7));
        assertThatThrownBy(() -> new WeightSearch(polytope, null, probabilities, () -> true).exact(loss))
                .isInstanceOf(SearchStopped.class);
    }
}
