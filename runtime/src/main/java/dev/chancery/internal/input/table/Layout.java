package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.series.Place;
import dev.chancery.internal.input.series.Series;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table whose header has been found, with its first rows as a sample of what each column holds. */
final class Layout {
    final Grid grid;
    final Grid.Line header;
    final List<TableColumn> columns;
    final List<Grid.Line> sample;
    private final Remarks remarks;
    private final Map<Integer, Content> contents = new HashMap<>();

    /** The first lines are those of the file that are not blank, the header among them. */
    Layout(Grid grid, Grid.Line header, List<TableColumn> columns, List<Grid.Line> firstLines) {
        this.grid = grid;
        this.header = header;
        this.columns = columns;
        List<Grid.Line> below = firstLines.stream()
                .filter(line -> line.number() > header.number())
                .toList();
        remarks = new Remarks(isTyped() ? List.of() : below, firstColumn(below), columns.size());
        sample = below.stream()
                .filter(line -> !remarks.isUnits(line) && !remarks.isNote(line))
                .toList();
    }

    /** Whether the table comes from a database, so that nothing about it need be guessed. */
    boolean isTyped() {
        return grid instanceof TypedGrid;
    }

    /** The first column that is in use; a sheet's table may start further right. */
    int firstColumn() {
        return firstColumn(sample);
    }

    private int firstColumn(List<Grid.Line> lines) {
        return IntStream.range(0, columns.size())
                .filter(column -> !heading(column).isEmpty()
                        || lines.stream().anyMatch(line -> !line.cell(column).equals("")))
                .findFirst()
                .orElse(0);
    }

    String heading(int column) {
        return columns.get(column).heading();
    }

    Content content(int column) {
        return contents.computeIfAbsent(column, unknown -> Content.of(sample, column));
    }

    /** The columns that pass a test: those that options chose in their order, after the others from left to right. */
    List<Integer> where(Predicate<TableColumn> test) {
        return IntStream.range(0, columns.size())
                .filter(column -> test.test(columns.get(column)))
                .boxed()
                .sorted(Comparator.comparingInt(column -> columns.get(column).choice()))
                .toList();
    }

    /** The rows of data. Each remark that is passed over is noted. */
    Series<Grid.Line> rows(Ledger ledger) {
        if (isTyped()) {
            return grid;
        }
        int first = firstColumn();
        return grid.through(() -> (line, out) -> {
            if (line.number() <= header.number() || line.width() == 0) {
                return;
            }
            if (remarks.isUnits(line) || remarks.isNote(line)) {
                ledger.note(grid + ": rows of " + (remarks.isUnits(line) ? "units" : "remarks") + " are passed over.");
            } else {
                requireHeaded(line, first);
                out.accept(line);
            }
        });
    }

    /** Refuses a row with a value under no heading, as when a decimal comma has split a cell. */
    private void requireHeaded(Grid.Line line, int first) {
        int width = line.width();
        for (int column = first + 1; column < width; column++) {
            if ((column >= columns.size() || heading(column).isEmpty())
                    && !line.cell(column).equals("")) {
                throw grid.fault(
                        line,
                        column,
                        Spelling.quoted(line.text(column)) + " stands in a column without a heading. Name the column"
                                + " or remove it, and put quotes around any cell that holds the separator.");
            }
        }
    }

    /** The cells of a row's keys, none of which may be blank or repeat the header. */
    List<String> keys(Grid.Line line, List<Integer> keyColumns) {
        List<String> cells = new ArrayList<>(keyColumns.size());
        for (int column : keyColumns) {
            String text = line.text(column);
            if (text.isEmpty()) {
                throw grid.fault(line, column, blank(column) + " Fill it in, or remove the row if it is a total.");
            }
            if (text.equals(heading(column))
                    && IntStream.range(0, line.width())
                            .allMatch(k -> line.text(k).equals(header.text(k)))) {
                throw grid.fault(line, column, "the header is repeated here. Remove this row.");
            }
            cells.add(text);
        }
        return cells;
    }

    String blank(int column) {
        return "the cell for " + Spelling.quoted(heading(column)) + " is blank.";
    }

    /** Notes the columns that nothing reads, and keeps them in case they resemble a name that the data lacks. */
    void passOver(List<Integer> unused, Ledger ledger) {
        List<Integer> headed =
                unused.stream().filter(column -> !heading(column).isEmpty()).toList();
        headed.forEach(column -> ledger.leftovers.column(place(column), heading(column)));
        if (!headed.isEmpty()) {
            ledger.note(grid + ": " + describe(headed) + (headed.size() == 1 ? " is" : " are") + " not used.");
        }
    }

    /** Some columns in words, as in {@code the columns "a", "b"}. */
    String describe(List<Integer> some) {
        return (some.size() == 1 ? "the column " : "the columns ")
                + Spelling.someQuoted(some.stream().map(this::heading).toList());
    }

    /** The file and the columns that a name comes from. */
    String origin(List<Integer> some) {
        List<String> headings = some.stream().map(this::heading).toList();
        return grid + ": "
                + (headings.size() <= 4
                        ? String.join(", ", headings)
                        : headings.get(0) + " ... " + headings.get(headings.size() - 1) + " (" + headings.size()
                                + " columns)");
    }

    String place(int column) {
        return grid.place(header.number(), column);
    }

    /** A {@link Place} in words; one without a cell is put at the column's heading. */
    LongFunction<String> places(int column) {
        return place -> place == 0 ? place(column) : grid.place(Place.row(place), Place.column(place));
    }

    DataException fault(int column, String message) {
        return grid.fault(header, column, message);
    }

    DataException noRows() {
        return fault(0, "the table has a header but no rows. Add them below it.");
    }
}
