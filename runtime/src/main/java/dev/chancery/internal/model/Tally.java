package dev.chancery.internal.model;

/** Counts the variables and rows that each thread makes, so that a build can tell how fast its model grows. */
public final class Tally {
    private static final ThreadLocal<Tally> OF_THREAD = ThreadLocal.withInitial(Tally::new);

    private long count;

    private Tally() {}

    public static Tally ofThisThread() {
        return OF_THREAD.get();
    }

    public void add() {
        count++;
    }

    public long count() {
        return count;
    }
}
