package dev.chancery.xlsx.internal;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.table.Grid;
import dev.chancery.internal.input.table.SheetGrid;
import dev.chancery.internal.input.table.WorkbookReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the stored values of a workbook's cells. Formulas are not computed, and links are not followed. */
public final class XlsxReader implements WorkbookReader {
    /** The heap that a cell takes until it is bound. */
    private static final int HEAP_PER_CELL = 200;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dmyhs]");

    /** Called by the service loader. */
    public XlsxReader() {}

    @Override
    public List<SheetGrid> read(String file, byte[] content) {
        try {
            PackageCheck.require(file, content);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
                return sheets(file, book);
            }
        } catch (DataException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The libraries report damage with exceptions of many kinds.
            throw new DataException(file + ": this is no .xlsx workbook, or it is damaged or has a password."
                    + " Open it in a spreadsheet program and save it again, without a password.");
        }
    }

    private static List<SheetGrid> sheets(String file, ReadableWorkbook book) throws IOException {
        long room = Runtime.getRuntime().maxMemory() / HEAP_PER_CELL;
        Map<String, Boolean> dateFormats = new HashMap<>();
        List<SheetGrid> sheets = new ArrayList<>();
        for (Sheet sheet : book.getSheets().toList()) {
            if (sheet.getName() == null) {
                throw new IOException("a sheet has no name");
            }
            List<Grid.Line> lines = new ArrayList<>();
            try (Stream<Row> stream = sheet.openStream()) {
                for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
                    Row row = rows.next();
                    List<Object> cells = values(row, dateFormats);
                    room -= cells.size();
                    if (room < 0) {
                        throw new DataException(file + ": the workbook has more cells than the limit of what fits in"
                                + " memory. Save the sheet as CSV, or give Java more memory with -Xmx.");
                    }
                    if (!cells.isEmpty()) {
                        long last = lines.isEmpty()
                                ? 0
                                : lines.get(lines.size() - 1).number();
                        lines.add(new Grid.Line(Math.max(row.getRowNum(), last + 1), cells));
                    }
                }
            }
            sheets.add(new SheetGrid(file, sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE, lines));
        }
        return sheets;
    }

    /** The cells up to the last that is not empty. */
    private static List<Object> values(Row row, Map<String, Boolean> dateFormats) {
        List<Object> cells = new ArrayList<>();
        for (int column = 0; column < row.getCellCount(); column++) {
            Cell cell = row.getCell(column);
            Object value = cell == null ? "" : value(cell, dateFormats);
            if (!value.equals("")) {
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(value);
            }
        }
        return cells;
    }

    private static Object value(Cell cell, Map<String, Boolean> dateFormats) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            // A date is stored as a count of days, which must not pass for a number: 1.5 often turns into 1 May.
            return isDate(cell, dateFormats) ? cell.asDate().toString().replace("T00:00", "") : number.doubleValue();
        }
        if (value != null) {
            return value.toString();
        }
        if (cell.getType() == CellType.FORMULA) {
            return "(formula without a saved result)";
        }
        return cell.getType() == CellType.ERROR ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR") : "";
    }

    /** The formats 14 to 22, 27 to 36, 45 to 47 and 50 to 58 are built-in dates and times. */
    private static boolean isDate(Cell cell, Map<String, Boolean> dateFormats) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)) {
            return true;
        }
        return dateFormats.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                format -> DATE_CODES
                        .matcher(LITERALS.matcher(format).replaceAll(""))
                        .find());
    }
}
