package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Heading;
import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.input.text.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table with sets in some columns and params over them in the others. Each row is a member or a tuple. */
final class ParamTable {
    private final Layout layout;
    private final Schema schema;
    private final DecimalMark numbers;
    private final List<Integer> keys = new ArrayList<>();
    private final List<Grid.Line> rows = new ArrayList<>();
    /** The columns that spell a member of each set that the table implies. */
    private final Map<String, List<Integer>> sets = new LinkedHashMap<>();

    ParamTable(Layout layout, Schema schema, char decimalMark) {
        this.layout = layout;
        this.schema = schema;
        numbers = new DecimalMark(layout, decimalMark);
        for (int column = 0; column < layout.columns().size(); column++) {
            if (layout.columns().get(column).holdsKeys()) {
                keys.add(column);
            }
        }
    }

    List<Entry> entries() {
        Map<Schema.Item, List<Integer>> params = new LinkedHashMap<>();
        for (int column = 0; column < layout.columns().size(); column++) {
            if (layout.columns().get(column).holdsValues()) {
                params.computeIfAbsent(layout.columns().get(column).declared(), item -> new ArrayList<>())
                        .add(column);
            }
        }
        readRows(params.values().stream()
                .map(columns -> columns.get(0))
                .findFirst()
                .orElse(-1));
        List<Entry> entries = new ArrayList<>();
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
        for (int key : keys) {
            String set = nameAt(key);
            if (schema.parts(set).size() == 1 || !sets.containsKey(set)) {
                sets.put(
                        set,
                        keys.stream().filter(other -> nameAt(other).equals(set)).toList());
            }
        }
        sets.forEach((name, columns) -> {
            Schema.Item set = schema.find(name);
            if (set != null && set.role() == Schema.Role.SET) {
                entries.add(members(name, columns, params.isEmpty()));
            }
        });
        return entries;
    }

    private void readRows(int firstValues) {
        Totals totals = new Totals(layout);
        try (Grid.Lines lines = layout.body()) {
            for (Grid.Line line = lines.nextFilled(); line != null; line = lines.nextFilled()) {
                layout.requireHeaded(line);
                for (int key : keys) {
                    layout.requireFilled(line, key);
                    if (TableColumn.of(line.text(key), schema)
                            .equals(layout.columns().get(key))) {
                        throw layout.grid().fault(line, key, "the header is repeated here. Remove this row.");
                    }
                }
                if (firstValues >= 0 && !keys.isEmpty()) {
                    totals.refuseSummed(line, keys.get(0), numbers.read(line, firstValues));
                }
                rows.add(line);
                // A row is held as text too, which weighs about as much as ten tokens a cell.
                Tables.requireRoom(
                        layout, line, 10L * rows.size() * layout.columns().size());
            }
        }
        if (rows.isEmpty()) {
            throw layout.fault(0, "the table has a header but no rows. Add them below it.");
        }
    }

    /** A param without an index: one value, which a table with keys repeats in every row. */
    private Entry scalar(Schema.Item item, int column) {
        if (!layout.columns().get(column).index().isEmpty()) {
            throw misfit(item, column);
        }
        for (Grid.Line line : rows) {
            if (!line.cell(column).equals(rows.get(0).cell(column))) {
                throw layout.grid()
                        .fault(
                                line,
                                column,
                                item.name() + " has no index, so it takes one value. Give it a table of one row.");
            }
        }
        CellWriter writer = new CellWriter(layout, numbers);
        writer.value(rows.get(0), column);
        return new Entry(item.name(), writer.tokens(), 0);
    }

    private Entry indexed(Schema.Item item, List<Integer> columns) {
        CellWriter writer = new CellWriter(layout, numbers);
        int map = writer.open(Tokens.Kind.MAP, layout.header(), columns.get(0));
        for (int column : columns) {
            List<Object> pattern = indexPattern(item, column);
            for (Grid.Line line : rows) {
                List<Object> index = new ArrayList<>(pattern);
                index.replaceAll(part -> part instanceof Integer key ? line.text(key) : part);
                writer.keyed(index, line, column);
            }
        }
        writer.tokens().close(map, columns.size() * rows.size());
        return new Entry(item.name(), writer.tokens(), map);
    }

