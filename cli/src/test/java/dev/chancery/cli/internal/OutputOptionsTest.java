package dev.chancery.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputOptionsTest {
    @TempDir
    static Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("stock.ccp"), """
                param room default 100;
                param level default 0.75;
                random demand;
                var stock in 0..room;
                minimize held: stock;
                chance service: prob { stock >= demand } >= level;
                """);
        Files.writeString(folder.resolve("stock.json"), "{\"demand\": [10, 20, 30, 40]}");
    }

    private static String file(String name) {
        return folder.resolve(name).toString();
    }

    private int ccp(String... arguments) {
        out.reset();
        err.reset();
        return Ccp.run(
                new Invocation(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false, () -> 0),
                arguments);
    }

    private int onStock(String command, String... options) {
        return ccp(Stream.concat(Stream.of(command, file("stock.ccp"), file("stock.json")), Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void savesWhatItPrintsAndAReport() {
        assertThat(onStock("solve", "--json", "--output", file("plan.json"), "--report", file("plan.html")))
                .isZero();
        assertThat(folder.resolve("plan.json"))
                .content()
                .isEqualTo(out.toString(UTF_8))
                .contains("\"formatVersion\":1");
        assertThat(folder.resolve("plan.html")).content().contains("<span>Held</span><b>30</b>");
    }

    @ParameterizedTest
    @CsvSource({
        "--output, missing/plan.json, folder does not exist",
        "--output, plan.txt, .json or .csv",
        "--output, stock.json, read as input",
        "--report, missing/plan.html, folder does not exist",
        "--report, plan.pdf, .html"
    })
    void refusesAFileBeforeSolving(String option, String name, String message) {
        assertThat(onStock("solve", option, file(name))).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains(message);
        assertThat(out.toString(UTF_8)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "frontier"})
    void chartsTheFrontier(String command) {
        assertThat(onStock(
                        command, "--set", "room=35", "--vary", "level=0.5,0.75,1", "--report", file(command + ".html")))
                .isZero();
        assertThat(folder.resolve(command + ".html"))
                .content()
                .contains("<title>level = 0.5: 20</title>", "<title>level = 0.75: 30</title>", ">infeasible</td>");
    }

    @Test
    void theReportOfAHoldoutNumbersScenariosAsTheDataDoes() {
        // Each demand is its scenario's number, so a dropped scenario is short by its number less the stock.
        assertThat(onStock(
                        "solve",
                        "--set",
                        "demand=" + IntStream.rangeClosed(1, 40).boxed().toList(),
                        "--holdout",
                        "0.5",
                        "--json",
                        "--report",
                        file("held.html")))
                .isZero();
        int stock = Integer.parseInt(out.toString(UTF_8).replaceFirst("(?s).*\"stock\":(\\d+).*", "$1"));
        assertThat(folder.resolve("held.html"))
                .content()
                .contains("On scenarios that it had not seen")
                .satisfies(page -> assertThat(Pattern.compile("<td>(\\d+)</td><td[^>]*>5%</td><td[^>]*>(\\d+)</td>")
                                .matcher(page)
                                .results()
                                .map(row -> Integer.parseInt(row.group(1)) - Integer.parseInt(row.group(2))))
                        .hasSize(5)
                        .containsOnly(stock));
    }

    @Test
    void aFailedSweepKeepsThePlansReport() {
        assertThat(onStock("solve", "--vary", "levle=0.5", "--report", file("kept.html")))
                .isEqualTo(2);
        assertThat(folder.resolve("kept.html")).content().contains("<span>Held</span><b>30</b>");
    }

    @Test
    void aSavedPlanOfFormatOneCanBeValidated() throws IOException {
        Files.writeString(folder.resolve("saved.json"), """
                {"status":"optimal","objective":20.0,"bound":20.0,"gap":0.0,"variables":{"stock":20.0},
                 "chance":{"service":{"required":0.5,"achieved":0.5,"violated":[3,4]}},"method":"quantile floor",
                 "cuts":{},"scenarios":4,"nodes":0,"seconds":0.01,"diagnosis":null,"formatVersion":1}
                """);
        onStock("validate", "--solution", file("saved.json"), "--json");
        assertThat(out.toString(UTF_8)).contains("\"achieved\":0.5");
    }

    @Test
    void namesTheMostThatCanBeReached() {
        assertThat(onStock("solve", "--set", "room=25", "-o", file("none.json")))
                .isEqualTo(1);
        assertThat(out.toString(UTF_8)).contains("The most that service can reach is 0.5");
        assertThat(folder.resolve("none.json")).content().contains("\"reachable\":{\"service\":0.5}");
    }

    @Test
    void namesTheVariablesThatRunAway() throws IOException {
        Files.writeString(folder.resolve("loose.ccp"), "var tied in 0..1; var loose; maximize gain: tied + loose;");
        assertThat(ccp("solve", file("loose.ccp"), "--json")).isEqualTo(1);
        assertThat(out.toString(UTF_8)).contains("\"runaway\":[\"loose\"]");
    }

    @Test
    void passesParametersToScip() {
        assertThat(onStock("solve", "--method", "big-m", "--scip", "limits/time=0"))
                .isEqualTo(1);
        assertThat(onStock("solve", "--scip", "limits/nodez=1")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("no parameter \"limits/nodez\"");
        assertThat(onStock("solve", "--scip", "limits/nodes")).isEqualTo(2);
    }

    @Test
    void exportsTheFormulationAskedFor() {
        assertThat(onStock("export", "--method", "big-m", "-o", file("stock.lp")))
                .isZero();
        assertThat(folder.resolve("stock.lp"))
                .content()
                .contains("service.row1.s4: + stock + 40 service.drop.s4 >= 40");
    }

    @Test
    void everyCommandHasAnExampleOfItsOwn() {
        assertThat(ccp("--help")).isZero();
        String help = out.toString(UTF_8);
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+)  ")
                .matcher(help.substring(help.indexOf("Commands:")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(commands).contains("solve", "check", "explain", "generate", "export");
        for (String command : commands) {
            assertThat(ccp(command, "--help")).isZero();
            assertThat(out.toString(UTF_8)).as(command).containsPattern("(?s)Examples?:\\s+.*ccp " + command + "\\b");
        }
    }
}
