package dev.chancery.data;

import dev.chancery.Expression;
import dev.chancery.ModelException;
import dev.chancery.Scenarios;
import dev.chancery.internal.input.sampling.Family;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Draws random values for a model that is built by hand. Each value remembers its distribution, so that
 * {@link dev.chancery.Model#chanceUnder} can use its exact mean and variance. A name gives the draws that it would give in a
 * .ccp file with the same seed.
 *
 * <pre>{@code
 * Draws draws = new Draws(1000, 1);
 * Expression demand = draws.normal("demand", 100, 10);
 * Model model = new Model("Stock", draws.scenarios());
 * }</pre>
 */
public final class Draws {
    private final Scenarios scenarios;
    private final Sampler sampler;
    private final Set<String> names = new HashSet<>();

    /** Starts on so many scenarios. */
    public Draws(int count, long seed) {
        sampler = new Sampler(new Sampling(count, seed, null), count);
        sampler.reserve(2);
        scenarios = Scenarios.drawn(count);
    }

    /** The scenarios, for the model. */
    public Scenarios scenarios() {
        return scenarios;
    }

    /** A normal value. */
    public Expression normal(String name, double mean, double sd) {
        return draw(name, Family.NORMAL, mean, sd);
    }

    /** The exponential of a normal value. */
    public Expression lognormal(String name, double mu, double sigma) {
        return draw(name, Family.LOGNORMAL, mu, sigma);
    }

    /** A real number between two ends. */
    public Expression uniform(String name, double lo, double hi) {
        return draw(name, Family.UNIFORM, lo, hi);
    }

    /** A real number between two ends, most likely near the mode. */
    public Expression triangular(String name, double lo, double mode, double hi) {
        return draw(name, Family.TRIANGULAR, lo, mode, hi);
    }

    /** A waiting time, by its mean and not its rate. */
    public Expression exponential(String name, double mean) {
        return draw(name, Family.EXPONENTIAL, mean);
    }

    /** A Poisson count. */
    public Expression poisson(String name, double mean) {
        return draw(name, Family.POISSON, mean);
    }

    /** 1 with probability {@code p}, and otherwise 0. */
    public Expression bernoulli(String name, double p) {
        return draw(name, Family.BERNOULLI, p);
    }

    /** A whole number between two ends, both included. */
    public Expression discreteUniform(String name, long lo, long hi) {
        return draw(name, Family.DISCRETE_UNIFORM, (double) lo, (double) hi);
    }

    /** One of some values, each with a probability in proportion to its weight. */
    public Expression discrete(String name, double[] values, double[] weights) {
        requireLength(name, "weights", weights.length, values.length);
        return draw(
                name,
                Family.DISCRETE,
                DoubleStream.concat(Arrays.stream(values), Arrays.stream(weights))
                        .toArray());
    }

    /** The number of successes in so many trials. */
    public Expression binomial(String name, long trials, double p) {
        return draw(name, Family.BINOMIAL, (double) trials, p);
    }

    /** A gamma value, whose mean is {@code shape * scale}. */
    public Expression gamma(String name, double shape, double scale) {
        return draw(name, Family.GAMMA, shape, scale);
    }

    /** A share between 0 and 1, with the mean {@code a / (a + b)}. */
    public Expression beta(String name, double a, double b) {
        return draw(name, Family.BETA, a, b);
    }

    /** A Weibull value. */
    public Expression weibull(String name, double shape, double scale) {
        return draw(name, Family.WEIBULL, shape, scale);
    }

    /** Student's t around 0. */
    public Expression studentT(String name, double degrees) {
        return draw(name, Family.STUDENT_T, degrees);
    }

    /** Correlated normal values, one for each mean. */
    public List<Expression> multinormal(String name, double[] means, double[][] covariance) {
        requireLength(name, "rows of covariances", covariance.length, means.length);
        Arrays.stream(covariance).forEach(row -> requireLength(name, "covariances in a row", row.length, means.length));
        return List.copyOf(draw(
                        name,
                        Distribution.multinormal(
                                index -> Expression.constant(means[(int) index.get(0) - 1]),
                                index -> Expression.constant(
                                        covariance[(int) index.get(0) - 1][(int) index.get(1) - 1])),
                        List.of(IndexSet.range(name, 1, means.length)))
                .toMap()
                .values());
    }

    private static void requireLength(String name, String what, int given, int needed) {
        if (given != needed) {
            throw new ModelException(
                    name + " has " + given + " " + what + " for " + needed + " values. Give one for each.");
        }
    }

    private Expression draw(String name, Family family, double... arguments) {
        List<Distribution.Argument> constants = Arrays.stream(arguments)
                .<Distribution.Argument>mapToObj(value -> unused -> Expression.constant(value))
                .toList();
        return draw(name, new Distribution(family, constants), List.of()).get();
    }

    private Indexed<Expression> draw(String name, Distribution distribution, List<IndexSet<?>> sets) {
        if (!names.add(name)) {
            throw new ModelException(
                    name + " is drawn twice, which would repeat its draws. Give each value its own name.");
        }
        Domain domain = new Domain(name, sets);
        return sampler.draw(name, domain, distribution, new Limits(domain));
    }

    @Override
    public String toString() {
        return "draws for " + scenarios;
    }
}
