package dev.chancery.xlsx.internal;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.table.Grid;
import dev.chancery.internal.input.table.SheetGrid;
import dev.chancery.internal.input.table.WorkbookReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the stored values of a workbook's cells. Formulas are not computed, and links are not followed. */
public final class XlsxReader implements WorkbookReader {
    /** The heap that a cell takes until it is bound. */
    private static final int HEAP_PER_CELL = 200;

    /** Called by the service loader. */
    public XlsxReader() {}

    @Override
    public List<SheetGrid> read(String file, byte[] content) {
        try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
            PackageCheck.require(file, zip, content.length);
            PlainPackage plain = new PlainPackage(zip);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(plain.bytes(), new ReadingOptions(plain.hasStyles(), true))) {
                return sheets(file, book, plain.awaitsComputing());
            }
        } catch (DataException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The libraries report damage with exceptions of many kinds.
            throw new DataException(file + ": this is no .xlsx workbook, or it is damaged or has a password."
                    + " Open it in a spreadsheet program and save it again, without a password.");
        }
    }

    private static List<SheetGrid> sheets(String file, ReadableWorkbook book, boolean awaitsComputing)
            throws IOException {
        long room = Runtime.getRuntime().maxMemory() / HEAP_PER_CELL;

        List<SheetGrid> sheets = new ArrayList<>();
        for (Sheet sheet : book.getSheets().toList()) {
            if (sheet.getName() == null) {
                throw new IOException("a sheet has no name");
            }
            List<Grid.Line> lines = new ArrayList<>();
            SheetValues values = new SheetValues(awaitsComputing);
            try (Stream<Row> stream = sheet.openStream()) {
                for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
                    Row row = rows.next();
                    List<Object> cells = values.of(row);
                    room -= cells.size();
                    if (room < 0) {
                        throw new DataException(file + ": the workbook has more cells than the limit of what fits in"
                                + " memory. Save the sheet as CSV, or give Java more memory with -Xmx.");
                    }
                    if (!cells.isEmpty()) {
                        lines.add(new Grid.Line(row.getRowNum(), cells));
                    }
                }
            }
            values.settleZeros();
            sheets.add(new SheetGrid(file, sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE, lines));
        }
        return sheets;
    }
}
