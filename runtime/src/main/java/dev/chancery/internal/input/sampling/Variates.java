package dev.chancery.internal.input.sampling;

import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/**
 * Draws from one generator, with arguments that may change at each draw.
 *
 * <p>{@code Math.exp} and {@code Math.log} may differ in the last bit between JVMs. The samplers chosen here use them
 * only to accept or reject, and never in a value that they return.
 */
public final class Variates {
    /** Up to this many trials are drawn one by one. */
    private static final int FEW_TRIALS = 16;

    private final UniformRandomProvider generator;
    private final ContinuousSampler normal;
    private final ContinuousSampler exponential;
    private @Nullable DiscreteSampler poisson;
    private double poissonMean;
    private @Nullable DiscreteSampler outcomes;

    /** Draws from the generator, which nothing else may use. */
    public Variates(UniformRandomProvider generator) {
        this.generator = generator;
        normal = ZigguratSampler.NormalizedGaussian.of(generator);
        exponential = ZigguratSampler.Exponential.of(generator);
    }

    /** A normal value of mean 0 and variance 1. */
    public double standardNormal() {
        return normal.sample();
    }

    /** One value, for arguments that the family admits. Those of a discrete one must be the same at each draw. */
    public double next(Family family, double[] given) {
        return switch (family) {
            case NORMAL -> given[0] + given[1] * standardNormal();
            case LOGNORMAL -> StrictMath.exp(given[0] + given[1] * standardNormal());
            case UNIFORM -> between(given[0], given[1], generator.nextDouble());
            case TRIANGULAR -> triangular(given[0], given[1], given[2]);
            case EXPONENTIAL -> given[0] * exponential.sample();
            case POISSON -> poisson(given[0]);
            case BERNOULLI -> generator.nextDouble() < given[0] ? 1 : 0;
            case DISCRETE_UNIFORM -> (double) generator.nextLong((long) given[0], (long) given[1] + 1);
            case DISCRETE -> {
                outcomes = outcomes == null ? GuideTableDiscreteSampler.of(generator, Family.weights(given)) : outcomes;
                yield given[outcomes.sample()];
            }
            case BINOMIAL -> binomial((long) given[0], given[1]);
            case GAMMA -> given[1] * StrictMath.exp(logGamma(given[0]));
            case BETA -> beta(given[0], given[1]);
            case WEIBULL -> given[1] * StrictMath.pow(exponential.sample(), 1 / given[0]);
            case STUDENT_T -> standardNormal() * Math.sqrt(given[0] / 2) * StrictMath.exp(-logGamma(given[0] / 2) / 2);
            case MULTINORMAL -> throw new IllegalArgumentException("A multinormal value is a vector");
        };
    }

    /** The point a fraction of the way from lo to hi, which rounding cannot push outside. */
    private static double between(double lo, double hi, double fraction) {
        return Math.max(lo, Math.min(hi, (1 - fraction) * lo + fraction * hi));
    }

    /** Inverts the distribution function, which on 0..1 with mode m is x^2 / m, then 1 - (1 - x)^2 / (1 - m). */
    private double triangular(double lo, double mode, double hi) {
        double u = generator.nextDouble();
        double m = lo == hi ? 0 : (mode - lo) / (hi - lo);
        return between(lo, hi, u < m ? Math.sqrt(u * m) : 1 - Math.sqrt((1 - u) * (1 - m)));
    }

    private int poisson(double mean) {
        if (mean == 0) {
            return 0;
        }
        if (poisson == null || mean != poissonMean) {
            poisson = PoissonSampler.of(generator, mean);
            poissonMean = mean;
        }
        return poisson.sample();
    }

    /** The logarithm of a gamma value, which for a small shape may underflow itself. There it is that of shape + 1, times U^(1 / shape). */
    private double logGamma(double shape) {
        double boosted = AhrensDieterMarsagliaTsangGammaSampler.of(generator, shape < 1 ? shape + 1 : shape, 1)
                .sample();
        return StrictMath.log(boosted) - (shape < 1 ? exponential.sample() / shape : 0);
    }

    private double beta(double first, double second) {
        return 1 / (1 + StrictMath.exp(-logGamma(first) + logGamma(second)));
    }

    /** The median of the trials' uniform values has a beta distribution, and settles one half of them (Devroye 1986, X.4). */
    private double binomial(long trials, double probability) {
        if (trials <= FEW_TRIALS) {
            return (double) LongStream.range(0, trials)
                    .filter(unused -> generator.nextDouble() < probability)
                    .count();
        }
        long rank = (trials + 1) / 2;
        double median = beta((double) rank, (double) (trials + 1 - rank));
        return median < probability
                ? rank + binomial(trials - rank, (probability - median) / (1 - median))
                : binomial(rank - 1, probability / median);
    }
}
