package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.InputFile;
import dev.chancery.internal.input.text.Ledger;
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
    private final Schema schema;
    private final TableOptions options;
    private final Ledger ledger;

    public Tables(Schema schema, TableOptions options, Ledger ledger) {
        this.schema = schema;
        this.options = options;
        this.ledger = ledger;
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
        HeaderSearch search = new HeaderSearch(CsvGrid.readings(file), schema, options);
        return options.vector == null
                ? entries(search.byNames().orElseThrow(search::noHeader), null)
                : entries(search.byShape(), vector(file, schema, options.vector));
    }

    /** Each sheet is a table. One without a header is passed over, with a note if it shows numbers. */
    public List<Entry> ofSheets(InputFile file, List<SheetGrid> sheets) {
        if (options.vector != null) {
            Schema.Item vector = vector(file, schema, options.vector);
            return entries(search(sheetOf(vector, file, sheets)).byShape(), vector);
        }
        List<Entry> entries = new ArrayList<>();
        List<SheetGrid> unread = new ArrayList<>();
        for (SheetGrid sheet : sheets) {
            HeaderSearch search = search(sheet);
            Schema.Item namesake = schema.find(sheet.name());
            Optional<Layout> layout = search.byNames();
            boolean headed = layout.isPresent()
                    && layout.get().columns.stream()
                            .anyMatch(column ->
                                    column.holdsValues() && column.declared().role() != Schema.Role.WEIGHT);
            if (namesake != null && namesake.role() == Schema.Role.RANDOM && !headed && search.hasNumbers()) {
                entries.addAll(entries(search.byShape(), namesake));
            } else if (layout.isPresent()) {
                entries.addAll(entries(layout.get(), null));
            } else if (sheets.size() == 1 || showsNumbers(sheet)) {
                unread.add(sheet);
            }
        }
        if (entries.isEmpty()) {
            throw unread.isEmpty()
                    ? unclear(file)
                    : new DataException(search(unread.get(0)).noHeader().getMessage()
                            + " To read just one sheet, write FILE#SHEET.");
        }
        unread.forEach(this::passOver);
        return entries;
    }

    private SheetGrid sheetOf(Schema.Item vector, InputFile file, List<SheetGrid> sheets) {
        List<SheetGrid> candidates = sheets.stream()
                .filter(sheet -> sheets.size() == 1 || showsNumbers(sheet))
                .toList();
        return sheets.stream()
                .filter(sheet -> vector.equals(schema.find(sheet.name())))
                .findFirst()
                .or(() -> candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty())
                .orElseThrow(() -> unclear(file));
    }

    private boolean showsNumbers(SheetGrid sheet) {
        return !sheet.hidden() && search(sheet).hasNumbers();
    }

    private HeaderSearch search(SheetGrid sheet) {
        return new HeaderSearch(List.of(sheet), schema, options);
    }

    private static DataException unclear(InputFile file) {
        return new DataException(file + ": it is not clear which sheet holds the data. Name it, as in FILE#SHEET.");
    }

    private void passOver(SheetGrid sheet) {
        ledger.note(sheet + ": the sheet is not used, as it has none of the model's names.");
        ledger.leftovers.column(
                sheet.toString(),
                sheet.name(),
                name -> "the sheet is not used, and no data gives " + name
                        + ". If it holds that, head a column with it; if not, add --column " + name
                        + "= to have it passed over.");
        Layout layout = search(sheet).byShape();
        layout.where(column -> !column.heading().isEmpty())
                .forEach(column -> ledger.leftovers.column(layout.place(column), layout.heading(column)));
    }

    static Schema.Item vector(Object file, Schema schema, String name) {
        Schema.Item item = schema.find(name);
        if (item == null || item.role() != Schema.Role.RANDOM) {
            List<String> randoms = schema.items().stream()
                    .filter(each -> each.role() == Schema.Role.RANDOM)
                    .map(Schema.Item::name)
                    .toList();
            throw new DataException(file + ": the model declares no random value named " + Spelling.quoted(name) + ". "
                    + Spelling.suggestion(name, randoms).orElse("Give a table of params without NAME= before it."));
        }
        return item;
    }

    private List<Entry> entries(Layout layout, Schema.@Nullable Item vector) {
        layout.columns.stream()
                .filter(TableColumn::isChosen)
                .forEach(column -> ledger.leftovers.serve(
                        options.columns.get(column.choice()).toString()));
        return vector != null || layout.columns.stream().anyMatch(TableColumn::isPerScenario)
                ? new ScenarioTable(layout, schema, vector, options, ledger).entries()
                : new ParamTable(layout, schema, options, ledger).entries();
    }
}
