package dev.chancery.internal.model;

import dev.chancery.Assumption;
import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Scenarios;
import dev.chancery.internal.numeric.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * A row that is to hold with some probability, judged by its mean and standard deviation alone: {@code mean >= z * deviation}.
 * For the normal distribution z is its quantile. For the worst one it is {@code sqrt(level / (1 - level))}, by Cantelli's
 * inequality, which a distribution on two points attains.
 *
 * @param exact whether the moments are those of declared distributions, and not of the scenarios
 * @param event the row as its author wrote it
 */
public record Moments(Assumption assumption, boolean exact, Relation event, Linear mean, Linear deviation) {
    public static Moments of(Name place, Assumption assumption, Relation event, Columns columns, Scenarios scenarios) {
        if (event.equality() || !event.guards().isEmpty()) {
            throw new ModelException(place + " is " + (event.equality() ? "an equation" : "an implication")
                    + ", but 'under " + assumption.id()
                    + "' takes one inequality. Give each row a chance constraint of its own,"
                    + " and split the risk between them; or leave out 'under', to count scenarios.");
        }
        Linear body = event.body();
        Linear random = columns.randomPart("The row of " + place, body);
        boolean exact = !Columns.hasVaryingColumn(columns.list(), body)
                && body.constant().law() != null
                && IntStream.range(0, body.size())
                        .allMatch(k -> body.coefficient(k).law() != null);
        return exact
                ? new Moments(
                        assumption,
                        true,
                        event,
                        body.map(each -> Coefficient.of(Objects.requireNonNull(each.law()).mean)),
                        declaredDeviation(place, random, columns))
                : new Moments(
                        assumption,
                        false,
                        event,
                        columns.mean(body, scenarios),
                        columns.deviation(random, true, scenarios));
    }

    /** The noises are uncorrelated, so the variance is the sum of the squares of what multiplies each. */
    private static Linear declaredDeviation(Name place, Linear body, Columns columns) {
        Map<Law, LinearSum> byNoise = new LinkedHashMap<>();
        for (int k = -1; k < body.size(); k++) {
            Linear term = k < 0 ? Linear.of(Coefficient.ONE) : Linear.ofColumn(body.column(k));
            Law law = Objects.requireNonNull((k < 0 ? body.constant() : body.coefficient(k)).law());
            law.weights().forEach((noise, weight) -> {
                if (!(Math.abs(weight) < NumberCheck.HUGE)) {
                    throw new ModelException(
                            place + " holds a value whose distribution has no finite variance. Choose"
                                    + " another, such as a student_t with more than 2 degrees of freedom; or leave out 'under'.");
                }
                byNoise.computeIfAbsent(noise, unused -> new LinearSum()).add(weight, term);
            });
        }
        List<Linear> parts = new ArrayList<>();
        double fixed = 0;
        for (LinearSum sum : byNoise.values()) {
            Linear part = sum.total();
            if (part.size() > 0) {
                parts.add(part);
            } else {
                fixed = Math.hypot(fixed, part.constant().number());
            }
        }
        if (fixed > 0 || parts.isEmpty()) {
            parts.add(Linear.of(Coefficient.of(fixed)));
        }
        return parts.get(0).size() == 0 ? parts.get(0) : columns.define(new Atom.Squares(parts, true), false);
    }

    /** The least level above 0 at which the row is convex. */
    public double leastLevel() {
        return assumption == Assumption.NORMAL && deviation.size() > 0 ? 0.5 : 0;
    }

    public Requirement requirement(Name name, double level) {
        String asked = name + " has the level " + NumberText.text(Levels.rounded(level));
        if (level >= 1) {
            throw new ModelException(asked + ", which no plan reaches under " + assumption.id()
                    + ". Ask for less, such as 0.999; or leave out 'under', to keep every scenario.");
        }
        if (level > 0 && level < leastLevel() - Levels.TOLERANCE) {
            throw new ModelException(asked + ". With random coefficients, 'under normal' is convex only from 0.5."
                    + " Raise the level; or leave out 'under', to count scenarios.");
        }
        List<Relation> margin = level > 0
                ? List.of(event.with(mean.plus(-deviations(Math.max(level, leastLevel())), deviation)))
                : List.of();
        return new Requirement(name, level, margin, List.of(), this);
    }

    private double deviations(double level) {
        return assumption == Assumption.NORMAL
                ? NormalDistribution.of(0, 1).inverseCumulativeProbability(level)
                : Math.sqrt(level / (1 - level));
    }

    /** The probability that the row holds, under the assumption, given the values of the two moments. */
    public double probability(double margin, double spread) {
        if (spread == 0) {
            return margin >= 0 ? 1 : 0;
        }
        return assumption == Assumption.NORMAL
                ? NormalDistribution.of(0, 1).cumulativeProbability(margin / spread)
                : margin <= 0 ? 0 : 1 / (1 + Math.pow(spread / margin, 2));
    }

    /** For each declaration with an assumption, a sentence that says where its moments come from. */
    public static List<String> describe(Specification model) {
        return model.chances().stream()
                .flatMap(chance -> Stream.ofNullable(chance.under())
                        .map(under -> chance.name().base()
                                + (under.assumption == Assumption.NORMAL
                                        ? " is taken as normally distributed,"
                                        : " holds for every distribution")
                                + " with the mean and variance "
                                + (under.exact ? "that follow from the declared distributions." : "of the scenarios.")))
                .distinct()
                .toList();
    }

    public Moments withEvent(Relation other) {
        return new Moments(assumption, exact, other, mean, deviation);
    }
}
