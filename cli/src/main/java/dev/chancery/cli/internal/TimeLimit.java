package dev.chancery.cli.internal;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.internal.concurrent.Deadline;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The time limit of a command, which runs from the start of the process. */
final class TimeLimit {
    /** However short the limit, building a model may take this long, so that its faults are still reported. */
    private static final double LEAST_SECONDS_TO_BUILD = 3;

    /** But no longer than this past the limit. */
    private static final double LATEST = 1.8;

    static final String UNSTARTED = "The time ran out while the model was being built. Allow more time.";

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop this long after the command began, with what there is so far.")
    double seconds = Double.POSITIVE_INFINITY;

    void check() {
        if (seconds < 0 || Double.isNaN(seconds)) {
            throw new ModelException("--time-limit must be 0 seconds or more, as in --time-limit 60.");
        }
    }

    double left(Invocation invocation) {
        return Double.isFinite(seconds) ? Math.max(0, seconds - invocation.seconds()) : seconds;
    }

    /** The options with the time that is left. From now on Ctrl-C stops them, and the command answers. */
    SolveOptions on(SolveOptions options, Invocation invocation) {
        SolveOptions cancellable = options.withCancellation(invocation.answerInterrupt());
        return Double.isFinite(seconds)
                ? cancellable.withTimeLimit(Duration.ofNanos((long) (1e9 * left(invocation))))
                : cancellable;
    }

    /** Builds a model on another thread, which is left behind if the time runs out. */
    <T> Optional<T> build(Invocation invocation, Supplier<T> work) {
        double end = Math.max(seconds, Math.min(LEAST_SECONDS_TO_BUILD, seconds + LATEST));
        double left = Double.isFinite(end) ? end - invocation.seconds() : end;
        return new Deadline(left - Deadline.PATIENCE, () -> false)
                .await(() -> Optional.of(work.get()), Optional::empty);
    }

    /** Says that there was no model to work on, and returns the exit status. */
    static int unstarted(Invocation invocation) {
        invocation.err.println(UNSTARTED);
        return ExitStatus.NO_SOLUTION;
    }
}
