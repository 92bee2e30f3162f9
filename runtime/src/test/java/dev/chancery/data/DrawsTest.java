package dev.chancery.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.ModelException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;

/** Draws against their distribution functions. */
class DrawsTest {
    private static final int COUNT = 20_000;

    /** By the inequality of Dvoretzky, Kiefer and Wolfowitz, a right sample strays this far once in a million times. */
    private static final double STRAY = Math.sqrt(Math.log(2e6) / (2 * COUNT));

    private static void assertFollows(Expression drawn, DoubleUnaryOperator distribution) {
        double[] sorted =
                IntStream.range(0, COUNT).mapToDouble(drawn::value).sorted().toArray();
        for (int k = COUNT / 50; k < COUNT; k += COUNT / 50) {
            double value = sorted[k];
            double share =
                    (double) Arrays.stream(sorted).filter(each -> each <= value).count() / COUNT;
            assertThat(share).isCloseTo(distribution.applyAsDouble(value), within(STRAY));
        }
    }

    @Test
    void eachFamilyFollowsItsDistributionFunction() {
        for (int seed = 1; seed <= 6; seed++) {
            Random random = new Random(seed);
            double shape = 0.3 * Math.pow(2, seed - 1);
            double other = 0.5 + 4 * random.nextDouble();
            double p = random.nextDouble();
            int trials = (int) Math.pow(7, seed);
            Draws draws = new Draws(COUNT, seed);
            assertFollows(draws.gamma("a", shape, other), GammaDistribution.of(shape, other)::cumulativeProbability);
            assertFollows(draws.beta("b", shape, other), BetaDistribution.of(shape, other)::cumulativeProbability);
            assertFollows(
                    draws.weibull("c", shape, other), WeibullDistribution.of(shape, other)::cumulativeProbability);
            assertFollows(draws.studentT("d", 2 * shape), TDistribution.of(2 * shape)::cumulativeProbability);
            assertFollows(
                    draws.binomial("e", trials, p),
                    value -> BinomialDistribution.of(trials, p).cumulativeProbability((int) value));
            assertFollows(
                    draws.discrete("f", new double[] {7, 3, -1}, new double[] {5 * (1 - p), 0, 5 * p}),
                    value -> value == -1 ? p : value == 7 ? 1 : Double.NaN);
        }
    }

    @Test
    void theEndsOfTheArgumentsGiveConstantsAndWhatLiesBeyondIsRefused() {
        Draws draws = new Draws(50, 1);
        assertThat(Stream.of(draws.binomial("a", 999, 1), draws.binomial("b", 999, 0), draws.gamma("c", 2, 0)))
                .extracting(value ->
                        IntStream.range(0, 50).mapToDouble(value::value).sum())
                .containsExactly(50 * 999.0, 0.0, 0.0);
        assertThatThrownBy(() -> draws.gamma("d", 0, 1)).hasMessageContainingAll("gamma(0, 1)", "shape above 0");
        assertThatThrownBy(() -> draws.discrete("e", new double[] {1, 2}, new double[2]))
                .hasMessageContaining("not all 0");
        assertThatThrownBy(() -> draws.discrete("f", new double[0], new double[0]))
                .isInstanceOf(ModelException.class);
        assertThatThrownBy(() -> draws.discrete("g", new double[2], new double[3]))
                .hasMessageContaining("3 weights for 2");
    }
}
