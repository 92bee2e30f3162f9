package dev.chancery.internal.model;

import dev.chancery.ModelException;
import dev.chancery.internal.numeric.NumberText;

/** Refuses numbers that no solver can work with, as soon as they enter a model. */
public final class NumberCheck {
    /** SCIP reads this and anything larger as infinity. */
    public static final double HUGE = 1e20;

    private NumberCheck() {}

    public static void check(Object place, Linear linear, int scenarios) {
        check(place, linear.constant(), scenarios);
        for (int k = 0; k < linear.size(); k++) {
            check(place, linear.coefficient(k), scenarios);
        }
    }

    private static void check(Object place, Coefficient coefficient, int scenarios) {
        double[] values = coefficient.values();
        if (values != null && values.length != scenarios) {
            throw new ModelException(place + " has a random value with " + values.length
                    + " scenarios, but the model has " + scenarios + ". Give the model's Scenarios the same count.");
        }
        for (int s = 0; s < (values == null ? 1 : scenarios); s++) {
            double value = coefficient.at(s);
            if (Double.isNaN(value) || Math.abs(value) >= HUGE) {
                throw new ModelException(place + " holds the number " + NumberText.text(value)
                        + (values == null ? "" : " in scenario " + (s + 1))
                        + ". Numbers must be below 1e20 in size: look for a division by zero, or use larger units.");
            }
        }
    }
}
