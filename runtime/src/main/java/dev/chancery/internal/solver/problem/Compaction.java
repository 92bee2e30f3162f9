package dev.chancery.internal.solver.problem;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A problem without its fixed columns, and without the rows that its bounds already meet. */
public final class Compaction {
    public final Problem problem;
    private final Problem whole;
    private final int[] free;
    private final int[] places;

    /** The whole problem's values where every free column is 0. */
    private final double[] origin;

    public Compaction(Problem whole) {
        this.whole = whole;
        free = IntStream.range(0, whole.size())
                .filter(i -> whole.lower[i] < whole.upper[i])
                .toArray();
        places = new int[whole.size()];
        Arrays.fill(places, -1);
        ProblemBuilder builder = new ProblemBuilder();
        for (int i : free) {
            places[i] = builder.column(whole.names.get(i), whole.lower[i], whole.upper[i], whole.integer[i]);
            builder.addCost(places[i], whole.cost[i]);
        }
        origin = expand(new double[free.length]);
        builder.addOffset(whole.costOf(origin));
        whole.rows.forEach(row -> add(row, builder));
        whole.chances.forEach(chance -> builder.chance(
                chance.withRows(chance.rows.stream().map(this::compact).toList())));
        problem = builder.build();
    }

    /** The whole problem's values, given those of the free columns. */
    public double[] expand(double[] values) {
        return Vectors.of(places.length, i -> places[i] < 0 ? whole.lower[i] : values[places[i]]);
    }

    public double[] compress(double[] values) {
        return Vectors.select(values, free);
    }

    private void add(SparseRow row, ProblemBuilder builder) {
        RowBuilder terms = new RowBuilder();
        double fixed = 0;
        double most = 0;
        for (int k = 0; k < row.columns.length; k++) {
            int i = row.columns[k];
            terms.add(places[i], places[i] < 0 ? 0 : row.values[k]);
            fixed += places[i] < 0 ? row.values[k] * whole.lower[i] : 0;
            most += Bounds.greatest(row.values[k], whole.lower[i], whole.upper[i]);
        }
        double leeway = 0.5 * Tolerance.of(Math.abs(fixed));
        if (row.least(whole.lower, whole.upper) < row.lower - leeway || most > row.upper + leeway) {
            builder.row(terms.between(row.name, row.lower - fixed, row.upper - fixed));
        }
    }

    private ScenarioRow compact(ScenarioRow row) {
        int[] terms = IntStream.range(0, row.terms())
                .filter(k -> places[row.columns[k]] >= 0)
                .toArray();
        double[] sides = new double[row.rightSides.length];
        row.slack(origin, sides);
        double fixed =
                row.hasRandomCoefficients() ? 0 : row.leftSide(0).atLeast("", 0).activity(origin);
        return new ScenarioRow(
                        Arrays.stream(terms).map(k -> places[row.columns[k]]).toArray(),
                        Arrays.stream(terms).mapToObj(k -> row.coefficients[k]).toArray(Coefficient[]::new),
                        Vectors.scaled(-1, sides))
                .withFloor(row.floor - fixed);
    }
}
