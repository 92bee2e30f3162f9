package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.SparseRow;

/** A dense row {@code lower <= coefficients * x <= upper}. Its array is never written. */
final class DenseRow {
    final double[] coefficients;
    final double lower;
    final double upper;
    final double inverseNorm;

    DenseRow(double[] coefficients, double lower, double upper) {
        this(coefficients, lower, upper, 1 / Math.max(1e-100, Math.sqrt(Vectors.dot(coefficients, coefficients))));
    }

    private DenseRow(double[] coefficients, double lower, double upper, double inverseNorm) {
        this.coefficients = coefficients;
        this.lower = lower;
        this.upper = upper;
        this.inverseNorm = inverseNorm;
    }

    static DenseRow of(SparseRow row, int size) {
        return new DenseRow(row.addTo(new double[size], 1), row.lower, row.upper);
    }

    DenseRow between(double newLower, double newUpper) {
        return new DenseRow(coefficients, newLower, newUpper, inverseNorm);
    }
}
