package dev.chancery.internal.solver.cuts.disjunctive;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import java.util.List;

/** Divides rows by the size of their right sides, as inequality (8) of Cattaruzza et al. 2025 needs. */
final class RowScales {
    /** A right side this much smaller than the row's largest coefficient counts as 0. */
    private static final double NEGLIGIBLE = 1e-6;

    private final ChanceView chance;
    private final List<RowView> rows;
    private final double[][] largest;

    RowScales(ChanceView chance) {
        this.chance = chance;
        rows = chance.rows();
        largest = new double[rows.size()][0];
    }

    /** For each scenario, one over the size of the right side if that has the given sign, and otherwise 0. */
    double[] of(int row, double[] sides, int sign) {
        double[] sizes = largest(row);
        double[] scales = new double[sides.length];
        for (int s = 0; s < sides.length; s++) {
            scales[s] = sign * sides[s] > NEGLIGIBLE * sizes[s] ? sign / sides[s] : 0;
        }
        return scales;
    }

    private double[] largest(int j) {
        if (largest[j].length == 0) {
            RowView row = rows.get(j);
            double[] sizes = Vectors.filled(chance.scenarios(), Tolerance.ABSOLUTE);
            for (int k = 0; k < row.terms(); k++) {
                for (int s = 0; s < sizes.length; s++) {
                    sizes[s] = Math.max(sizes[s], Math.abs(row.coefficient(k, s)));
                }
            }
            largest[j] = sizes;
        }
        return largest[j];
    }
}
