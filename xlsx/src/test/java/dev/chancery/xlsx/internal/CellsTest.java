package dev.chancery.xlsx.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.internal.input.table.Grid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as other programs write them, here spelt out as XML. */
class CellsTest {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Map<String, String> parts = new HashMap<>();
    private String main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private String links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private String calculation = "";

    /** The cells of a sheet with these rows. It has a styles part only if a test has added one. */
    private List<String> read(String rows) throws IOException {
        String styles =
                parts.isEmpty() ? "" : "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/>";
        Map<String, String> all = new HashMap<>(parts);
        all.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>" + styles
                        + "</Types>");
        all.put(
                "xl/workbook.xml",
                "<workbook xmlns='" + main + "' xmlns:l='" + links
                        + "'><sheets><sheet name='S' sheetId='1' l:id='one'/></sheets>" + calculation + "</workbook>");
        all.put("xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='one' Target='s.xml'/></Relationships>");
        all.put("xl/s.xml", "<worksheet xmlns='" + main + "'><sheetData>" + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return new XlsxReader()
                .read("b.xlsx", bytes.toByteArray()).get(0).lines().stream()
                        .map(line -> line.number() + " " + line.cells())
                        .toList();
    }

    @Test
    void readsStrictWorkbooksWithoutStylesOrAddresses() throws IOException {
        main = "http://purl.oclc.org/ooxml/spreadsheetml/main";
        links = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        assertThat(
                        read(
                                "<row><c t='d'><v>2024-05-01T00:00:00Z</v></c><c/><c><v>2</v></c></row><row r='4'><c r='B4' t='d'><v>2024-05-01T12:59:59.996</v></c>"
                                        + "<c t='inlineStr'><is><r><t>a&lt;</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is></c><c r='XFD4' s='0'/></row>"))
                .containsExactly("1 [2024-05-01, , 2.0]", "4 [, 2024-05-01T13:00, a<b]");
    }

    @Test
    void theTextOfAFormulaDoesNotMatter() throws IOException {
        assertThat(read(
                        "<row><c><f t='shared' ref='A1:A2' si='0'>B1*'US$'!$A$1</f><v>0</v></c><c t='e'><f>NA()</f><v>#N/A</v></c></row>"
                                + "<row><c><f t='shared' si='0'/><v>2</v></c><c t='str'><f>\"\"</f><v></v></c></row>"))
                .containsExactly("1 [0.0, #N/A]", "2 [2.0]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<calcPr fullCalcOnLoad='1'/>", "<calcPr calcMode='manual' calcOnSave='0'/>"})
    void aZeroInPlaceOfAResultIsNoNumber(String asked) throws IOException {
        calculation = asked;
        assertThat(
                        read(
                                "<row><c><v>0</v></c><c><f>1-1</f><v>0</v></c><c><f t='array' ref='C1:D2'>X</f><v>0</v></c><c><v>0</v></c></row>"
                                        + "<row><c><f>2*5</f><v>0</v></c><c><f>2-1</f><v>1</v></c><c><v>0</v></c><c><v>0</v></c></row><row><c r='D3'><v>0</v></c></row>"))
                .map(row -> row.replace(Grid.Uncomputed.FORMULA.toString(), "?"))
                .containsExactly("1 [0.0, 0.0, ?, ?]", "2 [?, 1.0, ?, ?]", "3 [, , , 0.0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [mm]                | 0.0625   | 01:30
            [h]                 | 1.5      | 36:00
            [Red][ss].0         | -0.5     | -12:00
            hh:mm               | 1        | 24:00
            hh:mm               | 45413.25 | 2024-05-01T06:00
            mmm                 | 45413    | 2024-05-01
            d.m.yyyy            | 1e12     | 24000000000000:00
            0.0 "hours"         | 1.5      | 1.5
            [Red]0.0;[$USD]0\\h | 1.5      | 1.5
            """)
    void aTimeIsNoNumberOfDays(String format, String stored, String expected) throws IOException {
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>"
                        + "<cellXfs><xf numFmtId='164'/></cellXfs><dxfs><dxf><numFmt numFmtId='164' formatCode='0.0'/></dxf></dxfs></styleSheet>");
        assertThat(read("<row><c s='0'><v>" + stored + "</v></c></row>")).containsExactly("1 [" + expected + "]");
    }
}
