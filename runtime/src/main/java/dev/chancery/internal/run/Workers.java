package dev.chancery.internal.run;

import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on a fixed number of threads. Each task writes its own results, so their order is immaterial. */
final class Workers implements AutoCloseable {
    private final @Nullable ForkJoinPool pool;

    Workers(int threads) {
        pool = threads > 1 ? new ForkJoinPool(Math.min(threads, 256)) : null;
    }

    void forEach(int count, IntConsumer task) {
        if (pool == null || count < 2) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
        } else {
            // A parallel stream runs in the pool of the task that starts it.
            pool.submit(() -> IntStream.range(0, count).parallel().forEach(task))
                    .join();
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdown();
        }
    }
}
