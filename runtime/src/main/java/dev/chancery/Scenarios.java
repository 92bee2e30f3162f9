package dev.chancery;

import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.NumberText;
import dev.chancery.internal.provenance.Provenance;
import dev.chancery.internal.provenance.Sourced;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The possible futures that all random values of a model share, and how likely each is. */
@SuppressWarnings("exports") // The base class is how the runtime reaches inside; it has no public member.
public final class Scenarios extends Sourced {
    private static final double SUM_TOLERANCE = 1e-6;

    private final double[] probabilities;

    private final boolean drawn;

    private Scenarios(double[] weights, double total) {
        this(weights, total, false);
    }

    private Scenarios(double[] weights, double total, boolean drawn) {
        this.drawn = drawn;
        probabilities = new double[weights.length];
        Arrays.setAll(probabilities, s -> weights[s] / total);
    }

    /** This many scenarios of equal probability. */
    public static Scenarios equallyLikely(int count) {
        if (count < 1) {
            throw new ModelException("There are " + count + " scenarios. Give at least one scenario.");
        }
        double[] weights = new double[count];
        Arrays.fill(weights, 1);
        return new Scenarios(weights, count);
    }

    /** This many independent draws from the model's distributions, which are equally likely. */
    public static Scenarios drawn(int count) {
        return new Scenarios(equallyLikely(count).probabilities, 1, true);
    }

    /** One scenario for each probability. They must sum to 1 within 1e-6, and are scaled to sum to exactly 1. */
    public static Scenarios ofProbabilities(double... probabilities) {
        double total = checkedTotal("probability", probabilities);
        if (Math.abs(total - 1) > SUM_TOLERANCE) {
            throw new ModelException("The values of probability sum to " + NumberText.text(total)
                    + ", not to 1. Correct them, or give them as frequency to have them scaled.");
        }
        return new Scenarios(probabilities, total);
    }

    /** One scenario for each frequency, with a probability in proportion to it. */
    public static Scenarios ofFrequencies(double... frequencies) {
        double total = checkedTotal("frequency", frequencies);
        if (total == 0 || Double.isInfinite(total)) {
            throw new ModelException(
                    "The values of frequency sum to " + NumberText.text(total) + ". Give them a finite sum above 0.");
        }
        return new Scenarios(frequencies, total);
    }

    private static double checkedTotal(String name, double[] weights) {
        if (weights.length == 0) {
            throw new ModelException("The list of " + name + " is empty. Give at least one scenario.");
        }
        for (int s = 0; s < weights.length; s++) {
            if (weights[s] < 0 || !Double.isFinite(weights[s])) {
                throw new ModelException("The " + name + " of scenario " + (s + 1) + " is "
                        + NumberText.text(weights[s]) + ". Give a number that is 0 or more.");
            }
        }
        return Arrays.stream(weights).sum();
    }

    /** Whether the scenarios were drawn, with no part of them given, so that more like them can be drawn. */
    public boolean areDrawn() {
        return drawn;
    }

    /** The number of scenarios. */
    public int count() {
        return probabilities.length;
    }

    /** The label of each scenario, such as its date, if they came from a table that has labels; otherwise none. */
    public List<String> labels() {
        return Collections.unmodifiableList(Provenance.of(this).labels());
    }

    /** The probability of a scenario, counted from 0. */
    public double probability(int scenario) {
        return probabilities[scenario];
    }

    @Override
    public String toString() {
        return Figures.count(count(), drawn ? "drawn scenario" : "scenario");
    }
}
