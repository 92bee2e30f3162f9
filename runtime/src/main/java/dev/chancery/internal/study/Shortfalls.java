package dev.chancery.internal.study;

import dev.chancery.study.Validation;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An immutable list that also knows by how much each of its items fails. It equals the plain list, and so lets a
 * {@link Validation} carry the amounts without a further component, which would break record patterns over it.
 */
public final class Shortfalls<T> extends AbstractList<T> {
    private final List<T> items;
    private final Map<T, Validation.Shortfall> amounts;

    Shortfalls(List<T> items, Map<T, Validation.Shortfall> amounts) {
        this.items = List.copyOf(items);
        this.amounts = Map.copyOf(amounts);
    }

    /** An immutable copy that keeps any amounts. */
    public static <T> List<T> copyOf(List<T> items) {
        return items instanceof Shortfalls<T> ? items : List.copyOf(items);
    }

    public static <T> Optional<Validation.Shortfall> of(List<T> items, T item) {
        return items instanceof Shortfalls<T> known ? Optional.ofNullable(known.amounts.get(item)) : Optional.empty();
    }

    @Override
    public T get(int position) {
        return items.get(position);
    }

    @Override
    public int size() {
        return items.size();
    }
}
