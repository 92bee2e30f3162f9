package dev.chancery.internal.numeric.conic;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.numeric.sparse.SparseLdl;
import dev.chancery.scip.internal.Pace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The equations {@code A' dz = p} and {@code A dx + H dz = q} of one step, with H diagonal. The rows of each cone are turned
 * onto the axes of its scaling to make it so. A small shift of the diagonal makes the matrix quasi-definite, and iterative
 * refinement takes its effect out again.
 */
final class NewtonSystem {
    private static final double SHIFT = 1e-9;
    private static final double LEAST_PIVOT = 1e-20;
    private static final int MOST_REFINEMENTS = 8;

    final SparseLdl factors;
    private final ConeProgram program;
    private final int columns;

    /** The entries of A, row after row. */
    private final int[] rowOf;

    private final int[] columnOf;
    private final double[] entries;
    private double[] diagonal = {};

    NewtonSystem(ConeProgram program) {
        this.program = program;
        columns = program.costs.length;
        columnOf = program.lines.stream()
                .flatMapToInt(line -> Arrays.stream(line.columns))
                .toArray();
        rowOf = new int[columnOf.length];
        int next = 0;
        for (int i = 0; i < program.lines.size(); i++) {
            Arrays.fill(rowOf, next, next + program.lines.get(i).columns.length, columns + i);
            next += program.lines.get(i).columns.length;
        }
        entries = new double[columnOf.length];
        factors = new SparseLdl(columns + program.lines.size(), rowOf, columnOf);
    }

    /** The scalings are given at each cone's first row. The shift holds a value back, and so is less for a large one. */
    void factor(double[] x, double[] weights, @Nullable ConeScaling[] scalings, Pace pace) {
        int next = 0;
        for (int i = 0; i < weights.length; i += program.width(i)) {
            ConeScaling scaling = scalings[i];
            for (int r = 0; r < program.width(i); r++) {
                double[] values = program.lines.get(i + r).values;
                for (int k = 0; k < values.length; k++) {
                    entries[next++] = scaling == null ? values[k] : turned(scaling.axes[r], i, k);
                }
            }
        }
        diagonal = new double[columns + weights.length];
        System.arraycopy(weights, 0, diagonal, columns, weights.length);
        double[] shifted =
                Vectors.of(diagonal.length, i -> i < columns ? -SHIFT / (1 + Math.abs(x[i])) : diagonal[i] + SHIFT);
        factors.factor(shifted, entries, LEAST_PIVOT, pace);
        pace.spend((long) (factors.work() / 1000) + 2L * diagonal.length + entries.length / 10);
    }

    private double turned(double[] axis, int first, int term) {
        double sum = 0;
        for (int r = 0; r < 3; r++) {
            sum += axis[r] * program.lines.get(first + r).values[term];
        }
        return sum;
    }

    /** Takes p followed by q, and returns dx followed by dz. */
    double[] solve(double[] side) {
        double[] best = factors.solve(side);
        double[] rest = residual(side, best);
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            double before = Vectors.maxAbs(rest);
            if (before <= 1e-13 * Vectors.maxAbs(side)) {
                break;
            }
            double[] better = factors.solve(rest);
            Vectors.addScaled(better, 1, best);
            rest = residual(side, better);
            best = Vectors.maxAbs(rest) < before ? better : best;
            if (!(Vectors.maxAbs(rest) < 0.5 * before)) {
                break;
            }
        }
        return best;
    }

    private double[] residual(double[] side, double[] solution) {
        double[] rest = Vectors.of(side.length, i -> side[i] - diagonal[i] * solution[i]);
        for (int e = 0; e < entries.length; e++) {
            rest[rowOf[e]] -= entries[e] * solution[columnOf[e]];
            rest[columnOf[e]] -= entries[e] * solution[rowOf[e]];
        }
        return rest;
    }
}
