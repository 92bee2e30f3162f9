package dev.chancery.cli.internal;

import dev.chancery.Cancellation;
import java.io.PrintStream;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One run of the command: its streams, its clock, and what Ctrl-C does to it. */
final class Invocation {
    private static final int SECONDS_TO_WIND_UP = 30;

    final PrintStream out;
    final PrintStream err;
    /** Whether a person watches standard error. */
    final boolean terminal;

    /** Where the studies run, if not here. */
    @Nullable
    Engine engine;

    private final DoubleSupplier clock;
    private final Cancellation cancellation = new Cancellation();
    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private volatile boolean answersInterrupt;

    Invocation(PrintStream out, PrintStream err, boolean terminal, DoubleSupplier clock) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
        this.clock = clock;
    }

    /** The time since the process began. */
    double seconds() {
        return clock.getAsDouble();
    }

    /** From now on, an interruption cancels the returned signal and waits for the command's answer. */
    Cancellation answerInterrupt() {
        answersInterrupt = true;
        return cancellation;
    }

    void finish(int status) {
        exitStatus.complete(status);
    }

    /** Stops a running solve and returns the status to exit with; nothing if no solve was running. */
    OptionalInt interrupt() {
        if (!answersInterrupt || exitStatus.isDone()) {
            return OptionalInt.empty();
        }
        cancellation.cancel();
        return OptionalInt.of(exitStatus
                .completeOnTimeout(ExitStatus.INTERRUPTED, SECONDS_TO_WIND_UP, TimeUnit.SECONDS)
                .join());
    }
}
