package dev.chancery.internal.concurrent;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Runs ordinary sequential code a given amount of work at a time. The code has a thread of its own and reports its work as
 * it goes; once its allowance is used up, that report waits for the next turn. So even a SCIP solve can be paused in the
 * middle of a node, and since work is counted and not timed, it pauses at the same place on every run.
 */
public final class Turns {
    private final Semaphore resumed = new Semaphore(0);
    private final Semaphore paused = new Semaphore(0);
    private final AtomicLong spent = new AtomicLong();
    private final FutureTask<Void> body;
    private final Thread thread;
    private long before;
    private long allowed;
    private int holds;
    private boolean started;
    private volatile boolean cancelled;

    public Turns(Consumer<Turns> code) {
        body = new FutureTask<>(() -> code.accept(this), null);
        Runnable whole = () -> {
            body.run();
            paused.release();
        };
        thread = new Thread(null, whole, "chancery-strategy", Deadline.STACK_BYTES);
        thread.setDaemon(true);
    }

    /** Lets the code do about this much more work, while the caller goes on. {@link #await} must follow. */
    public void start(long work) {
        before = spent.get();
        allowed = before + work;
        if (started) {
            resumed.release();
        } else {
            started = true;
            thread.start();
        }
    }

    /** Waits for the end of the turn, and returns how much work it did. */
    public long await() {
        paused.acquireUninterruptibly();
        return spent.get() - before;
    }

    /** Throws what the code threw, if it has. */
    public void rethrow() {
        if (isDone()) {
            SolverFaults.resultOf(body);
        }
    }

    public boolean isDone() {
        return body.isDone();
    }

    /** Tells each code to stop, and waits until all have. They wind up side by side, since time may be short. */
    public static void cancel(Collection<Turns> all) {
        all.forEach(turns -> turns.cancelled = true);
        List<Turns> running =
                all.stream().filter(turns -> turns.started && !turns.isDone()).toList();
        running.forEach(turns -> turns.start(0));
        running.forEach(Turns::await);
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** For the code and its helper threads. */
    public void spend(long work) {
        if (spent.addAndGet(work) >= allowed && Thread.currentThread().equals(thread) && holds == 0 && !cancelled) {
            paused.release();
            resumed.acquireUninterruptibly();
        }
    }

    /** Runs a step in which helper threads work in any order, so that no place within it is fit for a pause. */
    public void withoutPause(Runnable step) {
        if (!Thread.currentThread().equals(thread)) {
            step.run();
            return;
        }
        holds++;
        try {
            step.run();
        } finally {
            holds--;
        }
        spend(0);
    }
}
