package dev.chancery.internal.concurrent;

import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on a fixed number of threads. Each task writes its own results, so their order is immaterial. */
public final class Workers implements AutoCloseable {
    private final @Nullable ForkJoinPool pool;

    public Workers(int threads) {
        pool = threads > 1 ? new ForkJoinPool(Math.min(threads, 256)) : null;
    }

    public void forEach(int count, IntConsumer task) {
        if (pool == null || count < 2) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
        } else {
            // A failure is held back until every task has ended, since the caller then frees what the others work on.
            Map<Integer, Future<?>> tasks = new ConcurrentSkipListMap<>();
            IntConsumer guarded = i -> {
                FutureTask<Void> one = new FutureTask<>(() -> task.accept(i), null);
                tasks.put(i, one);
                one.run();
            };
            // A parallel stream runs in the pool of the task that starts it.
            pool.submit(() -> IntStream.range(0, count).parallel().forEach(guarded))
                    .join();
            tasks.values().forEach(SolverFaults::resultOf);
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdown();
        }
    }
}
