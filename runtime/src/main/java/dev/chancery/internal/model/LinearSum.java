package dev.chancery.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects terms, and merges those of one column only once, at the end. */
public final class LinearSum {
    private int[] columns = new int[8];
    private final List<Coefficient> coefficients = new ArrayList<>();
    private Coefficient constant = Coefficient.ZERO;

    public LinearSum add(double factor, Linear linear) {
        for (int k = 0; k < linear.size(); k++) {
            add(linear.column(k), Coefficient.ZERO.plus(factor, linear.coefficient(k)));
        }
        constant = constant.plus(factor, linear.constant());
        return this;
    }

    public LinearSum add(int column, Coefficient coefficient) {
        if (coefficients.size() == columns.length) {
            columns = Arrays.copyOf(columns, 2 * columns.length);
        }
        columns[coefficients.size()] = column;
        coefficients.add(coefficient);
        return this;
    }

    public Linear total() {
        long[] order = new long[coefficients.size()];
        for (int k = 0; k < order.length; k++) {
            order[k] = ((long) columns[k] << Integer.SIZE) | k;
        }
        Arrays.sort(order);
        int[] mergedColumns = new int[order.length];
        Coefficient[] merged = new Coefficient[order.length];
        int count = 0;
        int next = 0;
        while (next < order.length) {
            int column = columns[(int) order[next]];
            Coefficient sum = Coefficient.ZERO;
            while (next < order.length && columns[(int) order[next]] == column) {
                sum = sum.plus(1, coefficients.get((int) order[next++]));
            }
            if (!sum.isZero()) {
                mergedColumns[count] = column;
                merged[count++] = sum;
            }
        }
        return new Linear(Arrays.copyOf(mergedColumns, count), Arrays.copyOf(merged, count), constant);
    }
}
