package dev.chancery.data;

import dev.chancery.Expression;
import dev.chancery.internal.input.sampling.Family;
import dev.chancery.support.ForGeneratedCode;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a random value is drawn from. Each argument is a function of the entry's index, with one member for each declared
 * set. It may differ between scenarios, but holds no variable.
 */
@ForGeneratedCode
public final class Distribution {
    /** One argument of a distribution. */
    @FunctionalInterface
    public interface Argument {
        /** The value at an index. */
        Expression apply(List<Object> index);
    }

    private final Family family;
    private final List<Argument> arguments;

    private Distribution(Family family, Argument... arguments) {
        this(family, List.of(arguments));
    }

    Distribution(Family family, List<Argument> arguments) {
        this.family = family;
        this.arguments = arguments;
    }

    /** The normal distribution with this mean and standard deviation. */
    public static Distribution normal(Argument mean, Argument sd) {
        return new Distribution(Family.NORMAL, mean, sd);
    }

    /** The exponential of a normal value with mean {@code mu} and standard deviation {@code sigma}. */
    public static Distribution lognormal(Argument mu, Argument sigma) {
        return new Distribution(Family.LOGNORMAL, mu, sigma);
    }

    /** Any real number between two ends. */
    public static Distribution uniform(Argument lo, Argument hi) {
        return new Distribution(Family.UNIFORM, lo, hi);
    }

    /** A density that rises in a line from {@code lo} to {@code mode}, and falls in a line to {@code hi}. */
    public static Distribution triangular(Argument lo, Argument mode, Argument hi) {
        return new Distribution(Family.TRIANGULAR, lo, mode, hi);
    }

    /** The exponential distribution, by its mean and not its rate. */
    public static Distribution exponential(Argument mean) {
        return new Distribution(Family.EXPONENTIAL, mean);
    }

    /** The Poisson distribution. */
    public static Distribution poisson(Argument mean) {
        return new Distribution(Family.POISSON, mean);
    }

    /** 1 with probability {@code p}, and otherwise 0. */
    public static Distribution bernoulli(Argument p) {
        return new Distribution(Family.BERNOULLI, p);
    }

    /** Any whole number between two ends, both included. */
    public static Distribution discreteUniform(Argument lo, Argument hi) {
        return new Distribution(Family.DISCRETE_UNIFORM, lo, hi);
    }

    /**
     * Normal values that are correlated along the last set.
     *
     * @param covariance takes an index followed by a second member of the last set; the same in every scenario
     */
    public static Distribution multinormal(Argument mean, Argument covariance) {
        return new Distribution(Family.MULTINORMAL, mean, covariance);
    }

    /**
     * One of some values, each with a probability in proportion to its weight.
     *
     * @param values takes an index followed by a member of the outcomes, as do the weights; the same in every scenario
     */
    public static Distribution discrete(IndexSet<?> outcomes, Argument values, Argument weights) {
        return new Distribution(
                Family.DISCRETE,
                Stream.of(values, weights)
                        .flatMap(table -> outcomes.members().stream()
                                .<Argument>map(
                                        member -> index -> table.apply(Stream.concat(index.stream(), Stream.of(member))
                                                .toList())))
                        .toList());
    }

    /** The number of successes in so many trials, each of probability {@code p}. */
    public static Distribution binomial(Argument trials, Argument p) {
        return new Distribution(Family.BINOMIAL, trials, p);
    }

    /** The gamma distribution, whose mean is {@code shape * scale}. */
    public static Distribution gamma(Argument shape, Argument scale) {
        return new Distribution(Family.GAMMA, shape, scale);
    }

    /** A share between 0 and 1, with the mean {@code a / (a + b)}. */
    public static Distribution beta(Argument a, Argument b) {
        return new Distribution(Family.BETA, a, b);
    }

    /** The value that exceeds x with the probability {@code exp(-(x / scale)^shape)}. */
    public static Distribution weibull(Argument shape, Argument scale) {
        return new Distribution(Family.WEIBULL, shape, scale);
    }

    /** Student's t around 0, with these degrees of freedom. */
    public static Distribution studentT(Argument degrees) {
        return new Distribution(Family.STUDENT_T, degrees);
    }

    Family family() {
        return family;
    }

    List<Argument> arguments() {
        return arguments;
    }
}
