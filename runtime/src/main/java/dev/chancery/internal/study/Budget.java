package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.internal.concurrent.Deadline;
import java.util.Optional;
import java.util.function.Supplier;

/** One time limit over several solves. It serves the thread that made it. */
final class Budget {
    private final SolveOptions options;
    private final Deadline deadline;

    Budget(SolveOptions options) {
        this.options = options;
        deadline = new Deadline(options);
    }

    /** The options, with this part of the time that is left. */
    SolveOptions share(double part) {
        return options.timeLimit().isEmpty() ? options : options.withTimeLimit(deadline.share(part));
    }

    boolean isSpent() {
        return deadline.mustStop();
    }

    boolean isOverdrawnBy(double seconds) {
        return deadline.isLateBy(seconds);
    }

    /** The result of a step that cannot ask for the time, such as building a model; none if it ends too late. */
    <T> Optional<T> within(Supplier<T> step) {
        return deadline.await(() -> Optional.of(step.get()), Optional::empty);
    }

    /** For a step without which there is nothing to return. */
    <T> T require(Supplier<T> step) {
        return within(step)
                .orElseThrow(() -> new ModelException(
                        "The model was still being built when the work had to stop. Allow more time."));
    }
}
