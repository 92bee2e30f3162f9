package dev.chancery.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.ModelException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final String ROUTES = "Ports,Ports,fare\nOban,Mull,4\nMull,Iona,2.5\n";
    private static final String HOME = "home\nMull\n";
    private static final String WEATHER = "scenario,wind,riders[Oban],riders[Mull]\ncalm,0.5,1400,2\ngale,7,10,20\n";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                WEATHER,
                "\uFEFFWIND;Riders[mull];riders[Oban]\r\n0,5;2;1.400\r\n7;20;10\r\n;;\r\n",
                "riders[Oban];wind;riders[Mull]\n1.400;50%;2,0\n10;7;20",
                "sep=;\nwind;riders[Oban];riders[Mull]\r.5;1'400;2\r7;10;20\r",
                "Season 2,,\n\n wind ,riders[ Oban ],riders[Mull]\n.5, \"1,400\" ,+2\n\n7\u00A0,$10,2e1\n",
                "\twind\triders[Oban]\triders[Mull]\n0\t50 %\t1\u202F400\t2\n1\t7\t10\t20\n"
            })
    void readsScenariosAsPeopleSaveThem(String text) throws IOException {
        Ferries ferries = bind(file("weather.csv", text).read());
        assertThat(ferries.data.scenarios().count()).isEqualTo(2);
        assertThat(List.of(ferries.wind.value(0), ferries.wind.value(1))).containsExactly(0.5, 7.0);
        assertThat(ferries.riders.get("Oban").value(0)).isEqualTo(1400);
        assertThat(ferries.riders.get("Mull").value(1)).isEqualTo(20);
        assertThat(ferries.ports.members()).containsExactly("Oban", "Mull", "Iona");
        assertThat(ferries.fare.get("Mull", "Iona")).isEqualTo(2.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            wind/90/1.400                        | t.csv:3:1: "1.400" is ambiguous: it is 1.4 with a decimal point and 1400
            wind,frequency/90,1/1.400,1          | --decimal point or --decimal comma
            wind;frequency/1,234;1               | is ambiguous
            wind;frequency/1.5;1/2,5;1           | t.csv:3:1: "2,5" is no number with a decimal point
            wind,frequency/1,5,1                 | t.csv:2:3: "1" stands in a column without a heading
            wind,frequency/,1                    | t.csv:2:1: the cell for "wind" is blank
            wind,frequency/3                     | t.csv:2:2: the cell for "frequency" is blank
            wind/NaN                             | t.csv:2:1: the cell for "wind" is "NaN". A gap is never read as 0
            wind/5- | wind in scenario 1 is -5
            wind/(1,000.5) | is -1000.5
            wind/－１．５ | is -1.5
            wind/1 2                             | wind is "1 2", but must be a number
            wind,wind/1,2                        | wind is given twice
            wind,riders[Oban],riders[OBAN]/1,2,3 | t.csv:1:3: riders[Oban] is given twice
            wind,riders[Obam]/1,2                | t.csv:1:2: riders has the key "Obam"
            wind,ridrs[Oban]/1,2                 | Did you mean "riders"?
            wind,riders/1,2                      | Head the column riders[Ports]
            wind,Ports/1,Oban                    | "Ports" is not random
            scenario,wind/a,1/b,2/Total,3        | t.csv:4:1: this looks like a row of totals
            crew/4/wind,frequency/1,1            | above the header
            Days,crew/1,4/2,5/Total,9            | row of totals
            Ports,crew/Oban,1                    | Put it in a table headed Days,crew
            wind                                 | has no scenarios
            a,b/1,2                              | no row here is a header
            ``                                   | the table is empty
            """)
    void refusesWhatCouldBeMisread(String text, String expected) {
        assertThatThrownBy(() -> bind(file("t.csv", text.replace('/', '\n')).read()))
                .isInstanceOf(DataException.class)
                .hasMessageContaining(expected);
    }

    @Test
    void allDigitsOfALongNumberAreReadUnderEitherMark() throws IOException {
        for (String number : List.of("0.30000000000000004", "123456789012345678901.5", "0." + "0".repeat(70) + "17")) {
            for (String text : List.of(number, number.replace('.', ','))) {
                assertThat(bind(file("t.csv", "wind;frequency\n" + text + ";1\n")
                                        .read())
                                .wind
                                .value(0))
                        .isEqualTo(Double.parseDouble(number));
            }
        }
    }

    @Test
    void theDecimalMarkComesFromAnOptionOrFromCommasBetweenCells() throws IOException {
        DataFile file = file("t.csv", "wind\n1.400\n");
        assertThat(bind(file.withDecimalMark(',').read()).wind.value(0)).isEqualTo(1400);
        assertThat(bind(file.withDecimalMark('.').read()).wind.value(0)).isEqualTo(1.4);
        assertThat(bind(file("u.csv", "wind,frequency\n1.125,1\n2,1").read())
                        .wind
                        .value(0))
                .isEqualTo(1.125);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Oban,Mull/1,2",
                "date,Mull,Oban/01.02.2026,2,1",
                "Title/;OBAN;mull/1.000;1,0;2",
                "day;Oban;Mull/;1;2",
                "Oban,Mull,Date/1,2,May"
            })
    void readsOneVectorHeadedByItsMembers(String text) throws IOException {
        DataSource riders =
                file("r.csv", text.replace('/', '\n')).withName("riders").read();
        Ferries ferries = bind(riders.and(DataSource.ofJsonValue("wind", "[5]")));
        assertThat(ferries.ports.members().stream()
                        .map(port -> ferries.riders.get(port).value(0)))
                .containsExactly(1.0, 2.0, 10.0);
    }

    @Test
    void aMisspeltFirstMemberIsNotTakenForLabels() throws IOException {
        DataSource riders = file("r.csv", "Obam,Mull\n1,2").withName("riders").read();
        assertThatThrownBy(() -> bind(riders.and(DataSource.ofJsonValue("wind", "[5]"))))
                .hasMessageContaining("Did you mean \"Oban\"?");
    }

    @Test
    void aStatedSetOutranksTheKeysOfATable() throws IOException {
        DataSource ports = DataSource.ofJsonValue("Ports", "[\"Iona\", \"Mull\", \"Oban\"]");
        assertThat(bind(file("w.csv", WEATHER).read().and(ports)).ports.members())
                .containsExactly("Iona", "Mull", "Oban");
    }

    @Test
    void readsTuplesInHeadingsAndMembersThatLookLikeNumbers() throws IOException {
        DataSource source = file("p.csv", "next,Ids,toll[1],toll[2]\n007,7,1,2\n7,007,3,4")
                .read()
                .and(file("s.csv", "flow[7,007],flow[007,7]\n5,6").read());
        Binder data = new Binder(
                source,
                List.of(
                        Declaration.set("Ids"),
                        Declaration.param("next", "Ids"),
                        Declaration.param("toll", "Ids", "1..2"),
                        Declaration.random("flow", "Ids", "Ids")));
        IndexSet<Object> ids = data.set("Ids");
        assertThat(ids.members()).containsExactly(7, "007");
        assertThat(data.input("next", ids).members(ids).get(7)).isEqualTo("007");
        assertThat(data.input("toll", ids, IndexSet.range("1..2", 1, 2))
                        .numbers()
                        .get("007", 2))
                .isEqualTo(4);
        assertThat(data.input("flow", ids, ids)
                        .orElse(0)
                        .randoms()
                        .get("007", 7)
                        .value(0))
                .isEqualTo(6);
    }

    @Test
    void aCodePageIsUsedOnlyWhenNamedAndOnlyForTextThatIsNotUnicode() throws IOException {
        Charset windows = Charset.forName("windows-1252");
        for (Charset charset : List.of(windows, StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            DataFile file = DataFile.of(Files.writeString(folder.resolve("p.csv"), "Ports\nÎle", charset));
            assertThat(new Binder(file.withEncoding(windows).read(), List.of(Declaration.set("Ports"))).set("Ports"))
                    .containsExactly("Île");
        }
        Path legacy = Files.writeString(folder.resolve("p.csv"), "Ports\rÎle", windows);
        assertThatThrownBy(() -> bind(DataSource.read(legacy))).hasMessageContainingAll("p.csv:2:1", "--encoding");
    }

    @Test
    void aWorkbookNamesTheArtifactThatReadsIt() {
        assertThatThrownBy(() -> file("w.xlsx", "PK").read()).hasMessageContaining("dev.chancery:chancery-xlsx");
    }

    @Test
    void damagedTablesGiveOnlyClearErrors() throws IOException {
        Random random = new Random(3);
        byte[] likely = ",;\t\"\n\r[]%.-e(019 ".getBytes(StandardCharsets.US_ASCII);
        List<String> texts = List.of(ROUTES, HOME, WEATHER);
        List<DataSource> sound = List.of(
                file("a.csv", ROUTES).read(),
                file("b.csv", HOME).read(),
                file("c.csv", WEATHER).read());
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] bytes = texts.get(round % 3).getBytes(StandardCharsets.UTF_8);
            for (int damage = random.nextInt(3); damage >= 0; damage--) {
                bytes[random.nextInt(bytes.length)] =
                        round % 5 == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
            }
            DataFile file = DataFile.of(Files.write(folder.resolve("damaged.csv"), bytes));
            try {
                DataSource damaged = (round % 7 == 0 ? file.withName("riders") : file).read();
                new Ferries(damaged.and(sound.get((round + 1) % 3)).and(sound.get((round + 2) % 3)));
            } catch (ModelException e) {
                assertThat(e.getMessage())
                        .containsPattern("\\.csv|The data does not give|default")
                        .doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 1999);
    }

    private DataFile file(String name, String text) throws IOException {
        return DataFile.of(Files.writeString(folder.resolve(name), text));
    }

    private Ferries bind(DataSource more) throws IOException {
        return new Ferries(file("routes.csv", ROUTES)
                .read()
                .and(file("home.csv", HOME).read())
                .and(more));
    }
}
