package dev.chancery.xlsx.internal;

import dev.chancery.internal.output.WorkbookWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Sheet;

/** Writes a workbook with fastexcel. No cell holds a formula, and text is formatted as text, so that editing keeps it so. */
public final class XlsxWriter implements WorkbookWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final int NARROWEST = 10;
    private static final int WIDEST = 60;

    /** What XML cannot hold, and text that looks like the format's own escape for it. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

    /** Called by the service loader. */
    public XlsxWriter() {}

    @Override
    public void write(List<Sheet> sheets, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out);
        Workbook book = new Workbook(buffered, "Chancery", null);
        for (Sheet sheet : sheets) {
            write(sheet.rows(), book.newWorksheet(sheet.name()));
        }
        book.finish();
        buffered.flush();
    }

    private static void write(List<List<Object>> rows, Worksheet sheet) throws IOException {
        Map<Integer, Integer> widths = new HashMap<>();
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < rows.get(r).size(); c++) {
                Object cell = rows.get(r).get(c);
                if (cell instanceof Double number) {
                    sheet.value(r, c, number);
                } else if (!cell.toString().isEmpty()) {
                    sheet.value(r, c, escaped(cell.toString()));
                    sheet.style(r, c).format("@").set();
                }
                widths.merge(
                        c, cell instanceof Double ? NARROWEST : cell.toString().length(), Math::max);
            }
        }
        widths.forEach((column, width) -> sheet.width(column, 2 + Math.max(NARROWEST, Math.min(WIDEST, width))));
        for (int c = 0; c < rows.get(0).size(); c++) {
            sheet.style(0, c)
                    .bold()
                    .format(rows.get(0).get(c) instanceof Double ? "General" : "@")
                    .set();
        }
        sheet.freezePane(0, 1);
        sheet.close();
    }

    private static String escaped(String text) {
        String kept = text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT - 3) + "...";
        return TO_ESCAPE
                .matcher(kept)
                .replaceAll(found -> "_x"
                        + HexFormat.of()
                                .withUpperCase()
                                .toHexDigits(found.group().charAt(0)) + "_");
    }
}
