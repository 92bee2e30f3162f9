package dev.chancery.internal.scip;

import java.util.Arrays;

/** A row as SoPlex needs it: each column once, and no zeros. The arrays hold {@code size} entries. */
final class SparseRow {
    final int[] columns;
    final double[] values;
    final int size;

    SparseRow(int[] givenColumns, double[] givenValues) {
        long[] order = new long[givenColumns.length];
        Arrays.setAll(order, i -> ((long) givenColumns[i] << Integer.SIZE) | i);
        Arrays.sort(order);
        columns = new int[order.length];
        values = new double[order.length];
        int count = 0;
        int next = 0;
        while (next < order.length) {
            int column = givenColumns[(int) order[next]];
            double sum = 0;
            while (next < order.length && givenColumns[(int) order[next]] == column) {
                sum += givenValues[(int) order[next++]];
            }
            if (sum != 0) {
                columns[count] = column;
                values[count++] = sum;
            }
        }
        size = count;
    }
}
