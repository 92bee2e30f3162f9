package dev.chancery.spark.internal;

import dev.chancery.internal.concurrent.SolverFaults;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;

/**
 * Runs a task's work so that it stops when the task is killed. Spark only sets a flag unless it is told to interrupt, and SCIP
 * would never look at that; so the task's own thread watches the flag, and interrupts the work.
 */
final class TaskThread {
    /** Generated models recurse over expressions, which may nest deeply. */
    private static final long STACK_BYTES = 64L << 20;

    private static final long POLL_MILLIS = 50;

    /** Work that ignores the interruption, as a user's slow source may, is left behind after this long. */
    private static final long PATIENCE_MILLIS = 5000;

    private TaskThread() {}

    /** Call it on a task's thread. What a killed task has done so far is never returned. */
    static <T> T run(Supplier<T> work) {
        TaskContext task = TaskContext.get();
        FutureTask<T> future = new FutureTask<>(work::get);
        Thread thread = new Thread(null, future, "chancery-task", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        boolean killed = false;
        while (!killed && !future.isDone()) {
            killed = !join(thread, POLL_MILLIS) || task.isInterrupted();
        }
        if (killed) {
            thread.interrupt();
            join(thread, PATIENCE_MILLIS);
            throw new TaskKilledException("its job was cancelled");
        }
        return SolverFaults.resultOf(future);
    }

    /** False if this thread was interrupted. */
    private static boolean join(Thread thread, long millis) {
        try {
            thread.join(millis);
            return true;
        } catch (InterruptedException e) {
            return false;
        }
    }
}
