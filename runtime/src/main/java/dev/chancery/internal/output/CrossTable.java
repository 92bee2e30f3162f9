package dev.chancery.internal.output;

import dev.chancery.Name;
import dev.chancery.internal.model.Names;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Things with two indices, laid out by the first down and the second across, each in the order in which it first occurs.
 * A user's own objects stand as their keys.
 */
public record CrossTable<T>(List<Object> rows, List<Object> columns, Map<List<Object>, T> cells) {
    /** Below this share of filled cells, a large grid is less clear than a list. */
    private static final double LEAST_FILLED = 0.05;

    /** There is no grid unless all have just two indices. */
    public static <T> Optional<CrossTable<T>> of(List<T> things, Function<T, Name> naming) {
        Set<Object> rows = new LinkedHashSet<>();
        Set<Object> columns = new LinkedHashSet<>();
        Map<List<Object>, T> cells = new HashMap<>();
        for (T thing : things) {
            List<Object> index = Names.written(naming.apply(thing)).index();
            if (index.size() != 2) {
                return Optional.empty();
            }
            rows.add(index.get(0));
            columns.add(index.get(1));
            cells.put(index, thing);
        }
        return cells.size() < things.size() || cells.size() < LEAST_FILLED * rows.size() * columns.size()
                ? Optional.empty()
                : Optional.of(new CrossTable<>(List.copyOf(rows), List.copyOf(columns), cells));
    }

    public Optional<T> at(Object row, Object column) {
        return Optional.ofNullable(cells.get(List.of(row, column)));
    }

    public CrossTable<T> transposed() {
        Map<List<Object>, T> turned = new HashMap<>();
        cells.forEach((index, thing) -> turned.put(List.of(index.get(1), index.get(0)), thing));
        return new CrossTable<>(columns, rows, turned);
    }
}
