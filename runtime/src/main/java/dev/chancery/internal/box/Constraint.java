package dev.chancery.internal.box;

import dev.chancery.internal.Vectors;
import dev.chancery.internal.problem.SparseRow;

/** A dense row {@code lower <= coefficients * x <= upper}. Its array is never written. */
final class Constraint {
    final double[] coefficients;
    final double lower;
    final double upper;
    final double inverseNorm;

    Constraint(double[] coefficients, double lower, double upper) {
        this(coefficients, lower, upper, 1 / Math.max(1e-100, Math.sqrt(Vectors.dot(coefficients, coefficients))));
    }

    private Constraint(double[] coefficients, double lower, double upper, double inverseNorm) {
        this.coefficients = coefficients;
        this.lower = lower;
        this.upper = upper;
        this.inverseNorm = inverseNorm;
    }

    static Constraint of(SparseRow row, int size) {
        double[] dense = new double[size];
        for (int k = 0; k < row.columns.length; k++) {
            dense[row.columns[k]] += row.values[k];
        }
        return new Constraint(dense, row.lower, row.upper);
    }

    Constraint between(double newLower, double newUpper) {
        return new Constraint(coefficients, newLower, newUpper, inverseNorm);
    }
}
