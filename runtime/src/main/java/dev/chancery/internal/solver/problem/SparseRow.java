package dev.chancery.internal.solver.problem;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Scip;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The row {@code lower <= values * x[columns] <= upper}. Its arrays are never written. */
public final class SparseRow {
    public final String name;
    public final int[] columns;
    public final double[] values;
    public final double lower;
    public final double upper;

    /** What the row is to be multiplied by to give the author's; 1 if it is none of theirs. */
    public final double unit;

    public SparseRow(String name, int[] columns, double[] values, double lower, double upper) {
        this(name, columns, values, lower, upper, 1);
    }

    SparseRow(String name, int[] columns, double[] values, double lower, double upper, double unit) {
        this.unit = unit;
        this.name = name;
        this.columns = columns;
        this.values = values;
        this.lower = lower;
        this.upper = upper;
    }

    public static SparseRow atLeast(String name, int[] columns, double[] values, double lower) {
        return new SparseRow(name, columns, values, lower, Double.POSITIVE_INFINITY);
    }

    /** The row {@code dense * x >= lower}, without its zeros. */
    public static SparseRow atLeast(String name, double[] dense, double lower) {
        return RowBuilder.of(dense).atLeast(name, lower);
    }

    /** The row as one or two rows of the form {@code values * x >= lower}. */
    public List<SparseRow> sides() {
        return Stream.of(
                        new SparseRow(name, columns, values, lower, Double.POSITIVE_INFINITY, unit),
                        new SparseRow(
                                name, columns, Vectors.scaled(-1, values), -upper, Double.POSITIVE_INFINITY, unit))
                .filter(side -> Double.isFinite(side.lower))
                .toList();
    }

    /** The activity less the lower side, as an expression. */
    public Linear body() {
        LinearSum body = new LinearSum().add(-1, Linear.of(Coefficient.of(lower)));
        for (int k = 0; k < columns.length; k++) {
            body.add(columns[k], Coefficient.of(values[k]));
        }
        return body.total();
    }

    /** Adds a multiple of the terms to a dense row, and returns that. */
    public double[] addTo(double[] dense, double factor) {
        for (int k = 0; k < columns.length; k++) {
            dense[columns[k]] += factor * values[k];
        }
        return dense;
    }

    public int addTo(Lp lp) {
        return lp.addRow(columns, values, lower, upper);
    }

    public void addTo(Scip scip) {
        scip.addConstraint(name, columns, values, lower, upper);
    }

    public boolean sameAs(SparseRow other) {
        return lower == other.lower
                && upper == other.upper
                && Arrays.equals(columns, other.columns)
                && Arrays.equals(values, other.values);
    }

    public double activity(double[] x) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += values[k] * x[columns[k]];
        }
        return sum;
    }

    /** The least activity within bounds. */
    public double least(double[] low, double[] high) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += Bounds.least(values[k], low[columns[k]], high[columns[k]]);
        }
        return sum;
    }

    public boolean holds(double[] x) {
        double size = 0;
        for (int k = 0; k < columns.length; k++) {
            size += Math.abs(values[k] * x[columns[k]]);
        }
        double activity = activity(x);
        return Math.max(lower - activity, activity - upper) <= Tolerance.of(size);
    }
}
