package dev.chancery;

/** Lets any thread stop the solves that were given it; each then returns its best plan so far. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Starts out not cancelled. */
    public Cancellation() {}

    /** Asks the solves to stop, and returns at once. */
    public void cancel() {
        cancelled = true;
    }

    /** Whether {@link #cancel} has been called. */
    public boolean isCancelled() {
        return cancelled;
    }
}
