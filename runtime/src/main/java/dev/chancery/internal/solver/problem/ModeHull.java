package dev.chancery.internal.solver.problem;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The convex hull of one scenario's two modes (Balas 1979). Without a finite M, the linear relaxation would know nothing
 * of either mode, and might be unbounded in every scenario at once. So each column v splits into a part u for recovery
 * and the rest for normal operation, and with the binary z of recovery:
 *
 * <pre>a u >= b z  for each row of recovery,   a (v - u) >= b (1 - z)  for each normal row.</pre>
 *
 * Bounds and the rows that always hold count as rows of both modes. Where z is 0, u may still be any direction in which
 * the recovery rows are open; so these rows strengthen the indicator constraints, and do not replace them.
 */
final class ModeHull {
    private final ProblemBuilder builder;
    private final Problem bounds;
    private final int binary;
    private final String name;
    private final Map<Integer, Integer> parts = new TreeMap<>();

    ModeHull(ProblemBuilder builder, Problem bounds, int binary, String name) {
        this.builder = builder;
        this.bounds = bounds;
        this.binary = binary;
        this.name = name;
    }

    /** Each row is one of the form {@code terms >= lower}. */
    void add(List<SparseRow> always, List<SparseRow> normal, List<SparseRow> recovery) {
        normal.forEach(this::addNormal);
        recovery.forEach(this::addRecovery);
        always.forEach(this::addToBoth);
        for (int column : List.copyOf(parts.keySet())) {
            new RowBuilder()
                            .add(column, 1)
                            .between(name + ".bound", bounds.lower[column], bounds.upper[column])
                            .sides()
                            .stream()
                            .filter(side -> Math.abs(side.lower) <= Problem.USABLE_M)
                            .forEach(this::addToBoth);
        }
    }

    private void addToBoth(SparseRow row) {
        addNormal(row);
        addRecovery(row);
    }

    private void addNormal(SparseRow row) {
        builder.row(part(row, -1).add(row).add(binary, row.lower).atLeast(row.name + ".normal", row.lower));
    }

    private void addRecovery(SparseRow row) {
        builder.row(part(row, 1).add(binary, -row.lower).atLeast(row.name + ".recovery", 0));
    }

    private RowBuilder part(SparseRow row, double sign) {
        return new RowBuilder().add(row, sign, column -> parts.computeIfAbsent(column, this::newPart));
    }

    private int newPart(int column) {
        return builder.column(name + ".part" + (column + 1), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    }
}
