package dev.chancery.internal.input.table;

import dev.chancery.internal.input.series.ValuePart;
import dev.chancery.internal.input.text.Key;
import dev.chancery.internal.input.text.Keys;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the cells of a table go among the values of a scenario, given what the model wants. */
final class Slots {
    /** For a cell that nothing reads. */
    static final int NONE = -1;

    final List<ValuePart> parts = new ArrayList<>();

    /** By the number of a row's keys, and then by column of values. */
    final int[][] slots;

    /** For each slot, its name and index if no default stands in for it; otherwise null. */
    final List<@Nullable String> required = new ArrayList<>();

    final List<ValueColumn> unread = new ArrayList<>();

    /** Whether a column that was taken for labels holds a member's values after all. */
    boolean labelsAreValues;

    private final Layout layout;
    private final ScenarioColumns columns;
    private final RowIndex rows;

    Slots(Layout layout, ScenarioColumns columns, RowIndex rows, Map<String, Shape> shapes) {
        this.layout = layout;
        this.columns = columns;
        this.rows = rows;
        slots = new int[rows.numbers.size()][columns.values.size()];
        columns.values.stream().map(ValueColumn::item).distinct().forEach(item -> add(item, shapes.get(item.name())));
    }

    int width() {
        return required.size();
    }

    private void add(Schema.Item item, @Nullable Shape shape) {
        int offset = width();
        List<Key> keys = new ArrayList<>();
        List<ValueColumn> read = new ArrayList<>();
        List<ValueColumn> own = columns.values.stream()
                .filter(column -> column.item().equals(item))
                .toList();
        for (ValueColumn column : own) {
            int before = width();
            add(columns.values.indexOf(column), shape, keys);
            (width() > before ? read : unread).add(column);
        }
        ValueColumn first = (read.isEmpty() ? own : read).get(0);
        List<Integer> positions = Stream.concat(
                        first.index().keys().stream().map(columns.keys::get),
                        read.stream().map(ValueColumn::position))
                .toList();
        parts.add(new ValuePart(
                item.name(),
                layout.origin(positions),
                item.sets().isEmpty() ? null : new Keys(layout.grid.toString(), keys, 0),
                offset,
                width() - offset,
                first.index().folds(),
                layout.places(first.position())));
    }

    private void add(int c, @Nullable Shape shape, List<Key> keys) {
        ValueColumn column = columns.values.get(c);
        Map<List<List<String>>, Integer> known = new HashMap<>();
        rows.numbers.forEach((cells, number) ->
                slots[number][c] = known.computeIfAbsent(column.index().readings(cells), readings -> {
                    Key key = new Key(readings, place(column, number), Key.Use.READ);
                    boolean read = shape != null
                            ? shape.has(key)
                            : layout.content(column.position()) == Content.NUMBER
                                    || column.standing() == ValueColumn.Standing.NAMED
                                    || column.standing() == ValueColumn.Standing.MEMBER;
                    boolean labels = column.standing() == ValueColumn.Standing.LABELS;
                    labelsAreValues |= labels && read && shape != null;
                    keys.add(key.with(
                            labels
                                    ? (read ? Key.Use.READ_LABELS : Key.Use.UNREAD_LABELS)
                                    : read ? Key.Use.READ : Key.Use.UNREAD));
                    if (!read) {
                        return NONE;
                    }
                    required.add(
                            shape != null && shape.hasDefault()
                                    ? null
                                    : column.item().name() + (key.text().isEmpty() ? "" : "[" + key.text() + "]"));
                    return width() - 1;
                }));
    }

    private Supplier<String> place(ValueColumn column, int number) {
        List<Integer> keys = column.index().keys();
        return () -> keys.isEmpty()
                ? layout.place(column.position())
                : layout.grid.place(rows.lines.get(number), columns.keys.get(keys.get(0)));
    }
}