    /** For each part of a param's index, the key column that gives it, or else the member in the heading's brackets. */
    private List<Object> indexPattern(Schema.Item item, int column) {
        List<Integer> unused = new ArrayList<>(keys);
        Iterator<Heading> bracketed = layout.columns().get(column).index().iterator();
        List<Object> pattern = new ArrayList<>();
        for (String set : item.sets()) {
            List<Integer> taken = take(set, unused);
            pattern.addAll(taken);
            for (int part = taken.size(); part < schema.parts(set).size(); part++) {
                if (!taken.isEmpty() || !bracketed.hasNext()) {
                    throw misfit(item, column);
                }
                pattern.add(bracketed.next());
            }
            if (taken.size() > 1) {
                sets.putIfAbsent(set, taken);
            }
        }
        if (!unused.isEmpty() || bracketed.hasNext()) {
            throw misfit(item, column);
        }
        return pattern;
    }

    /** Takes the columns for a set's parts, each headed by the part's set or by this one, from left to right. */
    private List<Integer> take(String set, List<Integer> unused) {
        List<Integer> taken = new ArrayList<>();
        for (String part : schema.parts(set)) {
            for (int i = 0; i < unused.size(); i++) {
                if (List.of(part, set).contains(nameAt(unused.get(i)))) {
                    taken.add(unused.remove(i));
                    break;
                }
            }
        }
        return taken;
    }

    /** A table of keys alone lists the one set of tuples that they fit. */
    private void implyTuples() {
        if (keys.size() == 1) {
            return;
        }
        for (Schema.Item item : schema.items()) {
            List<Integer> taken = item.isSet() ? take(item.name(), new ArrayList<>(keys)) : List.of();
            if (taken.size() == keys.size()
                    && taken.size() == schema.parts(item.name()).size()) {
                sets.put(item.name(), taken);
            }
        }
        if (sets.size() > 1) {
            throw layout.fault(
                    0,
                    "these columns fit each of " + sets.keySet()
                            + ". Head every column with the name of the one meant.");
        }
    }

    /** The members in order of first appearance. A table of just this set outranks one that has further keys. */
    private Entry members(String set, List<Integer> columns, boolean listing) {
        boolean tuples = schema.parts(set).size() > 1;
        CellWriter writer = new CellWriter(layout, numbers);
        int list = writer.open(Tokens.Kind.LIST, layout.header(), columns.get(0));
        Set<Object> seen = new HashSet<>();
        for (Grid.Line line : rows) {
            if (!tuples) {
                columns.stream()
                        .filter(column -> seen.add(line.text(column)))
                        .forEach(column -> writer.member(Members.ofText(line.text(column)), line, column));
            } else if (seen.add(columns.stream().map(line::text).toList())) {
                int tuple = writer.open(Tokens.Kind.LIST, line, columns.get(0));
                columns.forEach(column -> writer.member(line.text(column), line, column));
                writer.tokens().close(tuple, columns.size());
            }
        }
        writer.tokens().close(list, seen.size());
        int rank = keys.size() != schema.parts(set).size() ? 3 : listing ? 1 : 2;
        return new Entry(set, writer.tokens(), list, rank, null);
    }

    private String nameAt(int column) {
        return layout.columns().get(column).declared().name();
    }

    private DataException misfit(Schema.Item item, int column) {
        List<String> parts =
                item.sets().stream().flatMap(set -> schema.parts(set).stream()).toList();
        return layout.fault(
                column,
                Spelling.quoted(layout.columns().get(column).heading()) + " does not fit the table's sets, "
                        + keys.stream().map(this::nameAt).toList() + ". Put it in a table headed "
                        + Stream.concat(parts.stream(), Stream.of(item.name())).collect(Collectors.joining(",")) + ".");
    }
}
