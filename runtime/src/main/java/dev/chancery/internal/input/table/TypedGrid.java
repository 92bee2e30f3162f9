package dev.chancery.internal.input.table;

import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of a table from a database, which has no titles, remarks or totals, and no order.
 *
 * @param rows those of a scenario stand together. A cell is a Double, or a String that is empty for a null
 * @param keys each distinct row of keys in the whole table
 * @param part whether the table has further rows, which are read elsewhere
 */
public record TypedGrid(TypedColumns columns, List<? extends List<?>> rows, List<List<String>> keys, boolean part)
        implements Grid, Serializable {
    /** Ends the origin of a set that such a table fills. */
    public static final String SORTED = " (sorted)";

    /** Numbers by their value and before texts, cell by cell. */
    static final Comparator<List<?>> ORDER =
            (one, other) -> Arrays.compare(one.toArray(), other.toArray(), TypedGrid::compareCells);

    private static final int SAMPLE_ROWS = 20;

    /** All of a table, in an order that does not depend on how its rows came. */
    public static TypedGrid whole(TypedColumns columns, Collection<? extends List<?>> rows) {
        return new TypedGrid(
                columns,
                rows.stream().sorted(ORDER).toList(),
                sortedKeys(rows.stream().map(columns::keysOf)),
                false);
    }

    /** The distinct ones, without those that have a blank, which is a fault where its row is read. */
    public static List<List<String>> sortedKeys(Stream<List<String>> keys) {
        return keys.distinct()
                .filter(cells -> !cells.contains(""))
                .sorted(ORDER)
                .toList();
    }

    private static int compareCells(Object one, Object other) {
        int byValue = one.equals(other) ? 0 : Double.compare(value(one), value(other));
        return byValue != 0 || one.equals(other) ? byValue : one.toString().compareTo(other.toString());
    }

    /** NaN for a text, which sorts last. */
    private static double value(Object cell) {
        return cell instanceof Double number ? number : Numeral.plain(cell.toString(), '.');
    }

    /** The model's names that it gives. */
    public List<Entry> entries(Schema schema, Ledger ledger) {
        TableOptions options = new TableOptions().with(given -> {
            given.decimalMark = '.';
            given.columns.addAll(columns.choices());
        });
        options.announce(schema, ledger.leftovers);
        columns.served().forEach(choice -> ledger.leftovers.serve(choice.toString()));
        ledger.isPart |= part;
        List<TableColumn> meanings = TableColumn.of(columns.headings(), schema, options);
        if (columns.firstKey() > 0) {
            meanings.set(0, new TableColumn(columns.headings().get(0), null, null, -1));
        }
        List<Line> sample = IntStream.range(0, Math.min(SAMPLE_ROWS, rows.size()))
                .mapToObj(this::line)
                .toList();
        Layout layout = new Layout(this, new Line(1, columns.headings()), meanings, sample);
        return columns.holdsScenarios()
                ? new ScenarioTable(layout, schema, null, options, ledger).entries()
                : new ParamTable(layout, schema, options, ledger).entries();
    }

    private Line line(int row) {
        return new Line(row + 2L, rows.get(row));
    }

    @Override
    public Pass<Line> open() {
        Iterator<Line> lines =
                IntStream.range(0, rows.size()).mapToObj(this::line).iterator();
        return () -> lines.hasNext() ? lines.next() : null;
    }

    /** A row has no number, and is known by its label and keys. */
    @Override
    public String place(long line, int column) {
        List<String> headings = columns.headings();
        int naming = line < 2 ? 0 : columns.firstKey() + columns.keys().size();
        return IntStream.range(0, naming)
                .mapToObj(k -> ", " + headings.get(k) + " "
                        + Spelling.quoted(line((int) line - 2).text(k)))
                .collect(Collectors.joining("", columns.table(), ", column " + Spelling.quoted(headings.get(column))));
    }

    @Override
    public String row(long line) {
        return "another row";
    }

    @Override
    public String toString() {
        return columns.table();
    }
}
