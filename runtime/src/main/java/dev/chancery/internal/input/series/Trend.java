package dev.chancery.internal.input.series;

import org.jspecify.annotations.Nullable;

/** Which ways a sequence of values has moved so far. */
public final class Trend<T extends Comparable<? super T>> {
    private @Nullable T last;
    private boolean rose;
    private boolean fell;
    private boolean stayed;

    public void add(T value) {
        if (last != null) {
            int change = value.compareTo(last);
            rose |= change > 0;
            fell |= change < 0;
            stayed |= change == 0;
        }
        last = value;
    }

    /** Whether it has gone both up and down. If not, equal values stand together. */
    public boolean isMixed() {
        return rose && fell;
    }

    boolean hasFallen() {
        return fell;
    }

    boolean risesThroughout() {
        return !fell && !stayed;
    }
}
