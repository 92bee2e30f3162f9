package dev.chancery.data;

import dev.chancery.Expression;
import dev.chancery.internal.input.sampling.Family;
import dev.chancery.support.ForGeneratedCode;
import java.util.List;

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
        this.family = family;
        this.arguments = List.of(arguments);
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

    Family family() {
        return family;
    }

    List<Argument> arguments() {
        return arguments;
    }
}
