package dev.chancery.data;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.internal.input.text.Members;
import dev.chancery.support.ForGeneratedCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Values by index: variables, chance constraints, random values or members. An index may be left without a value, as
 * {@code where} leaves it.
 *
 * @param <T> the type of the values
 */
@ForGeneratedCode
public final class Indexed<T> {
    private final String name;
    // Values are in cells when the sets are known, and otherwise in the map.
    private final @Nullable Domain domain;
    private final List<@Nullable T> cells;
    private final Map<List<Object>, T> ragged = new LinkedHashMap<>();

    Indexed(String name, @Nullable Domain domain) {
        this.name = name;
        this.domain = domain;
        cells = new ArrayList<>(Collections.nCopies(domain == null ? 0 : domain.size(), null));
    }

    /** No values yet, with room for one at each index over the given sets. */
    public static <T> Indexed<T> over(String name, IndexSet<?>... sets) {
        return new Indexed<>(name, new Domain(name, List.of(sets)));
    }

    /** No values yet, for indices that are no product of sets, as in {@code [t in Periods, u in 1..t]}. */
    public static <T> Indexed<T> sparse(String name) {
        return new Indexed<>(name, null);
    }

    /** The name of the value at an index, as in {@code make[3]}. */
    public Name name(Object... index) {
        return Domain.nameOf(name, index);
    }

    /** Sets the value at an index. */
    public void put(T value, Object... index) {
        if (domain == null) {
            ragged.put(Members.flatten(index), value);
        } else {
            putCell(domain.cell(index), value);
        }
    }

    /**
     * The value at an index.
     *
     * @throws ModelException if the index leaves its set or has no value
     */
    public T get(Object... index) {
        T value = domain == null ? ragged.get(Members.flatten(index)) : cells.get(domain.cell(index));
        if (value == null) {
            throw new ModelException(name(index) + " does not exist: the declaration of " + name
                    + " leaves that index out. Use only the indices that it declares.");
        }
        return value;
    }

    /** A copy of the values in order, keyed by index, with tuples taken apart. */
    public Map<List<Object>, T> toMap() {
        Map<List<Object>, T> map = new LinkedHashMap<>(ragged);
        for (int cell = 0; domain != null && cell < cells.size(); cell++) {
            T value = cells.get(cell);
            if (value != null) {
                map.put(Members.flatten(domain.index(cell).toArray()), value);
            }
        }
        return Collections.unmodifiableMap(map);
    }

    void putCell(int cell, T value) {
        cells.set(cell, value);
    }
}
