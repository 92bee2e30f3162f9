package dev.chancery.internal.solver.problem;

import dev.chancery.internal.model.Linear;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Collects the terms of a sparse row. Each column may be added once. */
public final class RowBuilder {
    private int[] columns = new int[8];
    private double[] values = new double[8];
    private int size;
    private double unit = 1;

    /** Starts with the terms of a dense row. */
    public static RowBuilder of(double[] dense) {
        RowBuilder row = new RowBuilder();
        for (int i = 0; i < dense.length; i++) {
            row.add(i, dense[i]);
        }
        return row;
    }

    /** See {@link SparseRow#unit}. */
    public RowBuilder inUnit(double rowUnit) {
        unit = rowUnit;
        return this;
    }

    public RowBuilder add(int column, double value) {
        if (value != 0) {
            if (size == columns.length) {
                columns = Arrays.copyOf(columns, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            columns[size] = column;
            values[size++] = value;
        }
        return this;
    }

    public RowBuilder add(SparseRow row) {
        return add(row, 1, column -> column);
    }

    /** Adds a multiple of a row's terms, each under another column. */
    public RowBuilder add(SparseRow row, double factor, IntUnaryOperator column) {
        for (int k = 0; k < row.columns.length; k++) {
            add(column.applyAsInt(row.columns[k]), factor * row.values[k]);
        }
        return this;
    }

    /** Adds a multiple of an expression's terms in one scenario, with its columns moved up by {@code offset}. */
    public RowBuilder add(Linear linear, int scenario, double factor, int offset) {
        for (int k = 0; k < linear.size(); k++) {
            add(offset + linear.column(k), factor * linear.coefficient(k).at(scenario));
        }
        return this;
    }

    public SparseRow between(String name, double lower, double upper) {
        return new SparseRow(name, Arrays.copyOf(columns, size), Arrays.copyOf(values, size), lower, upper, unit);
    }

    public SparseRow atLeast(String name, double lower) {
        return between(name, lower, Double.POSITIVE_INFINITY);
    }

    public SparseRow atMost(String name, double upper) {
        return between(name, Double.NEGATIVE_INFINITY, upper);
    }
}
