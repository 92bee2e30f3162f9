package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.study.Job;
import dev.chancery.study.JobExecutor;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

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
        ExecutorService pool =
                Executors.newFixedThreadPool(parallelism, task -> new Thread(null, task, "chancery-job", STACK_BYTES));
        try {
            List<Future<T>> futures = new ArrayList<>();
            for (Job<T> job : jobs) {
                Callable<T> task = job::run;
                futures.add(pool.submit(task));
            }
            for (Future<T> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for jobs", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
