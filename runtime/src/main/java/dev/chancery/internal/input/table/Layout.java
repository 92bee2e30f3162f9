package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.Heading;
import dev.chancery.internal.input.text.Spelling;
import java.util.List;
import java.util.Optional;

/** A table whose header has been found. */
record Layout(Grid grid, Grid.Line header, List<TableColumn> columns) {
    /** Whether the column's heading may turn out to be no member, which makes its cells labels. */
    boolean mayBeLabel(int column) {
        List<Heading> index = columns.get(column).index();
        return !index.isEmpty() && index.get(0).mayBeLabel();
    }

    /** What labels a scenario's row, if anything is known to. */
    Optional<String> label(Grid.Line line) {
        for (int column = 0; column < columns.size(); column++) {
            boolean labels = columns.get(column).item() == null
                    ? !columns.get(column).heading().isEmpty()
                    : mayBeLabel(column) && !Numeral.isNumber(line.cell(column));
            if (labels) {
                return Optional.of(line.text(column));
            }
        }
        return Optional.empty();
    }

    /** The rows below the header. */
    Grid.Lines body() {
        Grid.Lines lines = grid.open();
        Grid.Line line = lines.next();
        while (line != null && line.number() < header.number()) {
            line = lines.next();
        }
        return lines;
    }

    /** Refuses a row with a value under no heading, as when a decimal comma has split a cell. */
    void requireHeaded(Grid.Line line) {
        int width = line.width();
        for (int column = 1; column < width; column++) {
            if ((column >= columns.size() || columns.get(column).heading().isEmpty())
                    && !line.cell(column).equals("")) {
                throw grid.fault(
                        line,
                        column,
                        Spelling.quoted(line.text(column)) + " stands in a column without a heading. Name the column"
                                + " or remove it, and put quotes around any cell that holds the separator.");
            }
        }
    }

    /** Refuses a blank cell. */
    void requireFilled(Grid.Line line, int column) {
        if (line.cell(column).equals("")) {
            throw grid.fault(
                    line,
                    column,
                    "the cell for " + Spelling.quoted(columns.get(column).heading())
                            + " is blank. Fill it in, or remove the row; a blank is never read as 0.");
        }
    }

    DataException fault(int column, String message) {
        return grid.fault(header, column, message);
    }
}
