package dev.chancery.data;

import dev.chancery.internal.input.table.SheetGrid;
import dev.chancery.internal.input.table.Tables;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.InputFile;
import dev.chancery.internal.input.text.JsonReader;
import dev.chancery.internal.input.text.JsonStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A data file, and what the file cannot say about itself. Its name tells its kind: {@code .csv}, {@code .tsv},
 * {@code .tab} and {@code .txt} are tables, {@code .xlsx} and {@code .xlsm} workbooks, and any other is JSON.
 *
 * <pre>{@code
 * DataSource prices = DataFile.of(Path.of("prices.csv")).withName("ret").withDecimalMark(',').read();
 * }</pre>
 *
 * <p>Instances are immutable.
 */
public final class DataFile {
    private static final Set<String> TABLES = Set.of("csv", "tsv", "tab", "txt");
    private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm");
    private static final Set<String> OTHER_WORKBOOKS = Set.of("xls", "xlsb", "ods", "numbers");

    private final Path path;
    private final @Nullable String name;
    private final @Nullable String sheet;
    private final @Nullable Charset codePage;
    private final @Nullable Character decimalMark;

    private DataFile(
            Path path,
            @Nullable String name,
            @Nullable String sheet,
            @Nullable Charset codePage,
            @Nullable Character decimalMark) {
        this.path = path;
        this.name = name;
        this.sheet = sheet;
        this.codePage = codePage;
        this.decimalMark = decimalMark;
    }

    /** The file, not yet read. */
    public static DataFile of(Path path) {
        return new DataFile(path, null, null, null, null);
    }

    /** Says that the table holds this one random value, with its members as the header. */
    public DataFile withName(String name) {
        return new DataFile(path, name, sheet, codePage, decimalMark);
    }

    /** Reads only this sheet of a workbook. */
    public DataFile withSheet(String sheet) {
        return new DataFile(path, name, sheet, codePage, decimalMark);
    }

    /** Gives the encoding to use if the file is not Unicode, such as windows-1252. */
    public DataFile withEncoding(Charset codePage) {
        return new DataFile(path, name, sheet, codePage, decimalMark);
    }

    /**
     * Gives the decimal mark of a table's numbers, which settles whether 1.400 is 1.4 or 1400.
     *
     * @throws IllegalArgumentException unless the mark is {@code '.'} or {@code ','}
     */
    public DataFile withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("The decimal mark is '.' or ',', not '" + mark + "'.");
        }
        return new DataFile(path, name, sheet, codePage, mark);
    }

    /**
     * Reads the file into memory.
     *
     * @throws DataException if it cannot be read
     */
    public DataSource read() {
        return source(false);
    }

    /**
     * Leaves a JSON or CSV file on disk, for {@link DataSource#forEachChunk}; it may then have any size, and must not
     * change while the source is in use. A workbook is read into memory.
     *
     * @throws DataException if it cannot be opened
     */
    public DataSource stream() {
        return source(true);
    }

    private DataSource source(boolean onDisk) {
        String text = path.toString().toLowerCase(Locale.ROOT);
        String kind = text.substring(text.lastIndexOf('.') + 1);
        if (OTHER_WORKBOOKS.contains(kind)) {
            throw new DataException(path + ": this kind of workbook cannot be read. Save it as .xlsx or CSV.");
        }
        if (WORKBOOKS.contains(kind)) {
            InputFile file = InputFile.loaded(path, null);
            List<SheetGrid> sheets = Tables.sheets(file, sheet);
            return DataSource.reading(model -> tables(model).ofSheets(file, sheets));
        }
        if (sheet != null) {
            throw new DataException(path + ": only a workbook has sheets. Leave out the sheet's name.");
        }
        InputFile file = onDisk ? InputFile.onDisk(path, codePage) : InputFile.loaded(path, codePage);
        if (name != null && kind.equals("json")) {
            throw new DataException(path + ": a JSON file names its own values. Give it without " + name + "=.");
        }
        if (name != null || TABLES.contains(kind)) {
            return DataSource.reading(model -> tables(model).ofText(file));
        }
        if (onDisk) {
            return DataSource.reading(model -> JsonStream.entries(file, Declaration.schema(model)));
        }
        List<Entry> entries = JsonReader.object(file);
        return DataSource.reading(model -> entries);
    }

    private Tables tables(List<Declaration> model) {
        return new Tables(Declaration.schema(model), name, decimalMark);
    }
}
