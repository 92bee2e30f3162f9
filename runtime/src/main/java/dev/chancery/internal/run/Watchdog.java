package dev.chancery.internal.run;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Watches a condition from a thread of its own, since native code cannot. */
final class Watchdog {
    private static final long PERIOD_NANOS = 20_000_000;

    private volatile boolean stopped;

    Watchdog(BooleanSupplier condition, Runnable action) {
        Thread thread = new Thread(() -> watch(condition, action), "chancery-watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    private void watch(BooleanSupplier condition, Runnable action) {
        while (!stopped) {
            if (condition.getAsBoolean()) {
                action.run();
            }
            LockSupport.parkNanos(PERIOD_NANOS);
        }
    }

    void stop() {
        stopped = true;
    }
}
