package dev.chancery.internal.input.series;

/** A cell's row and column in one number, which is never 0. */
public final class Place {
    private static final int COLUMN_BITS = 20;

    private Place() {}

    /** The row counts from 1 and the column from 0. */
    public static long of(long row, int column) {
        return (row << COLUMN_BITS) | column;
    }

    public static long row(long place) {
        return place >> COLUMN_BITS;
    }

    public static int column(long place) {
        return (int) (place & ((1 << COLUMN_BITS) - 1));
    }
}
