package dev.chancery.internal.input.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The scenarios of one or more names, to be read a run at a time. */
@FunctionalInterface
public interface Feed {
    /** Starts at the first scenario. */
    Cursor open();

    /** A position among the scenarios. */
    interface Cursor extends AutoCloseable {
        /** For each name, a list of the next scenarios: {@code count} of them, or all that are left. */
        List<Entry> next(int count);

        /** The labels of the scenarios read so far, where the source can have any. */
        default Optional<RowLabels> labels() {
            return Optional.empty();
        }

        @Override
        default void close() {}
    }

    /** The scenarios of a list that is in memory. */
    static Feed of(Entry list) {
        return () -> new Cursor() {
            private final int[] elements = list.tokens().elements(list.at());
            private int taken;

            @Override
            public List<Entry> next(int count) {
                int from = taken;
                taken += Math.min(count, elements.length - taken);
                Tokens run = list.tokens().listOf(list.at(), Arrays.copyOfRange(elements, from, taken));
                return List.of(new Entry(list.name(), run, 0));
            }
        };
    }
}
