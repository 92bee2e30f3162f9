package dev.chancery.internal.problem;

import dev.chancery.internal.verify.Tolerance;

/** The row {@code lower <= values * x[columns] <= upper}. Its arrays are never written. */
public final class SparseRow {
    public final String name;
    public final int[] columns;
    public final double[] values;
    public final double lower;
    public final double upper;

    public SparseRow(String name, int[] columns, double[] values, double lower, double upper) {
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
        RowBuilder row = new RowBuilder();
        for (int i = 0; i < dense.length; i++) {
            row.add(i, dense[i]);
        }
        return row.atLeast(name, lower);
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
