package dev.chancery.internal.input.series;

import dev.chancery.data.DataException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds, for each scenario of one table in turn, the scenario of another that goes with it. Serves one pass. */
interface Partners extends AutoCloseable {
    /** Null if the other table has none. Those that it passes by for good go to {@code strays}. */
    @Nullable
    ValueSlice of(Label label, Consumer<ValueSlice> strays);

    /** Hands over the scenarios that nobody has asked for. */
    void finish(Consumer<ValueSlice> strays);

    @Override
    default void close() {}

    /** Matches by position, as an order does in which all labels are equal. */
    static Partners inStep(Sequence other) {
        return new InOrder(other, Comparator.comparingInt(label -> 0));
    }

    /** For tables in step, or in one ascending order. It holds a single scenario. */
    final class InOrder implements Partners {
        private final Series.Pass<ValueSlice> pass;
        private final Comparator<Label> order;
        private @Nullable ValueSlice ahead;
        private boolean started;

        InOrder(Sequence other, Comparator<Label> order) {
            pass = other.slices().open();
            this.order = order;
        }

        private @Nullable ValueSlice peek() {
            ahead = started ? ahead : pass.next();
            started = true;
            return ahead;
        }

        @Override
        public @Nullable ValueSlice of(Label label, Consumer<ValueSlice> strays) {
            for (ValueSlice next = peek(); next != null; next = peek()) {
                int side = next.has(Gap.Kind.STRAY) ? -1 : order.compare(next.label(), label);
                if (side > 0) {
                    break;
                }
                started = false;
                if (side == 0) {
                    return next;
                }
                strays.accept(next);
            }
            return null;
        }

        @Override
        public void finish(Consumer<ValueSlice> strays) {
            for (ValueSlice next = peek(); next != null; next = peek()) {
                started = false;
                strays.accept(next);
            }
        }

        @Override
        public void close() {
            pass.close();
        }
    }

    /** For tables in any order. It holds the whole of the other. */
    final class Indexed implements Partners {
        private final Map<Label.Mark, Deque<ValueSlice>> waiting = new LinkedHashMap<>();
        private final Label.Scale scale;
        private final String tables;

        Indexed(List<ValueSlice> other, Label.Scale scale, String tables) {
            this.scale = scale;
            this.tables = tables;
            other.forEach(slice -> waiting.computeIfAbsent(slice.label().mark(scale), mark -> new ArrayDeque<>(1))
                    .add(slice));
        }

        @Override
        public @Nullable ValueSlice of(Label label, Consumer<ValueSlice> strays) {
            Deque<ValueSlice> alike = waiting.get(label.mark(scale));
            if (alike != null && alike.size() != 1 && !label.mayRepeat()) {
                throw new DataException(
                        tables + ": the label " + label + " stands twice in one table, so their rows cannot be"
                                + " joined by label. Name a better column with --column scenario=HEADING, or "
                                + Join.BY_POSITION);
            }
            return alike == null ? null : alike.poll();
        }

        @Override
        public void finish(Consumer<ValueSlice> strays) {
            waiting.values().forEach(alike -> alike.forEach(strays));
        }
    }
}
