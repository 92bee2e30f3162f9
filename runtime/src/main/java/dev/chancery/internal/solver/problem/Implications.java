package dev.chancery.internal.solver.problem;

import dev.chancery.Name;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Guard;
import dev.chancery.internal.model.ImpliedBounds;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.model.Relation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * States rows with guards as plain ones. Where the bounds and the other rows limit by how much a row can fail, that is its M.
 * Otherwise it gets a slack, which an indicator holds at 0 while the guard holds.
 */
final class Implications {
    /** A larger M, as a multiple of its row's numbers, would relax no less than an indicator, and is less safe. */
    private static final double LARGEST_M = 1e5;

    final Map<Guard, Integer> slacks = new LinkedHashMap<>();
    private final List<Column> columns;
    private final Supplier<ImpliedBounds> bounds;

    Implications(List<Column> columns, Supplier<ImpliedBounds> bounds) {
        this.columns = columns;
        this.bounds = bounds;
    }

    /** An inequality over the source's columns, eased where its guards fail. */
    Linear eased(Relation row) {
        Linear body = row.body();
        Coefficient shortfall =
                bounds.get().greatest(body.times(Coefficient.of(-1))).max(Coefficient.ZERO);
        double most = bounds.get().highest(shortfall);
        double size = Math.max(1, body.constant().largest());
        for (int k = 0; k < body.size(); k++) {
            size = Math.max(size, body.coefficient(k).largest());
        }
        // One M for all scenarios keeps the coefficients of a first-stage row fixed, which the strongest methods need.
        boolean shared = !row.with(body.withoutConstant()).varies(columns);
        Coefficient bigM = shared ? Coefficient.of(most) : shortfall.map(own -> Math.min(own, most));
        LinearSum sum = new LinearSum().add(1, body);
        for (Guard guard : row.guards()) {
            sum.add(1, most <= LARGEST_M * size ? guard.off().times(bigM) : Linear.ofColumn(slack(guard)));
        }
        return sum.total();
    }

    private int slack(Guard guard) {
        return slacks.computeIfAbsent(guard, unused -> {
            Column binary = columns.get(guard.column());
            Name name = new Name(
                    binary.name().base() + ".slack" + (guard.value() ? 1 : 0),
                    binary.name().index());
            columns.add(new Column(name, 0, Double.POSITIVE_INFINITY, false, binary.varies(), null));
            return columns.size() - 1;
        });
    }
}
