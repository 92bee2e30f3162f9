package dev.chancery.internal.input.table;

import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Feed;
import dev.chancery.internal.input.text.RowLabels;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.input.text.Tokens;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A table with one scenario in each row. */
final class ScenarioTable implements Feed {
    private final Layout layout;
    private final char decimalMark;
    private final Map<Schema.Item, List<Integer>> columns = new LinkedHashMap<>();

    ScenarioTable(Layout layout, char decimalMark) {
        this.layout = layout;
        this.decimalMark = decimalMark;
        for (int position = 0; position < layout.columns().size(); position++) {
            TableColumn column = layout.columns().get(position);
            if (column.item() != null) {
                add(position, column, column.declared());
            }
        }
    }

    private void add(int position, TableColumn column, Schema.Item item) {
        String heading = Spelling.quoted(column.heading());
        if (!item.isPerScenario()) {
            throw layout.fault(
                    position,
                    heading + " is not random, but each row of this table is a scenario. Give sets and params a table"
                            + " of their own, and each entry of a random value a column, as in demand[1].");
        }
        if (item.sets().isEmpty()
                ? !column.index().isEmpty()
                : column.index().size() < item.sets().size()) {
            throw layout.fault(
                    position,
                    heading + " does not fit the declaration. Head the column " + item.name()
                            + (item.sets().isEmpty() ? "" : item.sets() + ", with a member in place of each set")
                            + ".");
        }
        List<Integer> positions = columns.computeIfAbsent(item, key -> new ArrayList<>());
        if (item.sets().isEmpty() && !positions.isEmpty()) {
            throw layout.fault(position, item.name() + " is given twice, in two columns. Keep one.");
        }
        positions.add(position);
    }

    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        columns.forEach((item, positions) -> entries.add(
                Entry.fed(item.name(), () -> layout.grid().place(layout.header().number(), positions.get(0)), this)));
        return entries;
    }

    @Override
    public Cursor open() {
        Grid.Lines lines = layout.body();
        DecimalMark numbers = new DecimalMark(layout, decimalMark);
        Totals totals = new Totals(layout);
        RowLabels labels = new RowLabels(layout.grid().place(layout.header().number(), 0));
        return new Cursor() {
            @Override
            public Optional<RowLabels> labels() {
                return Optional.of(labels);
            }

            @Override
            public List<Entry> next(int count) {
                List<Gathered> lists = new ArrayList<>();
                columns.forEach((item, positions) -> {
                    CellWriter writer = new CellWriter(layout, numbers);
                    writer.open(Tokens.Kind.LIST, layout.header(), positions.get(0));
                    lists.add(new Gathered(item, positions, writer));
                });
                int rows = 0;
                for (; rows < count; rows++) {
                    Grid.Line line = lines.nextFilled();
                    if (line == null) {
                        break;
                    }
                    layout.requireHeaded(line);
                    totals.refuseLabelled(line);
                    layout.label(line).ifPresent(labels::add);
                    long tokens = 0;
                    for (Gathered list : lists) {
                        write(list, line);
                        tokens += list.writer().tokens().count();
                    }
                    Tables.requireRoom(layout, line, tokens);
                }
                List<Entry> entries = new ArrayList<>();
                for (Gathered list : lists) {
                    list.writer().tokens().close(0, rows);
                    entries.add(new Entry(list.item().name(), list.writer().tokens(), 0));
                }
                return entries;
            }

            @Override
            public void close() {
                lines.close();
            }
        };
    }

    private record Gathered(Schema.Item item, List<Integer> positions, CellWriter writer) {}

    private void write(Gathered list, Grid.Line line) {
        CellWriter writer = list.writer();
        if (list.item().sets().isEmpty()) {
            writer.value(line, list.positions().get(0));
            return;
        }
        int map = writer.open(Tokens.Kind.MAP, line, list.positions().get(0));
        for (int position : list.positions()) {
            writer.keyed(layout.columns().get(position).index(), line, position);
        }
        writer.tokens().close(map, list.positions().size());
    }
}
