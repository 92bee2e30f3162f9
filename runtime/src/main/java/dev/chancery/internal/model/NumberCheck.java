package dev.chancery.internal.model;

import dev.chancery.ModelException;
import dev.chancery.Scenarios;
import dev.chancery.internal.numeric.NumberText;
import dev.chancery.internal.provenance.Provenance;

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

    private static void check(Object place, Coefficient coefficient, Scenarios all) {
        int scenarios = all.count();
        double[] values = coefficient.values();
        if (values != null && values.length != scenarios) {
            throw new ModelException(place + " has a random value with " + values.length
                    + " scenarios, but the model has " + scenarios + ". Give the model's Scenarios the same count.");
        }
        for (int s = 0; s < (values == null ? 1 : scenarios); s++) {
            double value = coefficient.at(s);
            if (Double.isNaN(value) || Math.abs(value) >= HUGE) {
                throw new ModelException(
                        place + " holds the number " + NumberText.text(value)
                                + (values == null ? "" : " in scenario " + (s + 1))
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
