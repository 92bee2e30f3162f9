package dev.chancery.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options for tables, and what the commands say of the data. */
class TableCommandTest {
    private static final String SERIES = """
            time,MW,rain
            2024-05-01 00:00,1,0
            2024-05-01 12:00,2,0
            2024-05-02 00:00,3,0
            2024-05-02 12:00,n/a,0
            2024-05-03 00:00,5,0
            2024-05-03 12:00,6,0
            """;

    @TempDir
    private Path folder;

    private String out = "";
    private String err = "";

    private int ccp(String... arguments) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        ByteArrayOutputStream noted = new ByteArrayOutputStream();
        int status = Ccp.run(
                new Invocation(
                        new PrintStream(printed, true, UTF_8), new PrintStream(noted, true, UTF_8), false, () -> 0),
                arguments);
        out = printed.toString(UTF_8);
        err = noted.toString(UTF_8);
        return status;
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private int onSeries(String command, String... more) throws IOException {
        String model = write("days.ccp", """
                set Hours = 1..2; param risk default 0; random load[Hours];
                var supply[Hours]; minimize total: sum(h in Hours) supply[h];
                chance met: prob { forall(h in Hours) supply[h] >= load[h] } >= 1 - risk;
                """);
        return ccp(Stream.concat(
                        Stream.of(
                                command,
                                model,
                                write("meter.csv", SERIES),
                                "--column",
                                "load=MW",
                                "--fold",
                                "day",
                                "--skip-incomplete"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void checkListsWhatWasReadAndWhatWasNot() throws IOException {
        assertThat(onSeries("check")).isZero();
        assertThat(out)
                .containsPattern("load +2 in each of 2 scenarios +1 to 6 +.*meter.csv: MW")
                .containsPattern("risk +1 value +0 +its default")
                .containsSubsequence(
                        "from \"2024-05-01\" to \"2024-05-03\"",
                        "\"rain\" is not used",
                        "1 of 3 scenarios is left out");
    }

    @Test
    void eachCommandTakesTheOptionsAndTellsWhatItPassedOver() throws IOException {
        String plan = folder.resolve("plan.json").toString();
        assertThat(onSeries("solve", "--set", "risk=50%", "--json", "--output", plan))
                .isZero();
        assertThat(out).contains("\"objective\":3", "\"notes\":[", "1 of 3 scenarios is left out");
        assertThat(err).containsOnlyOnce("\"rain\" is not used");
        assertThat(onSeries("validate", "--solution", plan, "--json", "--confidence", "90%"))
                .isZero();
        assertThat(out).contains("\"achieved\":0.5", "\"confidence\":0.9");
        assertThat(err).containsOnlyOnce("1 of 3 scenarios is left out");
        assertThat(onSeries("frontier", "--vary", "risk=0%,50%", "--csv")).isZero();
        assertThat(out).contains("0,optimal,11,", "0.5,optimal,3,");
        assertThat(err).containsOnlyOnce("1 of 3 scenarios is left out");
        assertThat(onSeries("solve", "--holdout", "50%", "--gap", "0.1%")).isZero();
        assertThat(err).containsOnlyOnce("\"rain\" is not used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"inf", "Infinity", "+Inf", "∞"})
    void infinityLiftsABoundOrARowAndIsAFaultElsewhere(String infinity) throws IOException {
        String model = write("plants.ccp", """
                set Plants; param cost[Plants]; param most[Plants]; random quota;
                var make[p in Plants] in 0..most[p];
                minimize total: sum(p in Plants) cost[p] * make[p];
                constraint limit[p in Plants]: 2 * make[p] <= most[p];
                constraint need: sum(p in Plants) make[p] >= 10;
                chance allowed: prob { make["a"] <= quota } >= 0.5;
                """);
        String quotas = write("quotas.csv", "quota\n1\n" + infinity + "\n");
        assertThat(ccp("solve", model, write("p.csv", "Plants,cost,most\na,1,8\nb,3," + infinity), quotas, "--json"))
                .as(err)
                .isZero();
        assertThat(out).contains("\"objective\":22", "\"violated\":[1]");
        assertThat(ccp("solve", model, write("p.csv", "Plants,cost,most\na,1,8\nb," + infinity + ",20"), quotas))
                .isEqualTo(2);
        assertThat(err).contains("cost[b] at ", "p.csv:3:2", "no limit");
    }

    @ParameterizedTest
    @CsvSource({
        "--fold,0,write day",
        "--fold,hourly,write day",
        "--column,MW,a name",
        "--dates,uk,day-first",
        "--returns,price,--returns price",
        "--gap,5%%,--gap"
    })
    void aFaultyOptionIsExplained(String option, String value, String expected) throws IOException {
        assertThat(ccp("solve", write("m.ccp", "random load; var x;"), write("t.csv", "load\n1"), option, value))
                .isEqualTo(2);
        assertThat(err).contains(expected).doesNotContain("Exception");
    }
}
