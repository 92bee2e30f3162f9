package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.series.Place;
import dev.chancery.internal.input.series.PlacedTokens;
import dev.chancery.internal.input.series.Room;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Key;
import dev.chancery.internal.input.text.Keys;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.input.text.Tokens;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table with sets in some columns and params over them in the others. Each row is a member or a tuple. */
final class ParamTable {
    /** The heap that a cell takes, in tokens: it is also held as text, and has a key of its own. */
    private static final long CELL = 10;

    private final Layout layout;
    private final Schema schema;
    private final Ledger ledger;
    private final DecimalMark numbers;
    private final List<Integer> keys;
    private final List<String> keySets;
    private final List<Integer> values;
    private final List<Row> rows = new ArrayList<>();
    private final ImpliedSets headed;

    /** For each set that the columns of keys imply, the positions among them of its parts. */
    private final Map<String, List<Integer>> tupleSets = new LinkedHashMap<>();

    private record Row(Grid.Line line, List<String> keys) {}

    ParamTable(Layout layout, Schema schema, TableOptions options, Ledger ledger) {
        this.layout = layout;
        this.schema = schema;
        this.ledger = ledger;
        keys = layout.where(TableColumn::holdsKeys);
        keySets = keys.stream()
                .map(column -> layout.columns.get(column).declared().name())
                .toList();
        values = layout.where(TableColumn::holdsValues);
        numbers = new DecimalMark(layout, options.decimalMark, values);
        headed = new ImpliedSets(schema);
    }

    List<Entry> entries() {
        layout.passOver(layout.where(column -> column.item() == null), ledger);
        readRows();
        List<Entry> entries = new ArrayList<>();
        Map<Schema.Item, List<Integer>> params = new LinkedHashMap<>();
        values.forEach(
                column -> params.computeIfAbsent(layout.columns.get(column).declared(), item -> new ArrayList<>())
                        .add(column));
        params.forEach((item, columns) -> {
            if (item.sets().isEmpty()) {
                columns.forEach(column -> entries.add(scalar(item, column)));
            } else {
                entries.add(indexed(item, columns));
            }
        });
        if (params.isEmpty()) {
            implyTuples();
        }
        entries.addAll(keyedSets());
        entries.addAll(headed.entries(layout.grid + ": the headings", set -> Entry.LAST_RESORT));
        return entries;
    }

    private void readRows() {
        Totals totals = Totals.ofMembers(layout, keys);
        Room room = new Room(layout.grid.toString());
        layout.rows(ledger).forEach(line -> {
            if (!keys.isEmpty()) {
                totals.add(
                        line,
                        0,
                        values.stream()
                                .mapToDouble(column -> numbers.read(line, column))
                                .toArray());
            }
            rows.add(new Row(line, layout.keys(line, keys)));
            room.take(Room.TOKEN
                    * (CELL * (keys.size() + values.size()) + 2L * (line.width() - keys.size() - values.size())));
        });
        totals.finish(ledger);
        if (rows.isEmpty()) {
            throw layout.noRows();
        }
    }

    /** A param without an index: one value, which a table with keys repeats in every row. */
    private Entry scalar(Schema.Item item, int column) {
        if (layout.columns.get(column).index() != null) {
            throw misfit(item, column);
        }
        for (Row row : rows) {
            if (!row.line().cell(column).equals(rows.get(0).line().cell(column))) {
                throw layout.grid.fault(
                        row.line(),
                        column,
                        item.name() + " has no index, so it takes one value. Give it a table of one row.");
            }
        }
        PlacedTokens value = new PlacedTokens(layout.places(column));
        write(value, rows.get(0).line(), column);
        return new Entry(item.name(), value.tokens, 0, layout.origin(List.of(column)));
    }

