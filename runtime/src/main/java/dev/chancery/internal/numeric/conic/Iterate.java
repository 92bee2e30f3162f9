package dev.chancery.internal.numeric.conic;

import dev.chancery.internal.numeric.Vectors;

/** A point x, the rows' excesses s and their multipliers z, with s and z strictly inside their cones. Immutable. */
final class Iterate {
    final double[] x;
    final double[] s;
    final double[] z;

    /** What is left of {@code A x - side - s}, and of {@code c - A' z}. */
    final double[] rowErrors;

    final double[] costErrors;

    /** The sum of the products s z. */
    final double gap;

    /** The largest of the errors and the gap, each as a share of its terms; NaN if a number is. */
    final double error;

    Iterate(ConeProgram program, double[] x, double[] s, double[] z) {
        this.x = x;
        this.s = s;
        this.z = z;
        rowErrors = new double[s.length];
        costErrors = program.costs.clone();
        double worst = 0;
        for (int i = 0; i < s.length; i++) {
            ConeProgram.Line line = program.lines.get(i);
            double size = 1 + Math.abs(line.side);
            for (int k = 0; k < line.columns.length; k++) {
                size += Math.abs(line.values[k] * x[line.columns[k]]);
            }
            rowErrors[i] = line.times(x) - line.side - s[i];
            line.addTo(costErrors, -z[i]);
            worst = Math.max(worst, Math.abs(rowErrors[i]) / size);
        }
        gap = Vectors.dot(s, z);
        double cost = 1e-3 + Vectors.sum(Vectors.of(x.length, j -> Math.abs(program.costs[j] * x[j])));
        error = Math.max(Math.max(worst, gap / cost), Vectors.maxAbs(costErrors) / (1 + 1e-3 * Vectors.maxAbs(z)));
    }
}
