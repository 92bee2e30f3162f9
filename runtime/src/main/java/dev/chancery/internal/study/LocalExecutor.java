package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.internal.concurrent.SolverFaults;
import dev.chancery.study.Job;
import dev.chancery.study.JobExecutor;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Runs jobs on threads of this JVM. */
public record LocalExecutor(int parallelism) implements JobExecutor {
    /** Generated models recurse over expressions, which may nest deeply. */
    private static final long STACK_BYTES = 64L << 20;

    private static final int MOST_THREADS = 256;

    public LocalExecutor {
        if (parallelism < 1) {
            throw new ModelException("The number of threads is " + parallelism + ". Give 1 or more.");
        }
        parallelism = Math.min(parallelism, MOST_THREADS);
    }

    @Override
    public <T extends Serializable> List<T> runAll(List<? extends Job<T>> jobs) {
        List<T> results = new ArrayList<>();
        if (parallelism == 1 || jobs.size() == 1) {
            jobs.forEach(job -> results.add(job.run()));
            return results;
        }
        List<FutureTask<T>> tasks =
                jobs.stream().map(job -> new FutureTask<T>(job::run)).toList();
        Queue<FutureTask<T>> waiting = new ConcurrentLinkedQueue<>(tasks);
        Runnable work = () -> {
            for (FutureTask<T> task = waiting.poll(); task != null; task = waiting.poll()) {
                task.run();
                try {
                    SolverFaults.resultOf(task);
                } catch (RuntimeException | Error failure) {
                    waiting.clear(); // The caller meets this failure before any job that was not run.
                }
            }
        };
        List<Thread> threads = Stream.generate(() -> new Thread(null, work, "chancery-job", STACK_BYTES))
                .limit(Math.min(parallelism, jobs.size()))
                .toList();
        threads.forEach(Thread::start);
        // An interruption is passed on to the jobs, which then return what they have.
        boolean interrupted = false;
        for (int k = 0; k < threads.size(); ) {
            try {
                threads.get(k).join();
                k++;
            } catch (InterruptedException e) {
                interrupted = true;
                threads.forEach(Thread::interrupt);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        tasks.forEach(task -> results.add(SolverFaults.resultOf(task)));
        return results;
    }
}
