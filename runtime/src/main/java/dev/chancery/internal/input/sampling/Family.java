package dev.chancery.internal.input.sampling;

import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The kinds of distribution, and the arguments that each admits. A spread of 0 is admitted, and gives a constant. */
public enum Family {
    NORMAL("a finite mean, and a standard deviation of 0 or more"),
    LOGNORMAL("a finite mu, and a sigma of 0 or more"),
    UNIFORM("finite ends, the lower one first"),
    TRIANGULAR("finite numbers with lo <= mode <= hi"),
    EXPONENTIAL("a finite mean of 0 or more"),
    POISSON("a mean between 0 and 1e9"),
    BERNOULLI("a probability between 0 and 1"),
    DISCRETE_UNIFORM("whole numbers below 1e15 in size, the lower one first"),
    MULTINORMAL("finite means"),
    DISCRETE("finite values, and weights of 0 or more that are not all 0"),
    BINOMIAL("a whole number of trials between 0 and 1e15, and a probability between 0 and 1"),
    GAMMA("a shape above 0, and a scale of 0 or more"),
    BETA("two finite numbers above 0"),
    WEIBULL("a shape above 0, and a scale of 0 or more"),
    STUDENT_T("a finite number of degrees of freedom above 0");

    private static final double LARGEST_POISSON_MEAN = 1e9;

    private final String demand;

    Family(String demand) {
        this.demand = demand;
    }

    /** Whether the arguments describe a distribution. Those of a discrete one are its values, and then their weights. */
    public boolean admits(double[] given) {
        for (double argument : given) {
            if (!Double.isFinite(argument)) {
                return false;
            }
        }
        return switch (this) {
            case NORMAL, LOGNORMAL -> given[1] >= 0;
            case UNIFORM -> given[0] <= given[1];
            case TRIANGULAR -> given[0] <= given[1] && given[1] <= given[2];
            case EXPONENTIAL -> given[0] >= 0;
            case POISSON -> given[0] >= 0 && given[0] <= LARGEST_POISSON_MEAN;
            case BERNOULLI -> given[0] >= 0 && given[0] <= 1;
            case DISCRETE_UNIFORM -> Members.isWhole(given[0]) && Members.isWhole(given[1]) && given[0] <= given[1];
            case MULTINORMAL -> true;
            case DISCRETE ->
                Vectors.min(weights(given)) >= 0
                        && Vectors.sum(weights(given)) > 0
                        && Double.isFinite(Vectors.sum(weights(given)));
            case BINOMIAL -> Members.isWhole(given[0]) && given[0] >= 0 && given[1] >= 0 && given[1] <= 1;
            case GAMMA, WEIBULL -> given[0] > 0 && given[1] >= 0;
            case BETA -> given[0] > 0 && given[1] > 0;
            case STUDENT_T -> given[0] > 0;
        };
    }

    static double[] weights(double[] given) {
        return Arrays.copyOfRange(given, given.length / 2, given.length);
    }

    /** Whether an argument must be whole, so that its round-off is forgiven. */
    public boolean isWhole(int argument) {
        return this == DISCRETE_UNIFORM || (this == BINOMIAL && argument == 0);
    }

    /** What the arguments must be. */
    public String demand() {
        return demand;
    }

    /** The distribution as a model would write it. */
    public String call(double[] given) {
        if (this == DISCRETE) {
            return "discrete with the weights "
                    + Spelling.some(Arrays.stream(weights(given))
                            .mapToObj(Spelling::number)
                            .toList());
        }
        return Arrays.stream(given)
                .mapToObj(Spelling::number)
                .collect(Collectors.joining(", ", name().toLowerCase(Locale.ROOT) + "(", ")"));
    }
}
