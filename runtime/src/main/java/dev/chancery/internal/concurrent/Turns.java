package dev.chancery.internal.concurrent;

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

    /** Lets the code do about this much more work, and returns how much it did. Throws what the code threw. */
    public long take(long work) {
        long before = spent.get();
        allowed = before + work;
        if (started) {
            resumed.release();
        } else {
            started = true;
            thread.start();
        }
        paused.acquireUninterruptibly();
        if (isDone()) {
            SolverFaults.resultOf(body);
        }
        return spent.get() - before;
    }

    public boolean isDone() {
        return body.isDone();
    }

    /** Tells the code to stop, and waits until it has. */
    public void cancel() {
        cancelled = true;
        if (started && !isDone()) {
            take(0);
        }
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