    private Entry indexed(Schema.Item item, List<Integer> columns) {
        PlacedTokens list = new PlacedTokens(layout.places(columns.get(0)));
        list.at(0).open(Tokens.Kind.LIST);
        List<Key> all = new ArrayList<>();
        for (int column : columns) {
            IndexPattern index = new IndexPattern(schema, item.sets(), keySets);
            if (!index.takesAllKeys()
                    || !index.complete(layout.columns.get(column).index())) {
                throw misfit(item, column);
            }
            noteTuples(item, index.keys());
            for (Row row : rows) {
                long line = row.line().number();
                Key key = new Key(index.readings(row.keys()), () -> layout.grid.place(line, column), Key.Use.READ);
                all.add(key);
                write(list, row.line(), column);
                if (index.open() > 0 && key.readings().size() == 1) {
                    headed.addIndex(item.sets(), key.readings().get(0), key.place());
                }
            }
        }
        list.tokens.close(0, all.size());
        return new Entry(item.name(), list.tokens, 0, layout.origin(columns))
                .keyed(new Keys(layout.grid.toString(), all, 0));
    }

    /** Only the model knows if a cell is a number or a member, or is used at all, so a doubt is raised when it is. */
    private void write(PlacedTokens list, Grid.Line line, int column) {
        Tokens tokens = list.at(Place.of(line.number(), column));
        String text = line.text(column);
        double number = numbers.read(line, column);
        if (!Double.isNaN(number)) {
            tokens.note(text, "");
            tokens.addNumber(number);
            return;
        }
        Optional<String> doubt = text.isEmpty()
                ? Optional.of(layout.blank(column) + " Fill it in, or remove the row; a blank is never read as 0.")
                : numbers.doubt(text).or(() -> Content.disguise(text).map(why -> layout.heading(column) + why));
        doubt.ifPresent(message -> tokens.note(text, message));
        tokens.addMember(text);
    }

    /** Records each set of tuples all of whose parts have a column of keys. */
    private void noteTuples(Schema.Item item, List<Integer> taken) {
        int from = 0;
        for (String set : item.sets()) {
            int parts = schema.parts(set).size();
            int keyed = new IndexPattern(
                            schema, item.sets().subList(0, item.sets().indexOf(set) + 1), keySets)
                    .keys()
                    .size();
            if (parts > 1 && keyed - from == parts) {
                tupleSets.putIfAbsent(set, taken.subList(from, keyed));
            }
            from = Math.max(from, keyed);
        }
    }

    /** A table of keys alone lists the one set of tuples that they fit. */
    private void implyTuples() {
        for (Schema.Item item : schema.items()) {
            IndexPattern index = new IndexPattern(schema, List.of(item.name()), keySets);
            if (item.isSet() && keys.size() > 1 && index.open() == 0 && index.takesAllKeys()) {
                tupleSets.put(item.name(), index.keys());
            }
        }
        if (tupleSets.size() > 1) {
            throw layout.fault(
                    0,
                    "these columns fit each of " + tupleSets.keySet()
                            + ". Head every column with the name of the one meant.");
        }
    }

    /** A table of just one set outranks one that has params too, and that outranks one with further keys. */
    private List<Entry> keyedSets() {
        ImpliedSets sets = new ImpliedSets(schema);
        for (Row row : rows) {
            long line = row.line().number();
            tupleSets.forEach((set, parts) -> sets.add(
                    set,
                    parts.stream().map(row.keys()::get).toList(),
                    () -> layout.grid.place(line, keys.get(parts.get(0)))));
            for (int k = 0; k < keys.size(); k++) {
                int column = keys.get(k);
                if (schema.parts(keySets.get(k)).size() == 1) {
                    sets.add(keySets.get(k), List.of(row.keys().get(k)), () -> layout.grid.place(line, column));
                }
            }
        }
        if (layout.isTyped()) {
            sets.sort();
        }
        return sets.entries(
                layout.origin(keys), set -> keys.size() != schema.parts(set).size() ? 3 : values.isEmpty() ? 1 : 2);
    }

    private DataException misfit(Schema.Item item, int column) {
        List<String> parts = schema.parts(item);
        String option = parts.stream()
                .filter(set -> !keySets.contains(set))
                .findFirst()
                .map(set -> ", or name the column that holds " + set + " with --column " + set + "=HEADING")
                .orElse("");
        return layout.fault(
                column,
                Spelling.quoted(layout.heading(column)) + " does not fit the table's sets, " + keySets
                        + ". Put it in a table headed "
                        + Stream.concat(parts.stream(), Stream.of(item.name())).collect(Collectors.joining(","))
                        + option + ".");
    }
}
