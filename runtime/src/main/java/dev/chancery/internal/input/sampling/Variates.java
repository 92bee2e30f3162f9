package dev.chancery.internal.input.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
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
    private final UniformRandomProvider generator;
    private final ContinuousSampler normal;
    private final ContinuousSampler exponential;
    private @Nullable DiscreteSampler poisson;
    private double poissonMean;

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

    /** One value, for arguments that the family admits. */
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
}
