package dev.chancery.internal.study;

import dev.chancery.Scenarios;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.study.Validation;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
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
        int worst = Arrays.stream(counted)
                .reduce((one, other) -> shortfalls[other] > shortfalls[one] ? other : one)
                .orElseThrow();
        String name = !scenarios.labels().isEmpty()
                ? scenarios.labels().get(worst)
                : first < 0 ? "" : Long.toString(first + worst + 1);
        return new Misses(
                Arrays.stream(counted).mapToDouble(s -> weights[s]).sum(),
                Arrays.stream(counted)
                        .mapToDouble(s -> weights[s] * shortfalls[s])
                        .sum(),
                shortfalls[worst],
                first + worst,
                name);
    }

    Misses plus(Misses other) {
        Misses worse = other.worst > worst || (other.worst == worst && other.position < position) ? other : this;
        return new Misses(
                weight + other.weight, weighted + other.weighted, worse.worst, worse.position, worse.scenario);
    }

    /** Twelve digits, so that the order in which chunks were added does not show. */
    Validation.Shortfall shortfall() {
        return new Validation.Shortfall(worst, Figures.twelveDigits(Math.min(worst, weighted / weight)), scenario);
    }
}
