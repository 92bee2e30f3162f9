package dev.chancery.scip.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A linear program's numbers as they were given, against which SoPlex's answers are checked. */
final class LpData {
    final List<Row> rows = new ArrayList<>();
    int columns;
    double[] cost = {};
    double[] lower = {};
    double[] upper = {};

    /** Terms, which ascend by column, between two sides. */
    static final class Row {
        int[] columns;
        double[] values;
        double lower;
        double upper;

        /** A column that is named twice gets the sum of its values. SoPlex takes no zeros. */
        Row(int[] givenColumns, double[] givenValues) {
            long[] order = new long[givenColumns.length];
            Arrays.setAll(order, i -> ((long) givenColumns[i] << Integer.SIZE) | i);
            Arrays.sort(order);
            columns = new int[order.length];
            values = new double[order.length];
            int count = 0;
            for (int next = 0; next < order.length; ) {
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
            columns = Arrays.copyOf(columns, count);
            values = Arrays.copyOf(values, count);
        }

        void set(int column, double value) {
            int term = Arrays.binarySearch(columns, column);
            if (term < 0) {
                term = -term - 1;
                columns = Arrays.copyOf(columns, columns.length + 1);
                values = Arrays.copyOf(values, columns.length);
                System.arraycopy(columns, term, columns, term + 1, columns.length - term - 1);
                System.arraycopy(values, term, values, term + 1, columns.length - term - 1);
                columns[term] = column;
            }
            values[term] = value;
        }
    }

    void addColumn(double newCost, double lo, double hi) {
        if (columns == cost.length) {
            cost = Arrays.copyOf(cost, 2 * columns + 8);
            lower = Arrays.copyOf(lower, cost.length);
            upper = Arrays.copyOf(upper, cost.length);
        }
        cost[columns] = newCost;
        lower[columns] = lo;
        upper[columns++] = hi;
    }

    long terms() {
        long terms = 0;
        for (Row row : rows) {
            terms += row.columns.length;
        }
        return terms;
    }

    double[] costs() {
        return Arrays.copyOf(cost, columns);
    }

    boolean hasCrossedSides() {
        boolean crossed = false;
        for (int j = 0; j < columns; j++) {
            crossed |= lower[j] > upper[j];
        }
        for (Row row : rows) {
            crossed |= row.lower > row.upper;
        }
        return crossed;
    }
}
