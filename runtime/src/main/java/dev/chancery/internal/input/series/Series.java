package dev.chancery.internal.input.series;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Elements that can be gone through many times, without being held in memory. */
@FunctionalInterface
public interface Series<T> {
    /** One pass. */
    @FunctionalInterface
    interface Pass<T> extends AutoCloseable {
        /** The next element, or null at the end. */
        @Nullable
        T next();

        @Override
        default void close() {}
    }

    /** Turns the elements of one pass into others, and may hold some back until later ones or the end. */
    @FunctionalInterface
    interface Step<T, R> extends AutoCloseable {
        void accept(T element, Consumer<R> out);

        default void finish(Consumer<R> out) {}

        @Override
        default void close() {}
    }

    Pass<T> open();

    static <T> Series<T> of(List<T> elements) {
        return () -> {
            Iterator<T> rest = elements.iterator();
            return () -> rest.hasNext() ? rest.next() : null;
        };
    }

    default void forEach(Consumer<T> action) {
        try (Pass<T> pass = open()) {
            for (T element = pass.next(); element != null; element = pass.next()) {
                action.accept(element);
            }
        }
    }

    default Optional<T> first() {
        try (Pass<T> pass = open()) {
            return Optional.ofNullable(pass.next());
        }
    }

    /** What a new step makes of each pass. */
    default <R> Series<R> through(Supplier<Step<T, R>> steps) {
        return () -> new Pass<R>() {
            private final Step<T, R> step = steps.get();
            private final Pass<T> source = Series.this.open();
            private final Deque<R> ready = new ArrayDeque<>();
            private final Consumer<R> out = ready::add;
            private boolean ended;

            @Override
            public @Nullable R next() {
                while (ready.isEmpty() && !ended) {
                    T element = source.next();
                    ended = element == null;
                    if (element == null) {
                        step.finish(out);
                    } else {
                        step.accept(element, out);
                    }
                }
                return ready.poll();
            }

            @Override
            public void close() {
                try (step) {
                    source.close();
                }
            }
        };
    }

    default <R> Series<R> map(Function<T, R> change) {
        return through(() -> (element, out) -> out.accept(change.apply(element)));
    }
}
