package dev.chancery.internal.study;

import dev.chancery.Scenarios;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.study.Validation;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The scenarios in which something fails, summed up.
 *
 * @param weight their weight
 * @param weighted the sum of weight times shortfall
 * @param worst the greatest shortfall
 * @param position where in the data that first occurs
 * @param scenario what that scenario is called; empty text if there is none to name
 */
record Misses(double weight, double weighted, double worst, long position, String scenario) implements Serializable {
    /** In place of a position, for scenarios that have no order. Of equal shortfalls, the least label is then named. */
    static final long UNORDERED = Long.MIN_VALUE;

    /** Whole numbers rise in it, and so do dates. */
    private static final Comparator<String> LABEL_ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    static final Misses NONE = new Misses(0, 0, 0, Long.MAX_VALUE, "");

    /** A shortfall that is the same in every scenario. */
    static Misses everywhere(double weight, double shortfall) {
        return new Misses(weight, weight * shortfall, shortfall, 0, "");
    }

    /** By how much the worst of some rows fails in each of these scenarios. {@code first} is the place of scenario 0 in the data. */
    static Misses of(
            List<Relation> rows, BitSet failing, Valuation values, double[] weights, Scenarios scenarios, long first) {
        if (failing.isEmpty()) {
            return NONE;
        }
        double[] shortfalls = Arrays.stream(values.margins(rows))
                .map(margin -> Math.max(0, -margin))
                .toArray();
        int[] counted = failing.stream().filter(s -> weights[s] > 0).toArray();
        if (counted.length == 0) {
            return NONE;
        }
        List<String> labels = scenarios.labels();
        boolean byLabel = first == UNORDERED && !labels.isEmpty();
        int worst = Arrays.stream(counted)
                .reduce((one, other) -> shortfalls[other] > shortfalls[one]
                                || (byLabel
                                        && shortfalls[other] == shortfalls[one]
                                        && LABEL_ORDER.compare(labels.get(other), labels.get(one)) < 0)
                        ? other
                        : one)
                .orElseThrow();
        String name = !labels.isEmpty() ? labels.get(worst) : first < 0 ? "" : Long.toString(first + worst + 1);
        return new Misses(
                Arrays.stream(counted).mapToDouble(s -> weights[s]).sum(),
                Arrays.stream(counted)
                        .mapToDouble(s -> weights[s] * shortfalls[s])
                        .sum(),
                shortfalls[worst],
                first == UNORDERED ? UNORDERED : first + worst,
                name);
    }

    Misses plus(Misses other) {
        boolean earlier = (position == UNORDERED && other.position == UNORDERED)
                ? LABEL_ORDER.compare(other.scenario, scenario) < 0
                : other.position < position;
        Misses worse = other.worst > worst || (other.worst == worst && earlier) ? other : this;
        return new Misses(
                weight + other.weight, weighted + other.weighted, worse.worst, worse.position, worse.scenario);
    }

    /** Twelve digits, so that the order in which chunks were added does not show. */
    Validation.Shortfall shortfall() {
        return new Validation.Shortfall(worst, Figures.twelveDigits(Math.min(worst, weighted / weight)), scenario);
    }
}
