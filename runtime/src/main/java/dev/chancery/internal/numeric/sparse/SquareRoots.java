package dev.chancery.internal.numeric.sparse;

import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.LDL;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/**
 * Writes a quadratic form as a sum of squares. It works on the matrix scaled to a unit diagonal, so that its tolerances do not
 * depend on the variables' units.
 */
public final class SquareRoots {
    /** A tolerance for data that was written down with some ten digits. */
    public static final double LENIENT = 1e-9;

    /** One for round-off alone. */
    public static final double STRICT = 1e-13;

    private static final double ROUND_OFF = 1e-13;
    private static final int SMALL = 300;
    private static final double SPARSE = 0.05;

    private final int size;
    private final int[] first;
    private final int[] second;
    private final double[] values;
    private final double[] scales;

    private final double tolerance;

    /**
     * The form {@code sum d[i] x[i]^2 + 2 sum v[e] x[first[e]] x[second[e]]}, with each pair listed once.
     *
     * @param tolerance what may be left of the scaled matrix, in any entry, for it to count as semidefinite
     */
    public SquareRoots(double[] diagonal, int[] first, int[] second, double[] offDiagonal, double tolerance) {
        this.tolerance = tolerance;
        size = diagonal.length;
        this.first = first;
        this.second = second;
        scales = Vectors.of(size, i -> Math.sqrt(diagonal[i]));
        values = Vectors.of(
                first.length, e -> offDiagonal[e] == 0 ? 0 : offDiagonal[e] / (scales[first[e]] * scales[second[e]]));
    }

    /** A variable whose square has a negative factor; or -1. */
    public int negativeSquare() {
        return IntStream.range(0, size)
                .filter(i -> Double.isNaN(scales[i]))
                .findFirst()
                .orElse(-1);
    }

    /** A pair whose product outweighs its two squares; or -1. */
    public int excessivePair() {
        return IntStream.range(0, values.length)
                .filter(e -> !(Math.abs(values[e]) <= 1 + tolerance))
                .findFirst()
                .orElse(-1);
    }

    /**
     * Visits the terms of linear forms whose squares sum to the quadratic one.
     *
     * @return -1; or, with nothing visited, a variable whose products make it indefinite
     */
    public int factor(SparseLdl.Visitor visitor) {
        if (negativeSquare() >= 0 || excessivePair() >= 0) {
            return negativeSquare() >= 0 ? negativeSquare() : first[excessivePair()];
        }
        SparseLdl.Visitor unscaled = (form, i, value) -> {
            if (Math.abs(value) > ROUND_OFF && scales[i] > 0) {
                visitor.visit(form, i, value * scales[i]);
            }
        };
        return size > SMALL && first.length < SPARSE * size * size / 2 ? sparse(unscaled) : dense(unscaled);
    }

    /** Cholesky's method with pivoting, which finds the rank. */
    private int dense(SparseLdl.Visitor visitor) {
        double[][] matrix = new double[size][size];
        IntStream.range(0, size).forEach(i -> matrix[i][i] = 1);
        for (int e = 0; e < values.length; e++) {
            matrix[first[e]][second[e]] = values[e];
            matrix[second[e]][first[e]] = values[e];
        }
        LDL<Double> factors = LDL.R064.make(size, size);
        factors.decompose(RawStore.wrap(matrix));
        for (double least : DoubleStream.of(ROUND_OFF, tolerance).distinct().toArray()) {
            double[][] root = root(factors, least);
            if (reproduces(root, matrix)) {
                for (int form = 0; form < root[0].length; form++) {
                    for (int i = 0; i < size; i++) {
                        visitor.visit(form, i, root[i][form]);
                    }
                }
                return -1;
            }
        }
        return Math.max(0, shifted(new SparseLdl(size, first, second), tolerance));
    }

    /** The columns of L sqrt(D) up to the first pivot that is too small. The pivots fall, so the later ones are round-off. */
    private double[][] root(LDL<Double> factors, double least) {
        MatrixStore<Double> pivots = factors.getD();
        double[] weights = IntStream.range(0, size)
                .mapToDouble(k -> pivots.doubleValue(k, k))
                .takeWhile(pivot -> pivot > least)
                .map(Math::sqrt)
                .toArray();
        MatrixStore<Double> lower = factors.getL();
        return Arrays.stream(factors.getReversePivotOrder())
                .mapToObj(row -> Vectors.of(weights.length, k -> weights[k] * lower.doubleValue(row, k)))
                .toArray(double[][]::new);
    }

    /** If the form is not semidefinite, more than round-off is left after those pivots. */
    private boolean reproduces(double[][] root, double[][] matrix) {
        return IntStream.range(0, size)
                .allMatch(i -> IntStream.rangeClosed(0, i)
                        .allMatch(j -> Math.abs(Vectors.dot(root[i], root[j]) - matrix[i][j]) <= 2 * tolerance));
    }

    /** With the least shift of the diagonal that lets a singular matrix through. */
    private int sparse(SparseLdl.Visitor visitor) {
        SparseLdl factors = new SparseLdl(size, first, second);
        int culprit = shifted(factors, 0);
        for (double shift = 1e-15; culprit >= 0 && shift < 2 * tolerance; shift *= 10) {
            culprit = shifted(factors, shift);
        }
        if (culprit < 0) {
            // The forms that only the shift has made are left out, so that a flat direction stays flat.
            double[] largest = new double[size];
            factors.forEachOfRoot((form, i, value) -> largest[form] = Math.max(largest[form], value * value));
            factors.forEachOfRoot((form, i, value) -> visitor.visit(form, i, largest[form] > tolerance ? value : 0));
        }
        return culprit;
    }

    private int shifted(SparseLdl factors, double shift) {
        return factors.factor(Vectors.filled(size, 1 + shift), values, 1e-16, () -> false);
    }

    /** No more rows than there are columns, whose squares have the same sum as those of the given rows: the R of Q R. */
    public static double[][] compressed(double[][] rows) {
        int width = rows.length == 0 ? 0 : rows[0].length;
        if (rows.length <= width || width == 0) {
            return width == 0 ? new double[0][] : rows;
        }
        QR<Double> factors = QR.R064.make(rows.length, width);
        factors.decompose(RawStore.wrap(rows));
        double[][] triangle = factors.getR().toRawCopy2D();
        for (int j = 0; j < width; j++) {
            double largest = 0;
            for (double[] row : triangle) {
                largest = Math.max(largest, Math.abs(row[j]));
            }
            for (double[] row : triangle) {
                row[j] = Math.abs(row[j]) > ROUND_OFF * largest ? row[j] : 0;
            }
        }
        return triangle;
    }
}
