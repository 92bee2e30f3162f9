package dev.chancery.internal.input.table;

import dev.chancery.internal.input.series.Series;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Spelling;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Reads the numbers of one table, and decides from them whether it has decimal points or commas.
 *
 * <p>A cell that is a number under one mark only (0.5, 1.400,0) shows the mark. One that is two different numbers
 * (1.400) needs such a witness somewhere in the table.
 */
final class DecimalMark {
    /** Stands for a mark that nobody has named. */
    static final char UNKNOWN = '?';

    private final Layout layout;
    private final BitSet witnesses = new BitSet();
    private char mark;
    private String reason = "as you asked";
    private boolean searched;

    /** Only the columns that surely hold values can show the mark. */
    DecimalMark(Layout layout, char given, List<Integer> values) {
        values.forEach(witnesses::set);
        this.layout = layout;
        mark = given;
    }

    /** The cell's number; NaN if it is none, or if {@link #doubt} has something to say. */
    double read(Grid.Line line, int column) {
        Object cell = line.cell(column);
        if (cell instanceof Double number) {
            return number;
        }
        String text = cell.toString();
        if (mark == UNKNOWN && (!witnesses.get(column) || !learn(line, column)) && isAmbiguous(text)) {
            search();
        }
        if (mark != UNKNOWN) {
            return Numeral.parse(text, mark);
        }
        if (isAmbiguous(text)) {
            return Double.NaN;
        }
        double point = Numeral.parse(text, '.');
        return Double.isNaN(point) ? Numeral.parse(text, ',') : point;
    }

    /** Why a cell that looks like a number was not read as one. */
    Optional<String> doubt(String text) {
        if (!Numeral.isNumber(text)) {
            return Optional.empty();
        }
        if (mark == UNKNOWN) {
            return Optional.of(Spelling.quoted(text) + " is ambiguous: it is "
                    + Spelling.number(Numeral.parse(text, '.')) + " with a decimal point and "
                    + Spelling.number(Numeral.parse(text, ',')) + " with a decimal comma, and no other number in the"
                    + " table shows which is meant. Say it with --decimal point or --decimal comma.");
        }
        return Optional.of(Spelling.quoted(text) + " is no number with a decimal " + (mark == '.' ? "point" : "comma")
                + ", which this table has (" + reason + "). Write all its numbers with the same decimal mark.");
    }

    private static boolean hasMark(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (".,\uFF0E\uFF0C".indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAmbiguous(String text) {
        return hasMark(text) && Math.abs(Numeral.parse(text, '.') - Numeral.parse(text, ',')) > 0;
    }

    /** Takes the mark from the cell, if the cell shows it. */
    private boolean learn(Grid.Line line, int column) {
        if (line.cell(column) instanceof String text && hasMark(text)) {
            boolean point = !Double.isNaN(Numeral.parse(text, '.'));
            if (point == Double.isNaN(Numeral.parse(text, ','))) {
                mark = point ? '.' : ',';
                reason = "see " + Spelling.quoted(text) + " at " + layout.grid.place(line.number(), column);
                return true;
            }
        }
        return false;
    }

    /**
     * Looks through the whole table for a witness. Failing that, commas between the cells speak for decimal points,
     * unless the numbers look like grouped thousands: all end in 0, or one that does shares a column with a plain 90.
     */
    private void search() {
        if (searched) {
            return;
        }
        searched = true;
        BitSet whole = new BitSet();
        BitSet padded = new BitSet();
        boolean fractions = false;
        try (Series.Pass<Grid.Line> lines = layout.rows(new Ledger()).open()) {
            for (Grid.Line line = lines.next(); line != null; line = lines.next()) {
                for (int column = witnesses.nextSetBit(0); column >= 0; column = witnesses.nextSetBit(column + 1)) {
                    if (learn(line, column)) {
                        return;
                    }
                    String text = line.text(column);
                    if (!hasMark(text)) {
                        whole.set(column);
                    } else if (text.indexOf('.') >= 0 && isAmbiguous(text)) {
                        boolean endsInZero = text.charAt(text.indexOf('.') + 3) == '0';
                        padded.set(column, padded.get(column) || endsInZero);
                        fractions |= !endsInZero;
                    }
                }
            }
        }
        if (layout.grid.isCommaSeparated() && fractions && !whole.intersects(padded)) {
            mark = '.';
            reason = "its cells are separated by commas";
        }
    }
}
