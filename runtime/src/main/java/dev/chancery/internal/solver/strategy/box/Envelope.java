package dev.chancery.internal.solver.strategy.box;

import java.util.Arrays;

/**
 * The convex envelope, from a floor upwards, of the step function F(u) = P(height > u). Finds a line {@code intercept -
 * descent * u} that lies below F and touches the envelope at a given u. Serves one thread.
 */
public final class Envelope {
    /** More heights than this are rounded down to as many steps, which spares a sort. */
    private static final int STEPS = 48;

    private final double[] hullHeights = new double[STEPS + 1];
    private final double[] hullMasses = new double[STEPS + 1];
    private final double[] stepHeights = new double[STEPS];
    private final double[] stepWeights = new double[STEPS];
    private double descent;
    private double intercept;

    /** All heights lie above the floor. The arrays are reordered. */
    public void touch(double[] heights, double[] weights, int count, double floor, double at) {
        if (count > STEPS) {
            touch(stepHeights, stepWeights, coarsen(heights, weights, count, floor), floor, at);
            return;
        }
        sort(heights, weights, count);
        int size = 0;
        double mass = 0;
        // From the top down, the corners of F are (height, probability strictly above it).
        for (int k = count - 1; k >= -1; k--) {
            double height = k < 0 ? floor : heights[k];
            if (size == 0 || height < hullHeights[size - 1]) {
                while (size > 1
                        && (hullMasses[size - 1] - hullMasses[size - 2]) * (hullHeights[size - 1] - height)
                                >= (mass - hullMasses[size - 1]) * (hullHeights[size - 2] - hullHeights[size - 1])) {
                    size--;
                }
                hullHeights[size] = height;
                hullMasses[size++] = mass;
            }
            mass += k < 0 ? 0 : weights[k];
        }
        int corner = 0;
        while (corner + 1 < size && hullHeights[corner] > at) {
            corner++;
        }
        descent = corner == 0
                ? 0
                : (hullMasses[corner] - hullMasses[corner - 1]) / (hullHeights[corner - 1] - hullHeights[corner]);
        intercept = hullMasses[corner] + descent * hullHeights[corner];
    }

    private int coarsen(double[] heights, double[] weights, int count, double floor) {
        double top = floor;
        for (int k = 0; k < count; k++) {
            top = Math.max(top, heights[k]);
        }
        Arrays.fill(stepHeights, top);
        Arrays.fill(stepWeights, 0);
        double scale = (STEPS - 1) / (top - floor);
        for (int k = 0; k < count; k++) {
            int step = Math.min(STEPS - 1, (int) ((heights[k] - floor) * scale));
            stepHeights[step] = Math.min(stepHeights[step], heights[k]);
            stepWeights[step] += weights[k];
        }
        int steps = 0;
        for (int step = 0; step < STEPS; step++) {
            stepHeights[steps] = stepHeights[step];
            stepWeights[steps] = stepWeights[step];
            steps += stepWeights[step] > 0 ? 1 : 0;
        }
        return steps;
    }

    private static void sort(double[] heights, double[] weights, int count) {
        for (int k = 1; k < count; k++) {
            double height = heights[k];
            double weight = weights[k];
            int place = k;
            for (; place > 0 && heights[place - 1] > height; place--) {
                heights[place] = heights[place - 1];
                weights[place] = weights[place - 1];
            }
            heights[place] = height;
            weights[place] = weight;
        }
    }

    public double descent() {
        return descent;
    }

    public double intercept() {
        return intercept;
    }
}
