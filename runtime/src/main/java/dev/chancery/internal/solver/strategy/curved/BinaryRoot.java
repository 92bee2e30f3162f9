package dev.chancery.internal.solver.strategy.curved;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Curve;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The root of {@code c + sum w x^2} over binaries. There x^2 is x, so the root is submodular, and its convex envelope is the
 * highest of the planes that add the binaries one by one in some order (Atamtürk and Narayanan 2008). At a point, the highest is
 * that of the order in which its values fall.
 */
final class BinaryRoot {
    private final int above;
    private final double fixed;
    private final int[] columns;
    private final double[] weights;

    private BinaryRoot(Curve curve) {
        Map<Integer, Double> merged = new TreeMap<>();
        curve.moving().forEach(base -> merged.merge(base.column(), base.factor() * base.factor(), Double::sum));
        above = curve.above();
        fixed = curve.fixed();
        columns = merged.keySet().stream().mapToInt(Integer::intValue).toArray();
        weights = merged.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    static Optional<BinaryRoot> of(Curve curve, Problem problem) {
        boolean fits = curve.root()
                && curve.moving().stream().allMatch(base -> base.shift() == 0 && problem.isBinary(base.column()));
        return fits ? Optional.of(new BinaryRoot(curve)) : Optional.empty();
    }

    /** Its first column is the root's. */
    SparseRow plane(double[] point) {
        RowBuilder row = new RowBuilder().add(above, 1);
        double sum = fixed;
        for (int k : Order.descending(Vectors.select(point, columns))) {
            row.add(columns[k], -weights[k] / (Math.sqrt(sum + weights[k]) + Math.sqrt(sum)));
            sum += weights[k];
        }
        return row.atLeast("polymatroid", Math.sqrt(fixed));
    }
}
