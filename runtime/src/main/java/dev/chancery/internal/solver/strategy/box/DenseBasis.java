package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;

/**
 * The n constraints that are tight at a vertex, and the edges that leave it. Constraints 0 to n - 1 are the variables'
 * bounds; n + r is row r. Edge k moves off tight constraint k at unit rate and keeps the others tight.
 */
final class DenseBasis {
    final int[] tight;
    /** 1 where the lower side is tight, -1 where the upper is. */
    final double[] side;
    /** The cost of each edge, which is its constraint's dual value. */
    final double[] duals;
    /** For a variable at a bound, its place among the tight constraints; otherwise -1. */
    private final int[] place;
    /** For a variable between its bounds, its rate along each edge. One at a bound moves along its own edge alone. */
    private final double[][] rates;

    private static final double[] AT_BOUND = new double[0];

    /** The cheapest corner of the box. */
    DenseBasis(double[] cost) {
        int size = cost.length;
        tight = Vectors.range(size);
        place = Vectors.range(size);
        side = new double[size];
        duals = new double[size];
        rates = new double[size][];
        Arrays.fill(rates, AT_BOUND);
        for (int i = 0; i < size; i++) {
            side[i] = cost[i] >= 0 ? 1 : -1;
            duals[i] = Math.abs(cost[i]);
        }
    }

    DenseBasis(DenseBasis other) {
        tight = other.tight.clone();
        place = other.place.clone();
        side = other.side.clone();
        duals = other.duals.clone();
        rates = other.rates.clone();
        for (int i = 0; i < rates.length; i++) {
            rates[i] = place[i] < 0 ? rates[i].clone() : AT_BOUND;
        }
    }

    boolean isAtBound(int variable) {
        return place[variable] >= 0;
    }

    /** The vertex, given each tight constraint's side value times its {@link #side}. */
    void vertex(double[] levels, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] = place[i] >= 0 ? side[place[i]] * levels[place[i]] : Vectors.dot(rates[i], levels);
        }
    }

    /** The rate of {@code sign * row} along each edge. */
    void ratesOf(double[] row, double sign, double[] result) {
        Arrays.fill(result, 0);
        for (int i = 0; i < row.length; i++) {
            if (place[i] >= 0) {
                result[place[i]] += sign * row[i] * side[place[i]];
            } else if (row[i] != 0) {
                Vectors.addScaled(result, sign * row[i], rates[i]);
            }
        }
    }

    /** The rate of {@code sign * x[variable]} along each edge; the variable is between its bounds. */
    void ratesOf(int variable, double sign, double[] result) {
        for (int k = 0; k < result.length; k++) {
            result[k] = sign * rates[variable][k];
        }
    }

    /** Makes a variable tight at its other bound, which reverses its edge. */
    void flip(int edge) {
        side[edge] = -side[edge];
        duals[edge] = -duals[edge];
        for (int i = 0; i < rates.length; i++) {
            if (place[i] < 0) {
                rates[i][edge] = -rates[i][edge];
            }
        }
    }

    /** Replaces the constraint of an edge by one whose rates along the edges are given. */
    void exchange(int edge, int entering, double enteringSide, double[] enteringRates) {
        int size = tight.length;
        if (tight[edge] < size) {
            place[tight[edge]] = -1;
            rates[tight[edge]] = new double[size];
            rates[tight[edge]][edge] = side[edge];
        }
        if (entering < size) {
            place[entering] = edge;
            rates[entering] = AT_BOUND;
        }
        for (int i = 0; i < size; i++) {
            if (place[i] < 0) {
                eliminate(rates[i], edge, enteringRates);
            }
        }
        eliminate(duals, edge, enteringRates);
        tight[edge] = entering;
        side[edge] = enteringSide;
    }

    private static void eliminate(double[] target, int edge, double[] enteringRates) {
        double step = target[edge] / enteringRates[edge];
        Vectors.addScaled(target, -step, enteringRates);
        target[edge] = step;
    }
}
