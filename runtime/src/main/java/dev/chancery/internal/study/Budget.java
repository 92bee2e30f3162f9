package dev.chancery.internal.study;

import dev.chancery.SolveOptions;
import java.time.Duration;
import java.util.Optional;

/** One time limit over several solves. */
final class Budget {
    private final SolveOptions options;
    private final long began = System.nanoTime();

    Budget(SolveOptions options) {
        this.options = options;
    }

    /** The options, with an equal part of the time that is left. */
    SolveOptions share(int parts) {
        return left().map(time -> options.withTimeLimit(time.dividedBy(parts))).orElse(options);
    }

    boolean isSpent() {
        return options.cancellation().isCancelled()
                || left().filter(Duration::isZero).isPresent();
    }

    private Optional<Duration> left() {
        return options.timeLimit()
                .map(limit -> limit.minusNanos(System.nanoTime() - began))
                .map(time -> time.isNegative() ? Duration.ZERO : time);
    }
}
