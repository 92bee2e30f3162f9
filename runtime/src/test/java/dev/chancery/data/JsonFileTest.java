package dev.chancery.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.Expression;
import dev.chancery.ModelException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFileTest {
    private static final String ACCENTED = Ferries.JSON.replace("Iona", "Ìle");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAMark(String encoding) throws IOException {
        for (String mark : new String[] {"", "\uFEFF"}) {
            Ferries ferries = bind((mark + ACCENTED.replace("\n", "\r\n")).getBytes(Charset.forName(encoding)));
            assertThat(ferries.fare.get("Mull", "Ìle")).isEqualTo(2.5);
        }
    }

    @Test
    void refusesToGuessACodePage() {
        assertThatThrownBy(() -> bind(ACCENTED.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContainingAll("data.json:2:41: ", "Save it as UTF-8");
    }

    @Test
    void placesAFaultAtItsValue() {
        assertThatThrownBy(() -> bind(Ferries.JSON.replace("2.5", "-2.5")))
                .hasMessageContaining("data.json:5:14: fare[Mull, Iona] is -2.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                      | there is no data here
            [1, 2]                  | :1:1: the file holds an array of 2 values
            {"fare": [1, 2          | it ends before a bracket or quote is closed
            {"fare": [1, 2,]}       | :1:16: this is not valid JSON
            {"fare": [1, 2}         | :1:15: this is not valid JSON
            {"fare": +1}            | this is not valid JSON
            {/* note */}            | JSON has no comments
            {} {}                   | :1:4: more follows the end
            {"home": 1, "home": 1}  | :1:21: home is given twice
            """)
    void explainsMalformedFiles(String text, String expected) {
        assertThatThrownBy(() -> bind(text))
                .isInstanceOf(DataException.class)
                .hasMessageContaining(expected)
                .hasMessageNotContainingAny("Feature", "Source:");
    }

    @Test
    void matchesAccentsComposedOrApart() throws IOException {
        Ferries ferries = bind(ACCENTED.replaceFirst("Ì", "I\u0300"));
        assertThat(ferries.fare.get("Mull", "Ìle")).isEqualTo(2.5);
    }

    @Test
    void readsEachNumberAsTheNearestDouble() {
        Random random = new Random(2);
        List<String> texts = new ArrayList<>(List.of("0", "1e3", "-2.5E-3", "999999999999999", "0.0000000000001"));
        while (texts.size() < 20_000) {
            long digits = random.nextLong() >> random.nextInt(Long.SIZE);
            texts.add(BigDecimal.valueOf(digits, random.nextInt(16)).toPlainString());
        }
        Binder data = new Binder(DataSource.ofJsonValue("r", texts.toString()), List.of(Declaration.random("r")));
        Expression values = data.input("r").random();
        assertThat(IntStream.range(0, texts.size()).mapToDouble(values::value).toArray())
                .isEqualTo(texts.stream().mapToDouble(Double::parseDouble).toArray());
    }

    @Test
    void limitsNesting() {
        assertThatThrownBy(() -> bind("{\"fare\":" + "[".repeat(100_000))).hasMessageContaining("64 levels deep");
    }

    @Test
    void namesAFileThatCannotBeRead() {
        assertThatThrownBy(() -> DataSource.read(folder.resolve("gone.json")))
                .hasMessageContaining("gone.json: there is no such file");
        assertThatThrownBy(() -> DataSource.read(folder)).hasMessageContaining("this is a folder");
    }

    @Test
    void damagedFilesGiveOnlyClearErrors() throws IOException {
        Random random = new Random(1);
        byte[] likely = "[]{},:\"-.e019 n".getBytes(StandardCharsets.US_ASCII);
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            byte[] bytes = Ferries.JSON.getBytes(StandardCharsets.UTF_8);
            for (int damage = random.nextInt(3); damage >= 0; damage--) {
                bytes[random.nextInt(bytes.length)] =
                        round % 4 == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
            }
            try {
                bind(bytes);
            } catch (ModelException e) {
                assertThat(e.getMessage())
                        .containsPattern("data\\.json|default")
                        .doesNotContain("Feature", "Source:");
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 1499);
    }

    private Ferries bind(String text) throws IOException {
        return bind(text.getBytes(StandardCharsets.UTF_8));
    }

    private Ferries bind(byte[] bytes) throws IOException {
        return new Ferries(DataSource.read(Files.write(folder.resolve("data.json"), bytes)));
    }
}
