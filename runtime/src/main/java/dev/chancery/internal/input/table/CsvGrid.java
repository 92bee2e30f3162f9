package dev.chancery.internal.input.table;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text file read with one separator. */
record CsvGrid(InputFile file, char separator) implements Grid {
    private static final int LONGEST_CELL = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;

    /** The file under each separator. The comma comes last, so that it loses a tie: it may be a decimal mark. */
    static List<Grid> readings(InputFile file) {
        String start;
        try (InputStream in = file.bytes()) {
            start = new String(in.readNBytes(LONGEST_CELL), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw file.fault(e);
        }
        // Under all separators that do not occur the file is one column, for which the tab stands.
        return "\t;|,"
                .chars()
                .filter(c -> c == '\t' || start.indexOf(c) >= 0)
                .<Grid>mapToObj(c -> new CsvGrid(file, (char) c))
                .toList();
    }

    @Override
    public Pass<Line> open() {
        CloseableIterator<CsvRecord> records;
        try {
            records = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .maxBufferSize(LONGEST_CELL)
                    .ofCsvRecord(new Preamble(file.text()))
                    .iterator();
        } catch (IOException e) {
            throw file.fault(e);
        }
        return new Pass<>() {
            private long last;

            @Override
            public @Nullable Line next() {
                try {
                    if (!records.hasNext()) {
                        return null;
                    }
                    CsvRecord record = records.next();
                    last = record.getStartingLineNumber();
                    return new Line(last, record.getFields());
                } catch (UncheckedIOException e) {
                    throw file.fault(Objects.requireNonNull(e.getCause()));
                } catch (CsvParseException e) {
                    boolean wide = String.valueOf(e.getCause()).contains("maximum limit of " + MOST_COLUMNS);
                    throw new DataException(
                            file + ":" + (last + 1) + ": the row that starts about here "
                                    + (wide
                                            ? "has more than the limit of 16,384 columns. Give the table in long form, with a row for each value."
                                            : "cannot be read. Close each quote at the end of its cell, and keep to a million characters a cell."));
                }
            }

            @Override
            public void close() {
                try {
                    records.close();
                } catch (IOException e) {
                    throw file.fault(e);
                }
            }
        };
    }

    @Override
    public String place(long line, int column) {
        return file + ":" + line + ":" + (column + 1);
    }

    @Override
    public boolean isCommaSeparated() {
        return separator == ',';
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
