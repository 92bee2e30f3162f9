package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.InputFile;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Turns the tables of one file into entries, once the model is known. */
public final class Tables {
    /** The heap that a token takes with its place, its share of the bound model, and room for its array to grow. */
    private static final long HEAP_PER_TOKEN = 50;

    private static final long MOST_TOKENS =
            Math.min(500_000_000, Runtime.getRuntime().maxMemory() / HEAP_PER_TOKEN);

    private final Schema schema;
    private final @Nullable String vector;
    private final char decimalMark;

    /**
     * Prepares to read.
     *
     * @param vector the name in {@code name=file}, if there is one
     * @param decimalMark null to have each table show its own
     */
    public Tables(Schema schema, @Nullable String vector, @Nullable Character decimalMark) {
        this.schema = schema;
        this.vector = vector;
        this.decimalMark = decimalMark == null ? DecimalMark.UNKNOWN : decimalMark;
    }

    /** Reads the sheets of a workbook: all of them, or the one named. */
    public static List<SheetGrid> sheets(InputFile file, @Nullable String only) {
        WorkbookReader reader = ServiceLoader.load(WorkbookReader.class, Tables.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new DataException(file + ": reading a workbook needs the artifact"
                        + " dev.chancery:chancery-xlsx on the class path. Add it, or save the sheet as CSV."));
        List<SheetGrid> sheets;
        try (InputStream in = file.bytes()) {
            sheets = reader.read(file.toString(), in.readAllBytes());
        } catch (IOException e) {
            throw file.fault(e);
        }
        List<SheetGrid> chosen = sheets.stream()
                .filter(sheet -> only == null || sheet.name().equalsIgnoreCase(only))
                .toList();
        if (only != null && chosen.isEmpty()) {
            throw new DataException(file + ": there is no sheet " + Spelling.quoted(only) + ". Name one of "
                    + Spelling.some(sheets.stream().map(SheetGrid::name).toList()) + ".");
        }
        return chosen;
    }

    public List<Entry> ofText(InputFile file) {
        HeaderSearch search = new HeaderSearch(CsvGrid.readings(file), schema);
        return vector == null ? entries(search.byNames().orElseThrow(search::noHeader)) : named(file, search, vector);
    }

    /** Each sheet is a table. One without a header is passed over if it is hidden or holds no number. */
    public List<Entry> ofSheets(InputFile file, List<SheetGrid> sheets) {
        List<Entry> entries = new ArrayList<>();
        List<SheetGrid> candidates = new ArrayList<>();
        for (SheetGrid sheet : sheets) {
            HeaderSearch search = new HeaderSearch(List.of(sheet), schema);
            Schema.Item namesake = schema.find(sheet.name());
            boolean isVector = namesake != null && namesake.role() == Schema.Role.RANDOM;
            if (vector != null) {
                if (namesake != null && namesake.name().equals(vector)) {
                    return named(file, search, vector);
                }
                if (sheets.size() == 1 || (!sheet.hidden() && search.hasNumbers())) {
                    candidates.add(sheet);
                }
                continue;
            }
            Optional<Layout> layout = search.byNames();
            boolean headed = layout.isPresent()
                    && layout.get().columns().stream().anyMatch(c -> c.holdsValues() && !isWeight(c));
            if (namesake != null && isVector && !headed && search.hasNumbers()) {
                entries.addAll(entries(search.byShape(namesake)));
            } else if (layout.isPresent()) {
                entries.addAll(entries(layout.get()));
            } else if (sheets.size() == 1 || (!sheet.hidden() && search.hasNumbers())) {
                throw new DataException(search.noHeader().getMessage() + " To read just one sheet, write FILE#SHEET.");
            }
        }
        if (vector != null && candidates.size() == 1) {
            return named(file, new HeaderSearch(List.of(candidates.get(0)), schema), vector);
        }
        if (entries.isEmpty()) {
            throw new DataException(file + ": it is not clear which sheet holds the data. Name it, as in FILE#SHEET.");
        }
        return entries;
    }

    private static boolean isWeight(TableColumn column) {
        return column.declared().role() == Schema.Role.WEIGHT;
    }

    private List<Entry> named(InputFile file, HeaderSearch search, String name) {
        Schema.Item item = schema.find(name);
        if (item == null || item.role() != Schema.Role.RANDOM) {
            List<String> randoms = schema.items().stream()
                    .filter(each -> each.role() == Schema.Role.RANDOM)
                    .map(Schema.Item::name)
                    .toList();
            throw new DataException(file + ": the model declares no random value named " + Spelling.quoted(name) + ". "
                    + Spelling.suggestion(name, randoms).orElse("Give a table of params without NAME= before it."));
        }
        Layout layout = search.byShape(item);
        if (layout.columns().stream().noneMatch(column -> item.equals(column.item()))) {
            throw layout.fault(0, "no column here gives " + name + ". Head a column with each of its members.");
        }
        return new ScenarioTable(layout, decimalMark).entries();
    }

    private List<Entry> entries(Layout layout) {
        boolean scenarios = layout.columns().stream().anyMatch(TableColumn::isPerScenario);
        for (int position = 0; position < layout.columns().size(); position++) {
            TableColumn column = layout.columns().get(position);
            String heading = column.heading();
            boolean label = heading.isEmpty() || (scenarios && (isLabel(heading) || isDate(heading)));
            if (column.item() == null && !label) {
                String name = heading.indexOf('[') > 0 ? heading.substring(0, heading.indexOf('[')) : heading;
                throw layout.fault(
                        position,
                        "the model declares no set, param or random value named " + Spelling.quoted(name) + ". "
                                + Spelling.suggestion(name, schema.names())
                                        .orElse("Remove the column"
                                                + (scenarios ? ", or head it scenario if it labels the rows." : ".")));
            }
        }
        return scenarios
                ? new ScenarioTable(layout, decimalMark).entries()
                : new ParamTable(layout, schema, decimalMark).entries();
    }

    static boolean isDate(String heading) {
        return heading.equalsIgnoreCase("date");
    }

    static boolean isLabel(String heading) {
        return heading.equalsIgnoreCase("scenario");
    }

    static void requireRoom(Layout layout, Grid.Line line, long tokens) {
        if (tokens > MOST_TOKENS) {
            throw layout.grid()
                    .fault(
                            line,
                            0,
                            "the table passes the limit of what fits in memory here. Use fewer rows, or give Java more memory with -Xmx.");
        }
    }
}
