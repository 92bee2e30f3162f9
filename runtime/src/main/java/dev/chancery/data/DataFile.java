package dev.chancery.data;

import dev.chancery.internal.facade.Facade;
import dev.chancery.internal.input.series.Fold;
import dev.chancery.internal.input.series.Label;
import dev.chancery.internal.input.table.SheetGrid;
import dev.chancery.internal.input.table.TableOptions;
import dev.chancery.internal.input.table.Tables;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.InputFile;
import dev.chancery.internal.input.text.JsonReader;
import dev.chancery.internal.input.text.JsonStream;
import dev.chancery.internal.input.text.Schema;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A data file, and what the file cannot say about itself. Its name tells its kind: {@code .csv}, {@code .tsv},
 * {@code .tab} and {@code .txt} are tables, {@code .xlsx} and {@code .xlsm} workbooks, and any other is JSON. A further
 * {@code .gz} says that it is packed.
 *
 * <pre>{@code
 * DataSource prices = DataFile.of(Path.of("prices.csv")).withName("ret").withReturns("ret").read();
 * }</pre>
 *
 * <p>Instances are immutable.
 */
@SuppressWarnings("exports") // The base class is how the runtime reaches inside; it has no public member.
public final class DataFile extends Facade<Function<byte[], DataFile>> {
    private static final Set<String> TABLES = Set.of("csv", "tsv", "tab", "txt");
    private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm");
    private static final Set<String> OTHER_WORKBOOKS = Set.of("xls", "xlsb", "ods", "numbers");

    private final Path path;
    private final @Nullable String sheet;
    private final @Nullable Charset codePage;
    private final TableOptions options;

    private final byte @Nullable [] content;

    private DataFile(
            Path path,
            @Nullable String sheet,
            @Nullable Charset codePage,
            TableOptions options,
            byte @Nullable [] content) {
        // The command can hand over the file's content, where the file itself is out of reach.
        super(given -> new DataFile(path, sheet, codePage, options, given));
        this.content = content;
        this.path = path;
        this.sheet = sheet;
        this.codePage = codePage;
        this.options = options;
    }

    /** The file, not yet read. */
    public static DataFile of(Path path) {
        return new DataFile(path, null, null, new TableOptions(), null);
    }

    private DataFile with(Consumer<TableOptions> change) {
        return new DataFile(path, sheet, codePage, options.with(change), content);
    }

    /** Says that the table holds this one random value, with its members as the header. */
    public DataFile withName(String name) {
        return with(changed -> changed.vector = name);
    }

    /** Reads only this sheet of a workbook. */
    public DataFile withSheet(String sheet) {
        return new DataFile(path, sheet, codePage, options, content);
    }

    /** Gives the encoding to use if the file is not Unicode, such as windows-1252. */
    public DataFile withEncoding(Charset codePage) {
        return new DataFile(path, sheet, codePage, options, content);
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
        return with(changed -> changed.decimalMark = mark);
    }

    /** Says whether a date such as 01/02/2024 has its day first, where no date in the table shows it. */
    public DataFile withDayFirst(boolean dayFirst) {
        return with(changed -> changed.dateOrder = dayFirst ? Label.Order.DAY_FIRST : Label.Order.MONTH_FIRST);
    }

    /**
     * Takes a name from the column with this heading. The name is that of a set, param or random value, of one entry as
     * in {@code sales[Oban]}, or {@code scenario} for the labels. An empty heading says that no column is meant for it.
     */
    public DataFile withColumn(String name, String heading) {
        return with(changed -> changed.columns.add(new TableOptions.Choice(name.strip(), heading.strip())));
    }

    /**
     * Makes one scenario of the rows of each calendar period, along the value's last set. Weeks start on Monday.
     *
     * @throws IllegalArgumentException unless the period is {@code DAYS}, {@code WEEKS}, {@code MONTHS} or {@code YEARS}
     */
    public DataFile withFold(ChronoUnit period) {
        if (!EnumSet.range(ChronoUnit.DAYS, ChronoUnit.YEARS).contains(period)) {
            throw new IllegalArgumentException(
                    "Rows are folded into days, weeks, months or years, not " + period + ".");
        }
        return with(changed -> changed.fold = new Fold(period, 0));
    }

    /**
     * Makes one scenario of so many consecutive rows, along the value's last set.
     *
     * @throws IllegalArgumentException if the number is not positive
     */
    public DataFile withFold(int rows) {
        if (rows < 1) {
            throw new IllegalArgumentException("A scenario is folded from at least 1 row, not " + rows + ".");
        }
        return with(changed -> changed.fold = new Fold(null, rows));
    }

    /** Says that the table holds prices, whose relative changes from one date to the next are this random value. */
    public DataFile withReturns(String name) {
        return with(changed -> changed.returns.add(name));
    }

    /** Leaves out the scenarios that have a gap or that another table lacks. A note in the result counts them. */
    public DataFile withSkipIncomplete() {
        return with(changed -> changed.skipsIncomplete = true);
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
     * change while the source is in use. A workbook is read into memory, and so are rows that must be put in another order.
     *
     * @throws DataException if it cannot be opened
     */
    public DataSource stream() {
        return source(true);
    }

    private DataSource source(boolean onDisk) {
        Reader reader = reader(onDisk);
        return DataSource.reading((model, ledger) -> {
            Schema schema = Declaration.schema(model);
            options.announce(schema, ledger.leftovers);
            return reader.entries(schema, new Tables(schema, options, ledger));
        });
    }

    @FunctionalInterface
    private interface Reader {
        List<Entry> entries(Schema schema, Tables tables);
    }

    private InputFile open(boolean onDisk, @Nullable Charset fallback) {
        return content != null
                ? InputFile.holding(path, content, fallback)
                : onDisk ? InputFile.onDisk(path, fallback) : InputFile.loaded(path, fallback);
    }

    private Reader reader(boolean onDisk) {
        String kind = InputFile.kind(path);
        String name = options.vector;
        if (OTHER_WORKBOOKS.contains(kind)) {
            throw new DataException(path + ": this kind of workbook cannot be read. Save it as .xlsx or CSV.");
        }
        if (WORKBOOKS.contains(kind)) {
            InputFile file = open(false, null);
            List<SheetGrid> sheets = Tables.sheets(file, sheet);
            return (schema, tables) -> tables.ofSheets(file, sheets);
        }
        if (sheet != null) {
            throw new DataException(path + ": only a workbook has sheets. Leave out the sheet's name.");
        }
        InputFile file = open(onDisk, codePage);
        if (name != null && kind.equals("json")) {
            throw new DataException(path + ": a JSON file names its own values. Give it without " + name + "=.");
        }
        if (name != null || TABLES.contains(kind)) {
            return (schema, tables) -> tables.ofText(file);
        }
        if (onDisk) {
            return (schema, tables) -> JsonStream.entries(file, schema);
        }
        List<Entry> entries = JsonReader.object(file);
        return (schema, tables) -> entries;
    }
}
