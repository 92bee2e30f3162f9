package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;

/**
 * One row of a chance constraint, in the scenarios where a box has not yet decided it. Each is written as
 *
 * <pre>y + noise(s) * x >= need(s),</pre>
 *
 * where the feature y is the row's mean left side, which the linear program holds as a row with bounds of its own. The
 * noise is much smaller than the coefficients, so a box leaves it far less room. Immutable.
 */
final class SliceRow {
    /** The row of the linear program that is y. */
    final int feature;
    /** The scenario, within the slice, of each entry. */
    final int[] scenarios;

    final double[] needs;
    final int[] variables;
    /** By variable and entry. */
    final double[][] noise;

    final double[] noiseMeans;
    final double[] noiseSpreads;

    SliceRow(int feature, int[] scenarios, double[] needs, int[] variables, double[][] noise) {
        this.feature = feature;
        this.scenarios = scenarios;
        this.needs = needs;
        this.variables = variables;
        this.noise = noise;
        noiseMeans = new double[variables.length];
        noiseSpreads = new double[variables.length];
        for (int k = 0; k < variables.length; k++) {
            int sample = Math.min(needs.length, 64);
            double sum = 0;
            double squares = 0;
            for (int e = 0; e < sample; e++) {
                sum += noise[k][e];
                squares += noise[k][e] * noise[k][e];
            }
            noiseMeans[k] = sum / Math.max(1, sample);
            noiseSpreads[k] = Math.sqrt(Math.max(0, squares / Math.max(1, sample) - noiseMeans[k] * noiseMeans[k]));
        }
    }

    private SliceRow(SliceRow whole, double[] needs, int[] places) {
        feature = whole.feature;
        scenarios = whole.scenarios;
        this.needs = needs;
        variables = new int[places.length];
        noise = new double[places.length][];
        for (int k = 0; k < places.length; k++) {
            variables[k] = whole.variables[places[k]];
            noise[k] = whole.noise[places[k]];
        }
        noiseMeans = Vectors.select(whole.noiseMeans, places);
        noiseSpreads = Vectors.select(whole.noiseSpreads, places);
    }

    int size() {
        return needs.length;
    }

    /** What each entry asks of y at a point. */
    void demandAt(double[] x, double[] demand) {
        System.arraycopy(needs, 0, demand, 0, needs.length);
        for (int k = 0; k < variables.length; k++) {
            if (x[variables[k]] != 0) {
                Vectors.addScaled(demand, -x[variables[k]], noise[k]);
            }
        }
    }

    /** The least and the most that each entry asks of y within a box. */
    void demandRange(double[] lower, double[] upper, double[] least, double[] most) {
        System.arraycopy(needs, 0, least, 0, needs.length);
        System.arraycopy(needs, 0, most, 0, needs.length);
        for (int k = 0; k < variables.length; k++) {
            double centre = 0.5 * (upper[variables[k]] + lower[variables[k]]);
            double radius = 0.5 * (upper[variables[k]] - lower[variables[k]]);
            if (centre != 0 || radius != 0) {
                subtractGreatest(least, noise[k], 0, centre, radius);
                subtractGreatest(most, noise[k], 0, centre, -radius);
            }
        }
    }

    /** The least that each entry asks of {@code y + tilt * x} within a box; the tilt is given by place in variables. */
    void tiltedDemand(double[] tilt, double[] lower, double[] upper, double[] least) {
        System.arraycopy(needs, 0, least, 0, needs.length);
        for (int k = 0; k < variables.length; k++) {
            double centre = 0.5 * (upper[variables[k]] + lower[variables[k]]);
            double radius = 0.5 * (upper[variables[k]] - lower[variables[k]]);
            if (centre != 0 || radius != 0) {
                subtractGreatest(least, noise[k], tilt[k], centre, radius);
            }
        }
    }

    private static void subtractGreatest(double[] target, double[] values, double shift, double centre, double radius) {
        for (int e = 0; e < values.length; e++) {
            double value = values[e] - shift;
            target[e] -= value * centre + Math.abs(value) * radius;
        }
    }

    /** One entry as a row of the linear program, given its feature. */
    DenseRow constraint(int entry, DenseRow featureRow) {
        double[] coefficients = featureRow.coefficients.clone();
        for (int k = 0; k < variables.length; k++) {
            coefficients[variables[k]] += noise[k][entry];
        }
        return new DenseRow(coefficients, needs[entry], Double.POSITIVE_INFINITY);
    }

    SliceRow select(int[] entries) {
        int[] selected = new int[entries.length];
        for (int e = 0; e < entries.length; e++) {
            selected[e] = scenarios[entries[e]];
        }
        double[][] selectedNoise = new double[noise.length][];
        for (int k = 0; k < noise.length; k++) {
            selectedNoise[k] = Vectors.select(noise[k], entries);
        }
        return new SliceRow(feature, selected, Vectors.select(needs, entries), variables, selectedNoise);
    }

    /** The row with the variables that the box has fixed moved into the needs. */
    SliceRow fold(double[] lower, double[] upper) {
        int[] free = new int[variables.length];
        int count = 0;
        double[] folded = null;
        for (int k = 0; k < variables.length; k++) {
            if (lower[variables[k]] < upper[variables[k]]) {
                free[count++] = k;
            } else if (lower[variables[k]] != 0) {
                folded = folded == null ? needs.clone() : folded;
                Vectors.addScaled(folded, -lower[variables[k]], noise[k]);
            }
        }
        return count == variables.length
                ? this
                : new SliceRow(this, folded == null ? needs : folded, Arrays.copyOf(free, count));
    }
}
