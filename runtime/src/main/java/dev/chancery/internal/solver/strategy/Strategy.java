package dev.chancery.internal.solver.strategy;

import dev.chancery.internal.solver.problem.SparseRow;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A way of solving, or of getting nearer to a solution. An instance serves one task. It need not be written to be paused:
 * it reports its work to the task's session, which gives it so much at a time.
 */
public interface Strategy {
    /**
     * Whether a strategy applies.
     *
     * @param what what it does, as {@code explain} names it
     * @param why the reason, which reads after "since"
     */
    record Fit(boolean applies, String what, String why) {
        /** It applies unless there is an obstacle. */
        public static Fit unless(Optional<String> obstacle, String what, String why) {
            return new Fit(obstacle.isEmpty(), what, obstacle.orElse(why));
        }
    }

    Fit fit(Task task);

    /** Whether it can finish a task alone. Those that cannot find plans, or prepare the problem for others. */
    default boolean proves() {
        return true;
    }

    /** Whether it keeps all of the solve's threads busy, so that nothing should run beside it. */
    default boolean usesThreads() {
        return false;
    }

    /** Improves the task's plan, bound or problem, until it has no more to give or the task is over. */
    void run(Task task);

    /** What it would work on, for {@code explain}. */
    default Optional<Shape> shape(Task task) {
        return Optional.empty();
    }

    /** A program's size and its cut families; {@code what} is that of the fit, now that the program is built. */
    record Shape(String what, String label, long variables, List<SparseRow> rows, Set<String> cuts) {}
}
