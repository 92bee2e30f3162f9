package dev.chancery.internal.input.table;

import dev.chancery.internal.input.series.Label;
import dev.chancery.internal.input.series.Room;
import dev.chancery.internal.input.series.Series;
import dev.chancery.internal.input.series.Trend;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys that occur in a table of scenarios, and whether each scenario's rows stand together. */
final class RowIndex {
    /** The number of each distinct row of keys. A table without columns of keys has the empty one. */
    final Map<List<String>, Integer> numbers = new LinkedHashMap<>();

    /** The line in which each first stands. */
    final List<Long> lines = new ArrayList<>();

    private final Trend<Label.Mark> trend = new Trend<>();
    private Label.@Nullable Scale scale;
    private String last = "";

    RowIndex(Layout layout, List<Integer> keys, Series<Grid.Line> rows, Function<Grid.Line, Label> labels) {
        if (keys.isEmpty()) {
            numbers.put(List.of(), 0);
            lines.add(layout.header.number());
            return;
        }
        if (layout.grid instanceof TypedGrid typed) {
            typed.keys().forEach(cells -> {
                numbers.put(cells, numbers.size());
                lines.add(layout.header.number());
            });
            return;
        }
        Room room = new Room(layout.grid.toString());
        rows.forEach(line -> {
            if (numbers.putIfAbsent(layout.keys(line, keys), numbers.size()) == null) {
                lines.add(line.number());
                room.hold(Room.TOKEN * 10 * keys.size());
            }
            if (!trend.isMixed()) {
                follow(labels.apply(line));
            }
        });
    }

    private void follow(Label label) {
        scale = scale == null ? Label.Scale.of(label, label) : scale;
        if (!label.text.equals(last)) {
            trend.add(label.mark(scale));
            last = label.text;
        }
    }

    /** It is so if the labels only rise or only fall, which can be seen without keeping them. */
    boolean isGrouped() {
        return !trend.isMixed();
    }

    Label.Scale scale() {
        return Objects.requireNonNullElse(scale, Label.Scale.CLOCKS);
    }
}
