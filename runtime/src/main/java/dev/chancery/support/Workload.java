package dev.chancery.support;

import dev.chancery.ModelException;
import dev.chancery.internal.model.Growth;
import java.util.Iterator;
import java.util.List;

/**
 * Stops the build of a model that is far too large. Each loop projects its work from the rounds that it has run, so
 * billions of terms are refused after the first millions.
 */
final class Workload {
    private static final long MOST_STEPS = 1_000_000_000;
    private static final long MOST_ENTRIES = 50_000_000;
    private static final long MOST_MADE = 5_000_000;

    // A projection counts only once this much has been done, and only if it is well past the limit.
    private static final long LEAST_STEPS = 2_000_000;
    private static final long LEAST_ENTRIES = 250_000;

    private static final double MARGIN = 2;
    private static final int ROUNDS_TO_PROJECT = 16;
    private static final int ROUNDS_BETWEEN_HEAP_CHECKS = 4096;
    private static final double FULL_HEAP = 0.9;

    private final Growth made = Growth.ofThisThread();
    private long madeEarlier;
    private long steps;
    private long entries;
    private int rounds;

    /** Starts to count for another declaration. */
    void reset() {
        steps = 0;
        entries = 0;
        madeEarlier = made.count();
    }

    /** Counts an index of the declaration, whether or not its filter keeps it. */
    void addEntry() {
        if (++entries > MOST_ENTRIES) {
            throw tooManyEntries();
        }
    }

    <T> Iterator<T> loop(List<T> members) {
        steps += members.size();
        if (steps > MOST_STEPS) {
            throw tooManySteps();
        }
        long stepsBefore = steps;
        long entriesBefore = entries;
        long madeBefore = made.count();
        return new Iterator<>() {
            private int done;

            @Override
            public boolean hasNext() {
                return done < members.size();
            }

            @Override
            public T next() {
                boolean projects = done >= ROUNDS_TO_PROJECT;
                if (projects && outruns(steps - stepsBefore, LEAST_STEPS, MOST_STEPS)) {
                    throw tooManySteps();
                }
                if (projects && outruns(entries - entriesBefore, LEAST_ENTRIES, MOST_ENTRIES)) {
                    throw tooManyEntries();
                }
                if (made.count() - madeEarlier > MOST_MADE
                        || (projects && outruns(made.count() - madeBefore, LEAST_ENTRIES, MOST_MADE))) {
                    throw tooMany("5 million variables or rows");
                }
                if (++rounds % ROUNDS_BETWEEN_HEAP_CHECKS == 0) {
                    requireHeap();
                }
                return members.get(done++);
            }

            private boolean outruns(long spent, long least, long limit) {
                return spent > least && (double) spent * members.size() > MARGIN * limit * done;
            }
        };
    }

    /** What is in use includes garbage, so a heap that seems full is collected before it counts. */
    private static void requireHeap() {
        if (heapShare() > FULL_HEAP) {
            System.gc();
            if (heapShare() > FULL_HEAP * FULL_HEAP) {
                throw new ModelException("The model is too large for the "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB that Java may use. Check the sizes of its sets, or give Java more memory with -Xmx.");
            }
        }
    }

    private static double heapShare() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }

    private static ModelException tooManySteps() {
        return tooMany("a billion steps in its loops");
    }

    private static ModelException tooManyEntries() {
        return tooMany("50 million indices");
    }

    private static ModelException tooMany(String limit) {
        return new ModelException("This declaration is on course to pass the limit of " + limit
                + ". Use smaller sets, or a set of just the tuples that occur.");
    }
}
