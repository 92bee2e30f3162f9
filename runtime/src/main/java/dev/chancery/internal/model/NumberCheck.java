package dev.chancery.internal.model;

import dev.chancery.ModelException;
import dev.chancery.Scenarios;
import dev.chancery.internal.numeric.NumberText;
import dev.chancery.internal.provenance.Provenance;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Refuses numbers that no solver can work with, as soon as they enter a model. */
public final class NumberCheck {
    /** SCIP reads this and anything larger as infinity. */
    public static final double HUGE = 1e20;

    private NumberCheck() {}

    /**
     * The body of a row {@code body >= 0}, with 0 in its place wherever the data says that its side is no limit. Without
     * such data an infinite side comes from a slip in the arithmetic, and is left to be refused.
     */
    public static Linear withoutOpenSides(Linear body, Scenarios scenarios) {
        Coefficient side = body.constant();
        if (Provenance.of(scenarios).infinity().isEmpty() || side.largest() < Double.POSITIVE_INFINITY) {
            return body;
        }
        Linear terms = body.withoutConstant()
                .map(factor -> factor.isZero()
                        ? factor
                        : factor.combine(side, (own, room) -> room == Double.POSITIVE_INFINITY ? 0 * own : own));
        return terms.plus(1, Linear.of(side.map(room -> room == Double.POSITIVE_INFINITY ? 0 : room)));
    }

    public static void check(Object place, Linear linear, Scenarios scenarios) {
        check(place, linear.constant(), scenarios);
        for (int k = 0; k < linear.size(); k++) {
            check(place, linear.coefficient(k), scenarios);
        }
    }

    /** Checks only that each random value has a number for each scenario. */
    public static void checkCounts(Object place, Linear linear, Scenarios scenarios) {
        checkCount(place, linear.constant().values(), scenarios.count());
        for (int k = 0; k < linear.size(); k++) {
            checkCount(place, linear.coefficient(k).values(), scenarios.count());
        }
    }

    private static void checkCount(Object place, double @Nullable [] values, int scenarios) {
        if (values != null && values.length != scenarios) {
            throw new ModelException(place + " has a random value with " + values.length
                    + " scenarios, but the model has " + scenarios + ". Give the model's Scenarios the same count.");
        }
    }

    /** Whether {@link #withoutOpenSides} has switched a row off in a scenario. */
    public static boolean isOpen(Linear body, int scenario, Scenarios scenarios) {
        return body.constant().at(scenario) == 0
                && Provenance.of(scenarios).infinity().isPresent()
                && IntStream.range(0, body.size())
                        .allMatch(k -> body.coefficient(k).at(scenario) == 0);
    }

    private static void check(Object place, Coefficient coefficient, Scenarios all) {
        int scenarios = all.count();
        double[] values = coefficient.values();
        checkCount(place, values, scenarios);
        for (int s = 0; s < (values == null ? 1 : scenarios); s++) {
            double value = coefficient.at(s);
            if (Double.isNaN(value) || Math.abs(value) >= HUGE) {
                throw new ModelException(
                        place + " holds the number " + NumberText.text(value)
                                + (values == null
                                        ? ""
                                        : " in scenario " + Provenance.of(all).numberAndLabel(s))
                                + Provenance.of(all)
                                        .infinity()
                                        .filter(which -> !Double.isFinite(value))
                                        .map(which -> ". The data has inf for " + which
                                                + ". That means no limit, so it can only be a bound, or the side of a row"
                                                + " that it switches off. Give a number there.")
                                        .orElse(
                                                ". Numbers must be below 1e20 in size: look for a division by zero, or use larger units."));
            }
        }
    }
}
