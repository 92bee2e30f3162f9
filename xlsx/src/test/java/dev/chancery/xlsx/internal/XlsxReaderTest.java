package dev.chancery.xlsx.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.Expression;
import dev.chancery.data.Binder;
import dev.chancery.data.DataException;
import dev.chancery.data.DataFile;
import dev.chancery.data.DataSource;
import dev.chancery.data.Declaration;
import dev.chancery.data.IndexSet;
import dev.chancery.data.Indexed;
import dev.chancery.data.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxReaderTest {
    @TempDir
    private Path folder;

    /** A workbook with notes, a table of params below a title, and a random vector on a sheet of its name. */
    private static byte[] workbook(Consumer<Worksheet> changePrices) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Prices are in pounds");
            Worksheet mills = book.newWorksheet("Site list");
            mills.value(0, 0, "Our mills");
            mills.value(2, 1, "Mills");
            mills.value(2, 2, "Rent");
            mills.value(3, 1, "north");
            mills.value(3, 2, 1.125);
            mills.value(4, 1, 12);
            mills.value(4, 2, " 2,5 ");
            Worksheet prices = book.newWorksheet("price");
            prices.value(0, 0, "date");
            prices.value(0, 1, 12);
            prices.value(0, 2, "north");
            date(prices, 0);
            prices.value(1, 1, 0.25);
            prices.style(1, 1).format("0%").set();
            prices.value(1, 2, 1400);
            prices.style(1, 2).format("#,##0 \"days\"").set();
            changePrices.accept(prices);
        }
        return bytes.toByteArray();
    }

    private static void date(Worksheet sheet, int column) {
        sheet.value(1, column, LocalDate.of(2026, 5, 1));
        sheet.style(1, column).format("d-mmm").set();
    }

    private DataFile file(byte[] content) throws IOException {
        return DataFile.of(Files.write(folder.resolve("mills.xlsx"), content));
    }

    private static List<Double> values(DataSource source) {
        Binder data = new Binder(
                source,
                List.of(
                        Declaration.set("Mills"),
                        Declaration.param("rent", "Mills"),
                        Declaration.random("price", "Mills")));
        IndexSet<Object> mills = data.set("Mills");
        Numbers rent = data.input("rent", mills).numbers();
        Indexed<Expression> price = data.input("price", mills).randoms();
        return List.of(
                rent.get("north"),
                rent.get(12),
                price.get("north").value(0),
                price.get(12).value(0));
    }

    @Test
    void readsEverySheetOrTheOneNamed() throws IOException {
        DataFile file = file(workbook(sheet -> {}));
        assertThat(values(file.read())).containsExactly(1.125, 2.5, 1400.0, 0.25);
        assertThat(values(file.withSheet("Site list")
                        .read()
                        .and(file.withName("price").read())))
                .containsExactly(1.125, 2.5, 1400.0, 0.25);
        assertThatThrownBy(() -> file.withSheet("Sites").read())
                .hasMessageContaining("Name one of Notes, Site list, price");
    }

    @Test
    void aDateOrAnUncomputedFormulaIsNoNumber() {
        assertThatThrownBy(() -> values(file(workbook(sheet -> date(sheet, 1))).read()))
                .hasMessageContainingAll("mills.xlsx:price!B2: ", "2026-05-01");
        assertThatThrownBy(() -> values(
                        file(workbook(sheet -> sheet.formula(1, 2, "1+1"))).read()))
                .hasMessageContainingAll("price!C2: ", "formula without a saved result");
    }

    @Test
    void refusesWhatWouldSwellPastTheMemory() throws IOException {
        byte[] sound = workbook(sheet -> {});
        byte[] bomb = rewritten(sound, xml -> xml + " ".repeat(4 << 20));
        assertThatThrownBy(() -> file(bomb).read()).hasMessageContaining("unpacks to more than its limit of 10 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"r='ZZZZZZ2'", "r='zzzzzz2'", "\nr = '$ZZZZZZ2'", "r='ZZ&#90;ZZZ2'"})
    void refusesACellPastTheLastColumn(String address) throws IOException {
        byte[] wide = rewritten(workbook(sheet -> {}), xml -> xml.replace("r=\"C2\"", address));
        assertThatThrownBy(() -> file(wide).read()).hasMessageContainingAll("mills.xlsx: ", "damaged", "save it again");
    }

    @Test
    void aPartThatIsNotReadNeedNotBeXml() throws IOException {
        byte[] pictured = rewritten(workbook(sheet -> {}), "docProps/", xml -> "\u0089PNG\0\0 r='ZZZZZZ2'");
        assertThat(values(file(pictured).read())).containsExactly(1.125, 2.5, 1400.0, 0.25);
    }

    @Test
    void refusesASheetWithoutAName() throws IOException {
        byte[] nameless = rewritten(workbook(sheet -> {}), "workbook.xml", xml -> xml.replace(" name=\"Notes\"", ""));
        assertThatThrownBy(() -> file(nameless).read())
                .hasMessageContainingAll("mills.xlsx: ", "damaged", "save it again");
    }

    @Test
    void damagedWorkbooksGiveOnlyClearErrors() throws IOException {
        byte[] sound = workbook(sheet -> {});
        Random random = new Random(4);
        int refused = 0;
        for (int round = 0; round < 200; round++) {
            byte[] bytes = rewritten(sound, xml -> {
                char[] text = xml.toCharArray();
                if (random.nextInt(3) == 0) {
                    text[random.nextInt(text.length)] = "<>\"/09Ze-&".charAt(random.nextInt(10));
                }
                return new String(text);
            });
            bytes[random.nextInt(bytes.length)] ^= (byte) (round % 3 == 0 ? 0x55 : 0);
            try {
                values(file(bytes).read());
            } catch (DataException e) {
                assertThat(e.getMessage())
                        .containsPattern("mills\\.xlsx|The data does not give")
                        .doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isBetween(50, 199);
    }

    /** The workbook with the text of each sheet changed. */
    private byte[] rewritten(byte[] workbook, UnaryOperator<String> change) throws IOException {
        return rewritten(workbook, "worksheets/", change);
    }

    private byte[] rewritten(byte[] workbook, String parts, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(
                        Files.write(folder.resolve("sound.zip"), workbook).toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().contains(parts) ? change.apply(xml) : xml).getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
