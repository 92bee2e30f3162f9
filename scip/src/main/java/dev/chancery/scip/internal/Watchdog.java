package dev.chancery.scip.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/** Asks, from a thread of its own, whether running native code must stop, since that code cannot ask. */
final class Watchdog {
    private static final long PERIOD_NANOS = 20_000_000;

    /** Periods without anything to watch after which the thread ends; the next watch starts another. */
    private static final int PATIENCE = 50;

    private static final List<Watch> WATCHES = new ArrayList<>();
    private static boolean running;

    private record Watch(Pace pace, Runnable interrupt) {}

    private Watchdog() {}

    /** Does the work, and interrupts it again and again once it must stop; never after it has returned. */
    static int guard(Pace pace, Runnable interrupt, IntSupplier work) {
        Watch watch = new Watch(pace, interrupt);
        synchronized (WATCHES) {
            WATCHES.add(watch);
            if (!running) {
                Thread thread = new Thread(Watchdog::patrol, "chancery-watchdog");
                thread.setDaemon(true);
                thread.start();
                running = true;
            }
        }
        try {
            return work.getAsInt();
        } finally {
            synchronized (WATCHES) {
                WATCHES.removeIf(other -> other.interrupt() == interrupt);
            }
        }
    }

    private static void patrol() {
        for (int idle = 0; ; ) {
            LockSupport.parkNanos(PERIOD_NANOS);
            synchronized (WATCHES) {
                idle = WATCHES.isEmpty() ? idle + 1 : 0;
                if (idle > PATIENCE) {
                    running = false;
                    return;
                }
                for (Watch watch : WATCHES) {
                    if (watch.pace().mustStop()) {
                        watch.interrupt().run();
                    }
                }
            }
        }
    }
}
