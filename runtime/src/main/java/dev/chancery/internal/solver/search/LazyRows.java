package dev.chancery.internal.solver.search;

import dev.chancery.internal.solver.problem.SparseRow;
import java.util.List;

/** Rows that every plan meets, but that are too many to state. Any thread may ask. */
@FunctionalInterface
public interface LazyRows {
    LazyRows NONE = point -> List.of();

    /** Some rows that the point violates; none only if it violates none. */
    List<SparseRow> violatedAt(double[] point);

    /** Some rows that the point violates, if they are quickly found. */
    default List<SparseRow> likelyViolatedAt(double[] point) {
        return violatedAt(point);
    }
}
