package dev.chancery.internal.concurrent;

import dev.chancery.SolveOptions;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * When a piece of work must end: at its time limit, on cancellation, or when the thread that asked for it is
 * interrupted. The work asks as it goes. Some steps cannot, such as SCIP copying or freeing a large program, so the work
 * runs on a thread of its own, which is left to finish alone if it is late.
 */
public final class Deadline {
    /** After the end, a solver's last point may still be turned into a plan for this long. */
    private static final double WIND_UP = 0.4;

    /** And after this long the caller returns with what there is. */
    public static final double PATIENCE = 0.7;

    private static final long POLL_NANOS = 20_000_000;

    /** Atoms and generated models nest deeply. */
    static final long STACK_BYTES = 256L << 20;

    private final long start = System.nanoTime();
    private final double limit;
    private final BooleanSupplier cancelled;
    private final Thread caller = Thread.currentThread();
    private final Queue<FutureTask<Void>> errands = new ConcurrentLinkedQueue<>();
    private volatile double stoppedAt = Double.POSITIVE_INFINITY;
    private volatile boolean awaited;

    public Deadline(SolveOptions options) {
        this(
                options.timeLimit()
                        .map(time -> time.getSeconds() + time.getNano() / 1e9)
                        .orElse(Double.POSITIVE_INFINITY),
                options.cancellation()::isCancelled);
    }

    public Deadline(double limit, BooleanSupplier cancelled) {
        this.limit = limit;
        this.cancelled = cancelled;
    }

    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    public double secondsLeft() {
        return Math.max(0, limit - seconds());
    }

    /** This part of the time that is left, as a limit for other work. */
    public Duration share(double part) {
        return Duration.ofNanos((long) (1e9 * Math.min(1e9, part * secondsLeft())));
    }

    /** Any thread may ask. Once true it stays so. */
    public boolean mustStop() {
        if (stoppedAt == Double.POSITIVE_INFINITY
                && (cancelled.getAsBoolean() || caller.isInterrupted() || seconds() >= limit)) {
            stop();
        }
        return stoppedAt < Double.POSITIVE_INFINITY;
    }

    /** Ends the work now. */
    public void stop() {
        stoppedAt = Math.min(stoppedAt, Math.min(limit, seconds()));
    }

    /** Whether the work has been told to stop. */
    public boolean wasStopped() {
        return stoppedAt < Double.POSITIVE_INFINITY || seconds() >= limit;
    }

    /** Whether it was told so before its limit. */
    public boolean wasCutShort() {
        return stoppedAt < limit;
    }

    /** Whether even the saving of a last plan must stop. */
    public boolean mustGiveUp() {
        return isLateBy(WIND_UP);
    }

    public boolean isLateBy(double seconds) {
        return mustStop() && seconds() > stoppedAt + seconds;
    }

    /** The result of the work, or what there is so far if it does not end in time. Call it where this was created. */
    public <T> T await(Supplier<T> work, Supplier<T> soFar) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Runnable wakingCaller = () -> {
            task.run();
            LockSupport.unpark(caller);
        };
        Thread worker = new Thread(null, wakingCaller, "chancery-work", STACK_BYTES);
        worker.setDaemon(true);
        awaited = true;
        worker.start();
        boolean interrupted = false;
        try {
            while (!task.isDone() && !isLateBy(PATIENCE)) {
                if (caller.isInterrupted()) {
                    stop();
                    interrupted = Thread.interrupted();
                }
                FutureTask<Void> errand = errands.poll();
                if (errand == null) {
                    LockSupport.parkNanos(POLL_NANOS);
                } else {
                    errand.run();
                    LockSupport.unpark(worker);
                }
            }
            return task.isDone() ? SolverFaults.resultOf(task) : soFar.get();
        } finally {
            awaited = false;
            if (interrupted) {
                caller.interrupt();
            }
        }
    }

    /** Runs the user's code on the thread that {@link #await awaits} the work; not at all once that has returned. */
    public void onCaller(Runnable action) {
        FutureTask<Void> errand = new FutureTask<>(action, null);
        errands.add(errand);
        LockSupport.unpark(caller);
        while (awaited && !errand.isDone()) {
            LockSupport.parkNanos(POLL_NANOS / 20);
        }
        if (errand.isDone()) {
            SolverFaults.resultOf(errand);
        }
    }
}
