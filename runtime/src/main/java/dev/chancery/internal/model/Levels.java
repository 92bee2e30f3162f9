package dev.chancery.internal.model;

import dev.chancery.ModelException;
import dev.chancery.internal.numeric.NumberText;

/** What a probability level means. */
public final class Levels {
    /** Probabilities closer than this are equal, so that 29 of 100 scenarios may go at level 1 - 0.29. */
    public static final double TOLERANCE = 1e-9;

    private Levels() {}

    /** The level, with round-off at either end removed. */
    public static double checked(Object place, double level) {
        if (Double.isNaN(level) || level < -TOLERANCE || level > 1 + TOLERANCE) {
            String percent = level > 1 && level <= 100
                    ? ": write " + NumberText.text(level / 100) + " for " + NumberText.text(level) + "%"
                    : "";
            throw new ModelException(
                    place + " has the level " + NumberText.text(level) + ". A level lies in 0..1" + percent + ".");
        }
        return Math.max(0, Math.min(1, level));
    }

    /** The probability that may be dropped. At level 1 not even the least likely scenario may be. */
    public static double allowedRisk(double level) {
        return level >= 1 ? 0 : 1 - level + TOLERANCE;
    }

    /** Twelve digits, so that a sum of probabilities does not read as 0.9499999999999998 beside a level of 0.95. */
    public static double rounded(double probability) {
        return Math.rint(probability * 1e12) / 1e12;
    }
}
