package dev.chancery.internal.input.sampling;

import dev.chancery.ModelException;
import dev.chancery.internal.input.text.Spelling;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Checks and factors a covariance matrix, which may be singular.
 *
 * <p>This is Cholesky's method with the largest remaining diagonal as the pivot. It works on the correlations, so that
 * the tolerance does not depend on units. The matrix is positive semidefinite exactly when nothing remains once no pivot
 * is left.
 */
public final class Covariance {
    private static final double TOLERANCE = 1e-8;
    private static final double LEAST_PIVOT = 1e-12;

    private Covariance() {}

    /**
     * A square F with F F' equal to the matrix.
     *
     * @param label names an entry of the vector in messages
     */
    public static double[][] factor(double[][] matrix, IntFunction<String> label) {
        int size = matrix.length;
        double[][] rest = correlations(matrix, label);
        double[][] factor = new double[size][size];
        for (int pivot = largest(rest); rest[pivot][pivot] > LEAST_PIVOT; pivot = largest(rest)) {
            double root = Math.sqrt(rest[pivot][pivot]);
            double[] column =
                    Arrays.stream(rest[pivot]).map(value -> value / root).toArray();
            for (int i = 0; i < size; i++) {
                factor[i][pivot] = column[i] * Math.sqrt(matrix[i][i]);
                for (int j = 0; j < size; j++) {
                    rest[i][j] = i == pivot || j == pivot ? 0 : rest[i][j] - column[i] * column[j];
                }
            }
        }
        for (int i = 0; i < size; i++) {
            if (!Arrays.stream(rest[i]).allMatch(value -> Math.abs(value) <= TOLERANCE)) {
                throw new ModelException("The covariance is not positive semidefinite: the correlations of "
                        + label.apply(i) + " contradict the others. Estimate the whole matrix from the same"
                        + " observations, and give it with more digits.");
            }
        }
        return factor;
    }

    private static double[][] correlations(double[][] matrix, IntFunction<String> label) {
        double[][] correlations = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            if (matrix[i][i] < 0 || !Double.isFinite(matrix[i][i])) {
                throw new ModelException("The covariance gives " + label.apply(i) + " the variance "
                        + Spelling.number(matrix[i][i]) + ". Give a finite number of 0 or more.");
            }
            correlations[i][i] = matrix[i][i] > 0 ? 1 : 0;
            for (int j = 0; j < i; j++) {
                double scale = Math.sqrt(matrix[i][i]) * Math.sqrt(matrix[j][j]);
                if (!(Math.abs(matrix[i][j]) <= (1 + TOLERANCE) * scale)) {
                    throw pairFault(
                            label,
                            i,
                            j,
                            matrix[i][j],
                            "the product of their standard deviations is only " + Spelling.number(scale)
                                    + ". Put variances on the diagonal, and covariances off it.");
                }
                if (!(Math.abs(matrix[i][j] - matrix[j][i]) <= TOLERANCE * scale)) {
                    throw pairFault(
                            label,
                            i,
                            j,
                            matrix[i][j],
                            Spelling.number(matrix[j][i]) + " the other way round. Give a symmetric matrix.");
                }
                correlations[i][j] = scale == 0 ? 0 : matrix[i][j] / scale;
                correlations[j][i] = correlations[i][j];
            }
        }
        return correlations;
    }

    private static ModelException pairFault(IntFunction<String> label, int i, int j, double value, String conflict) {
        return new ModelException("The covariance of " + label.apply(i) + " and " + label.apply(j) + " is "
                + Spelling.number(value) + ", but " + conflict);
    }

    private static int largest(double[][] matrix) {
        int best = 0;
        for (int i = 1; i < matrix.length; i++) {
            best = matrix[i][i] > matrix[best][best] ? i : best;
        }
        return best;
    }
}
