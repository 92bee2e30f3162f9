package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of cells, from a CSV file or a sheet, which can be read many times. */
public interface Grid {
    /** A row, counted from 1. A cell is a String, or a Double where the file itself says that it is a number. */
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

    /** One pass over the rows. */
    interface Lines extends AutoCloseable {
        /** The next row, or null at the end. */
        @Nullable
        Line next();

        /** The next row that is not blank, or null at the end. */
        default @Nullable Line nextFilled() {
            Line line = next();
            while (line != null && line.width() == 0) {
                line = next();
            }
            return line;
        }

        @Override
        default void close() {}
    }

    Lines open();

    /** A cell's place in a message; the column counts from 0. */
    String place(long line, int column);

    /** Whether commas part the cells. */
    default boolean isCommaSeparated() {
        return false;
    }

    default DataException fault(Line line, int column, String message) {
        return new DataException(place(line.number(), column) + ": " + message);
    }
}
