package dev.chancery.internal.model;

/** Counts the variables and rows that each thread makes, so that a build can tell how fast its model grows. */
public final class Growth {
    private static final ThreadLocal<Growth> OF_THREAD = ThreadLocal.withInitial(Growth::new);

    private long count;

    private Growth() {}

    public static Growth ofThisThread() {
        return OF_THREAD.get();
    }

    public void add() {
        count++;
    }

    public long count() {
        return count;
    }
}
