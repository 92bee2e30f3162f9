package dev.chancery.dsl.internal.model;

import java.util.List;
import java.util.Locale;

/** What stands after {@code ~}, with one argument for each of the family's parameters. */
public record Distribution(Family family, List<Argument> arguments) {
    public Distribution {
        arguments = List.copyOf(arguments);
    }

    /**
     * A number without variables, perhaps random.
     *
     * @param bindings one for each dimension of the declaration; a covariance has the last one twice, and the values and
     *     weights of a discrete distribution have one more, for the outcomes
     */
    public record Argument(List<Binding> bindings, Expr value) {
        public Argument {
            bindings = List.copyOf(bindings);
        }
    }

    /** The kinds of distribution. */
    public enum Family {
        NORMAL("mean, sd"),
        LOGNORMAL("mu, sigma"),
        UNIFORM("lo, hi"),
        TRIANGULAR("lo, mode, hi"),
        EXPONENTIAL("mean"),
        POISSON("mean"),
        BERNOULLI("p"),
        DISCRETE_UNIFORM("lo, hi"),
        MULTINORMAL("mean, covariance"),
        DISCRETE("values, weights"),
        BINOMIAL("trials, p"),
        GAMMA("shape, scale"),
        BETA("a, b"),
        WEIBULL("shape, scale"),
        STUDENT_T("degrees");

        private final String parameters;

        Family(String parameters) {
            this.parameters = parameters;
        }

        /** Its name in a model. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public List<String> parameters() {
            return List.of(parameters.split(", "));
        }

        public String usage() {
            return word() + "(" + parameters + ")";
        }
    }
}
