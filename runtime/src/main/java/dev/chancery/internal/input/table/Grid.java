package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.series.Series;
import dev.chancery.internal.input.text.Spelling;
import java.util.List;

/** Rows of cells, from a CSV file or a sheet. Its text is what messages call it. */
public interface Grid extends Series<Grid.Line> {
    /** A cell whose formula has never been computed. It stands where a number is meant, but is none. */
    enum Uncomputed {
        FORMULA;

        @Override
        public String toString() {
            return "(formula without a saved result)";
        }
    }

    /** A row, counted from 1. A cell is a String, {@link Uncomputed}, or a Double where the file says it is a number. */
    record Line(long number, List<?> cells) {
        /** The cell, without surrounding space; empty past the end of the row. */
        Object cell(int column) {
            Object cell = column < cells.size() ? cells.get(column) : "";
            return cell instanceof String text ? stripped(text) : cell;
        }

        String text(int column) {
            Object cell = cell(column);
            return cell instanceof Double value ? Spelling.number(value) : cell.toString();
        }

        /** The number of cells up to the last that is not blank. */
        int width() {
            int width = cells.size();
            while (width > 0 && cell(width - 1).equals("")) {
                width--;
            }
            return width;
        }

        private static String stripped(String text) {
            int from = 0;
            int to = text.length();
            while (from < to && isSpace(text.charAt(from))) {
                from++;
            }
            while (from < to && isSpace(text.charAt(to - 1))) {
                to--;
            }
            return text.substring(from, to);
        }

        /** Also the invisible characters that come with pasted text, and the mark that ends a DOS file. */
        private static boolean isSpace(char c) {
            return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
        }
    }

    /** A cell's place in a message; the column counts from 0. */
    String place(long line, int column);

    /** A row in a message. */
    default String row(long line) {
        return "row " + line;
    }

    /** Whether commas part the cells. */
    default boolean isCommaSeparated() {
        return false;
    }

    default DataException fault(Line line, int column, String message) {
        return new DataException(place(line.number(), column) + ": " + message);
    }
}
