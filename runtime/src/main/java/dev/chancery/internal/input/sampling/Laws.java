package dev.chancery.internal.input.sampling;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Law;
import dev.chancery.internal.numeric.Vectors;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/**
 * The {@link Law} of a drawn value. Given its arguments, the value is its mean plus an error that is uncorrelated with all that
 * was drawn before. So the law is known if that mean is affine in the arguments, and the error's variance is a polynomial of
 * degree two in them, whose own mean then follows from theirs and their covariances.
 */
public final class Laws {
    /** The families of which that is true. For the others the arguments must be plain. */
    private static final Set<Family> NESTING = EnumSet.of(
            Family.NORMAL,
            Family.UNIFORM,
            Family.TRIANGULAR,
            Family.EXPONENTIAL,
            Family.POISSON,
            Family.BERNOULLI,
            Family.DISCRETE_UNIFORM);

    private Laws() {}

    /** None if it is not known. */
    public static Optional<Law> of(Family family, List<Coefficient> arguments) {
        if (arguments.stream().anyMatch(each -> each.isRandom() && (each.law() == null || !NESTING.contains(family)))) {
            return Optional.empty();
        }
        List<Law> laws = arguments.stream()
                .map(each -> Objects.requireNonNull(each.law()))
                .toList();
        double[] centre = laws.stream().mapToDouble(law -> law.mean).toArray();
        if (!NESTING.contains(family)) {
            return Optional.of(withError(Law.of(mean(family, centre)), variance(family, centre)));
        }
        Law mean = Law.of(0);
        for (Law argument : family == Family.NORMAL ? laws.subList(0, 1) : laws) {
            mean = mean.plus(family == Family.NORMAL ? 1 : 1.0 / laws.size(), argument);
        }
        // The variance of a normal value does not depend on its mean, which may be the end of a long chain.
        Map<Law, double[]> shifts = new LinkedHashMap<>();
        for (int k = family == Family.NORMAL ? 1 : 0; k < laws.size(); k++) {
            int argument = k;
            laws.get(k)
                    .weights()
                    .forEach((noise, weight) ->
                            shifts.computeIfAbsent(noise, unused -> new double[centre.length])[argument] = weight);
        }
        double variance = variance(family, centre);
        for (double[] shift : shifts.values()) {
            for (int sign : new int[] {1, -1}) {
                double[] moved = Vectors.of(centre.length, k -> centre[k] + sign * shift[k]);
                variance += (variance(family, moved) - variance(family, centre)) / 2;
            }
        }
        return Optional.of(withError(mean, variance));
    }

    private static Law withError(Law mean, double variance) {
        return mean.plus(Math.sqrt(Math.max(0, variance)), Law.noise());
    }

    /** Of a family that does not nest. */
    private static double mean(Family family, double[] given) {
        return switch (family) {
            case LOGNORMAL -> StrictMath.exp(given[0] + given[1] * given[1] / 2);
            case DISCRETE -> Vectors.dot(Family.weights(given), given) / Vectors.sum(Family.weights(given));
            case BINOMIAL, GAMMA -> given[0] * given[1];
            case BETA -> given[0] / (given[0] + given[1]);
            case WEIBULL -> given[1] * WeibullDistribution.of(given[0], 1).getMean();
            case STUDENT_T -> 0;
            default -> throw new IllegalArgumentException(family + " nests");
        };
    }

    private static double variance(Family family, double[] given) {
        double first = given[0];
        double last = given[given.length - 1];
        return switch (family) {
            case NORMAL, EXPONENTIAL -> last * last;
            case LOGNORMAL -> StrictMath.expm1(last * last) * Math.pow(mean(family, given), 2);
            case UNIFORM -> Math.pow(last - first, 2) / 12;
            case TRIANGULAR ->
                (Math.pow(last - first, 2) + Math.pow(given[1] - first, 2) + Math.pow(last - given[1], 2)) / 36;
            case POISSON -> first;
            case BERNOULLI -> first * (1 - first);
            case DISCRETE_UNIFORM -> (Math.pow(last - first + 1, 2) - 1) / 12;
            case DISCRETE -> {
                double mean = mean(family, given);
                double[] weights = Family.weights(given);
                yield Vectors.dot(weights, Vectors.of(weights.length, k -> Math.pow(given[k] - mean, 2)))
                        / Vectors.sum(weights);
            }
            case BINOMIAL -> first * last * (1 - last);
            case GAMMA -> first * last * last;
            case BETA -> first * last / (Math.pow(first + last, 2) * (first + last + 1));
            case WEIBULL -> last * last * WeibullDistribution.of(first, 1).getVariance();
            case STUDENT_T -> first > 2 ? first / (first - 2) : Double.POSITIVE_INFINITY;
            case MULTINORMAL -> throw new IllegalArgumentException("A multinormal value is a vector");
        };
    }
}
