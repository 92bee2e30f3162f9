package dev.chancery.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.data.Distribution.Argument;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplingTest {
    private static final int COUNT = 40_000;
    private static final DataSource SOURCE = DataSource.empty().withSamples(COUNT, 5);
    private static final Distribution STANDARD = Distribution.normal(of(0), of(1));
    private static final IndexSet<Integer> THREE = IndexSet.range("T", 1, 3);

    private static Argument of(double value) {
        return index -> Expression.constant(value);
    }

    private static Binder binder(DataSource source) {
        return new Binder(source, List.of(Declaration.drawn("r"), Declaration.drawn("other")));
    }

    private static double[] values(Expression value, int count) {
        return IntStream.range(0, count).mapToDouble(value::value).toArray();
    }

    private static double[] draw(DataSource source, Distribution distribution) {
        Binder binder = binder(source);
        return values(
                binder.input("r").orDrawn(distribution).random(),
                binder.scenarios().count());
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double covariance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                        .mapToDouble(s -> a[s] * b[s])
                        .average()
                        .orElseThrow()
                - mean(a) * mean(b);
    }

    private static Indexed<Expression> vector(double[][] matrix) {
        Argument covariance =
                index -> Expression.constant(matrix[(Integer) index.get(0) - 1][(Integer) index.get(1) - 1]);
        return binder(SOURCE)
                .input("r", THREE)
                .orDrawn(Distribution.multinormal(of(1), covariance))
                .randoms();
    }

    /** A distribution with its mean and variance. */
    record Law(Distribution distribution, double mean, double variance) {}

    static List<Law> laws() {
        return List.of(
                new Law(Distribution.normal(of(3), of(2)), 3, 4),
                new Law(Distribution.lognormal(of(1), of(0.5)), Math.exp(1.125), Math.expm1(0.25) * Math.exp(2.25)),
                new Law(Distribution.uniform(of(-1), of(5)), 2, 3),
                new Law(Distribution.triangular(of(1), of(4), of(10)), 5, 3.5),
                new Law(Distribution.triangular(of(0), of(0), of(6)), 2, 2),
                new Law(Distribution.exponential(of(4)), 4, 16),
                new Law(Distribution.poisson(of(3)), 3, 3),
                new Law(Distribution.poisson(of(5000)), 5000, 5000),
                new Law(Distribution.bernoulli(of(0.2)), 0.2, 0.16),
                new Law(Distribution.discreteUniform(of(-2), of(2)), 0, 2),
                new Law(Distribution.normal(of(3), of(0)), 3, 0),
                new Law(Distribution.triangular(of(2), of(2), of(2)), 2, 0),
                new Law(Distribution.poisson(of(0)), 0, 0));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void momentsAreThoseOfTheDistribution(Law law) {
        double[] values = draw(SOURCE, law.distribution());
        assertThat(mean(values)).isCloseTo(law.mean(), within(4 * Math.sqrt(law.variance() / COUNT)));
        assertThat(covariance(values, values)).isCloseTo(law.variance(), within(0.06 * law.variance()));
    }

    /** Users keep seeds, so neither a JDK nor a new release of the library may change one bit of the draws. */
    @Test
    void aSeedAlwaysGivesTheSameBits() {
        List<double[]> all = new ArrayList<>(
                laws().stream().map(law -> draw(SOURCE, law.distribution())).toList());
        all.add(values(
                vector(new double[][] {{4, 1, -1}, {1, 2, 0}, {-1, 0, 3}}).get(3), COUNT));
        assertThat(Arrays.deepHashCode(all.toArray())).isEqualTo(1_509_312_995);
    }

    @Test
    void seedsStreamsNamesAndEntriesAreIndependent() {
        Indexed<Expression> entries =
                binder(SOURCE).input("r", THREE).orDrawn(STANDARD).randoms();
        List<double[]> all = List.of(
                draw(SOURCE, STANDARD),
                draw(SOURCE.withSeed(6), STANDARD),
                draw(SOURCE.withStream(1), STANDARD),
                values(binder(SOURCE).input("other").orDrawn(STANDARD).random(), COUNT),
                values(entries.get(1), COUNT),
                values(entries.get(2), COUNT));
        for (int i = 0; i < all.size(); i++) {
            for (int j = 0; j < i; j++) {
                assertThat(covariance(all.get(i), all.get(j))).isCloseTo(0, within(0.02));
            }
        }
    }

    @Test
    void aLargerSampleStartsWithTheSmallerAndChoicesSurviveCombining() {
        DataSource combined =
                DataSource.empty().and(SOURCE).overriddenBy(DataSource.empty().withSamples(10));
        assertThat(draw(SOURCE, STANDARD)).startsWith(draw(combined, STANDARD));
        assertThat(binder(combined).scenarios().count()).isEqualTo(10);
        assertThat(binder(combined).scenarios().areDrawn()).isTrue();
    }

    @Test
    void givenDataWinsAndFeedsLaterDraws() {
        Binder binder = binder(SOURCE.and(DataSource.of(Map.of("r", List.of(1, 0, 1)))));
        Expression given = binder.input("r").orDrawn(STANDARD).random();
        Expression drawn = binder.input("other")
                .orDrawn(Distribution.bernoulli(index -> given))
                .random();
        assertThat(binder.scenarios().count()).isEqualTo(3);
        assertThat(binder.scenarios().areDrawn()).isFalse();
        assertThat(values(drawn, 3)).containsExactly(1, 0, 1);
    }

    @Test
    void aSingularCovarianceInMixedUnitsIsKept() {
        double[][] matrix = {{4e-12, 4e-6, 1}, {4e-6, 4, 1e6}, {1, 1e6, 1e12}};
        Indexed<Expression> drawn = vector(matrix);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                assertThat(covariance(
                                values(drawn.get(i + 1).minus(1), COUNT),
                                values(drawn.get(j + 1).minus(1), COUNT)))
                        .isCloseTo(matrix[i][j], within(0.05 * matrix[i][j]));
            }
        }
    }

    @Test
    void aMatrixThatIsNoCovarianceIsRefused() {
        assertThatThrownBy(() -> vector(new double[][] {{1, 0.9, 0.9}, {0.9, 1, -0.9}, {0.9, -0.9, 1}}))
                .hasMessageContaining("not positive semidefinite");
        assertThatThrownBy(() -> vector(new double[][] {{1, 0.5, 0}, {0, 1, 0}, {0, 0, 1}}))
                .hasMessageContainingAll("r[2] and r[1]", "symmetric");
        assertThatThrownBy(() -> vector(new double[][] {{1, 0, 0}, {0, 1, 2}, {0, 2, 1}}))
                .hasMessageContainingAll("r[3] and r[2] is 2", "standard deviations");
        assertThatThrownBy(() -> vector(new double[][] {{1, 0, 0}, {0, -1, 0}, {0, 0, 1}}))
                .hasMessageContaining("r[2] the variance -1");
    }

    @Test
    void faultsNameTheEntryAndTheCause() {
        assertThatThrownBy(() -> binder(SOURCE)
                        .input("r", THREE)
                        .atLeast(0)
                        .orDrawn(STANDARD)
                        .randoms())
                .hasMessageContainingAll("r[1] in scenario ", "was drawn as -", "must be at least 0");
        assertThatThrownBy(() ->
                        binder(SOURCE).input("r").whole().orDrawn(STANDARD).random())
                .hasMessageContaining("must be a whole number");
        assertThatThrownBy(() -> draw(SOURCE, Distribution.normal(of(1), of(-2))))
                .hasMessageContainingAll("r cannot be drawn from normal(1, -2)", "0 or more");
        assertThatThrownBy(() -> draw(SOURCE, Distribution.discreteUniform(of(0.5), of(2))))
                .hasMessageContaining("whole numbers");
        assertThatThrownBy(() -> draw(SOURCE, Distribution.lognormal(of(1000), of(1))))
                .hasMessageContaining("a finite number");
        assertThatThrownBy(() -> SOURCE.withSamples(0)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> binder(SOURCE)
                        .input("r", IndexSet.range("T", 1, 5_000_000))
                        .orDrawn(STANDARD)
                        .randoms())
                .hasMessageContaining("Draw fewer");
    }
}
