package dev.chancery.internal.solver.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A program's curves as other solvers take them: each the row {@code sum weight * x^2 <= t}, or {@code <= t^2} with t not
 * negative. A part with a shift gets a column of its own.
 */
public record QuadraticRows(Problem program, List<Squared> rows) {
    /** The weights are by column. */
    public record Squared(String name, SortedMap<Integer, Double> weights, int above, boolean root) {}

    public static QuadraticRows of(Problem program, List<Curve> curves) {
        if (curves.isEmpty()) {
            return new QuadraticRows(program, List.of());
        }
        ProblemBuilder builder = ProblemBuilder.plainPartOf(program);
        List<Squared> rows = new ArrayList<>();
        for (Curve curve : curves) {
            String name = program.names.get(curve.above());
            SortedMap<Integer, Double> weights = new TreeMap<>();
            for (Curve.Base base : curve.bases()) {
                if (base.shift() != 0) {
                    String own = name + ".part" + (weights.size() + 1);
                    int column = builder.column(own, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
                    builder.row(new RowBuilder()
                            .add(column, 1)
                            .add(base.column(), -base.factor())
                            .between(own, base.shift(), base.shift()));
                    weights.put(column, 1.0);
                } else if (base.column() >= 0) {
                    weights.merge(base.column(), base.factor() * base.factor(), Double::sum);
                }
            }
            if (!weights.isEmpty()) {
                rows.add(new Squared(name, weights, curve.above(), curve.root()));
            }
        }
        return new QuadraticRows(builder.build(), rows);
    }
}
