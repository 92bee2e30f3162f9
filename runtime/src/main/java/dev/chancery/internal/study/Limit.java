package dev.chancery.internal.study;

import dev.chancery.Cancellation;
import dev.chancery.SolveOptions;
import dev.chancery.internal.concurrent.Deadline;
import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A time limit that jobs can carry: an instant by the wall clock, and in this JVM a cancellation too. */
public final class Limit implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double end;
    private final transient @Nullable Cancellation cancellation;

    private Limit(double end, Cancellation cancellation) {
        this.end = end;
        this.cancellation = cancellation;
    }

    public static Limit of(SolveOptions options) {
        return new Limit(now() + new Deadline(options).secondsLeft(), options.cancellation());
    }

    private static double now() {
        return System.currentTimeMillis() / 1000.0;
    }

    /** The options with the time that is left. */
    SolveOptions on(SolveOptions options) {
        return Double.isFinite(end)
                ? options.withTimeLimit(Duration.ofMillis((long) (1000 * Math.max(0, end - now()))))
                : options;
    }

    /** As {@link #on}, but with no more time than the options allow. */
    SolveOptions within(SolveOptions options) {
        return options.timeLimit()
                        .filter(own -> own.toMillis() / 1000.0 < end - now())
                        .isPresent()
                ? options
                : on(options);
    }

    boolean isPast() {
        return now() >= end;
    }

    /** For work that this thread asks for. */
    public Deadline deadline() {
        return new Deadline(Math.max(0, end - now()), () -> cancellation != null && cancellation.isCancelled());
    }
}
