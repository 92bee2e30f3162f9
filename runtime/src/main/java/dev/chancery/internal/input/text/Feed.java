package dev.chancery.internal.input.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The scenarios of one or more names, to be read a run at a time. */
@FunctionalInterface
public interface Feed {
    /** Starts at the first scenario. The shapes are those of the random values that the model has announced. */
    Cursor open(Map<String, Shape> shapes);

    /** Consecutive scenarios: a list of them for each name, and their labels if they have any. */
    record Run(List<Entry> lists, List<String> labels) {}

    /** A position among the scenarios. */
    @FunctionalInterface
    interface Cursor extends AutoCloseable {
        /** The next scenarios: {@code count} of them, or all that are left. */
        Run next(int count);

        @Override
        default void close() {}
    }

    /** A feed that knows the number of its scenarios before they are read. */
    record Counted(long size, Feed feed) implements Feed {
        @Override
        public Cursor open(Map<String, Shape> shapes) {
            return feed.open(shapes);
        }

        /** This feed less the scenarios at some positions. */
        public Feed without(BitSet dropped) {
            return shapes -> new Cursor() {
                private final Cursor whole = feed.open(shapes);
                private int position;

                @Override
                public Run next(int count) {
                    int from = position;
                    int[] kept = IntStream.iterate(
                                    dropped.nextClearBit(from), s -> s < size, s -> dropped.nextClearBit(s + 1))
                            .limit(count)
                            .map(s -> s - from)
                            .toArray();
                    position += kept.length == 0 ? 0 : kept[kept.length - 1] + 1;
                    return select(whole.next(position - from), kept);
                }

                @Override
                public void close() {
                    whole.close();
                }
            };
        }
    }

    /** The scenarios of a run at some positions. */
    static Run select(Run run, int[] positions) {
        return new Run(
                run.lists().stream().map(list -> list.select(positions)).toList(),
                run.labels().isEmpty()
                        ? List.of()
                        : Arrays.stream(positions).mapToObj(run.labels()::get).toList());
    }

    /** Goes through lists of one length that are in memory. */
    static Cursor cursor(Run whole) {
        List<int[]> elements = whole.lists().stream()
                .map(list -> list.tokens().elements(list.at()))
                .toList();
        int[] taken = {0};
        return count -> {
            int from = taken[0];
            int to = from + Math.min(count, elements.get(0).length - from);
            taken[0] = to;
            return new Run(
                    IntStream.range(0, elements.size())
                            .mapToObj(k ->
                                    whole.lists().get(k).withElements(Arrays.copyOfRange(elements.get(k), from, to)))
                            .toList(),
                    whole.labels().isEmpty() ? List.of() : whole.labels().subList(from, to));
        };
    }

    /** The scenarios of a list that is in memory. */
    static Counted of(Entry list) {
        return new Counted(list.tokens().size(list.at()), shapes -> cursor(new Run(List.of(list), List.of())));
    }
}
