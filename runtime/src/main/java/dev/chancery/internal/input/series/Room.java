package dev.chancery.internal.input.series;

import dev.chancery.data.DataException;

/** Counts the heap that a table takes, so that one that is too large is refused before the heap runs out. */
public final class Room {
    /** What a token takes with its place, its share of the bound model, and room for its array to grow. */
    public static final long TOKEN = 50;

    private static final long MOST =
            Math.min(500_000_000 * TOKEN, Runtime.getRuntime().maxMemory());

    private final String table;
    private long taken;

    public Room(String table) {
        this.table = table;
    }

    public void take(long bytes) {
        taken += bytes;
        if (taken > MOST) {
            throw new DataException(table + ": the table passes the limit of what fits in memory here."
                    + " Use fewer rows, or give Java more memory with -Xmx.");
        }
    }

    /** Rows that are held to be put in order share the heap with the file and with what is made of them. */
    public void hold(long bytes) {
        take(2 * bytes);
    }
}
