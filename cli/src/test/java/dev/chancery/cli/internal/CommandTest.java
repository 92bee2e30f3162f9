package dev.chancery.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
    private static final String BAKERY = """
            set Breads = {"rågbröd", "white"};
            param risk default 0.25;
            param oven default 100;
            random orders[Breads];
            var bake[Breads]: int >= 0;
            minimize loaves: sum(b in Breads) bake[b];
            constraint room: sum(b in Breads) bake[b] <= oven;
            chance served: prob { forall(b in Breads) bake[b] >= orders[b] } >= 1 - risk;
            """;

    @TempDir
    static Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private double secondsSinceStart;
    private String model;
    private String data;

    @BeforeEach
    void writeFiles() throws IOException {
        model = Files.writeString(folder.resolve("bakery.ccp"), BAKERY).toString();
        data = Files.writeString(folder.resolve("bakery.json"), "{\"orders\": [[3, 1], [2, 4], [20, 2], [1, 1]]}")
                .toString();
    }

    private int ccp(String... arguments) {
        return Ccp.run(
                new Invocation(
                        new PrintStream(out, true, UTF_8),
                        new PrintStream(err, true, UTF_8),
                        false,
                        () -> secondsSinceStart),
                arguments);
    }

    @Test
    void printsATable() {
        assertThat(ccp("solve", model, data)).isZero();
        assertThat(err.toString(UTF_8)).isEmpty();
        assertThat(out.toString(UTF_8)).startsWith("""
                Optimal: loaves = 7

                Decision       Value
                bake[rågbröd]      3
                bake[white]        4

                Chance constraint  Required  Achieved          Fails in
                served                  75%       75%  1 of 4 scenarios

                Row              Slack
                room                93
                served[rågbröd]      0
                served[white]        0

                Method:""");
    }

    @Test
    void drawsTheScenariosOfADistribution() throws IOException {
        String shop = Files.writeString(folder.resolve("shop.ccp"), """
                random demand ~ normal(100, 10);
                var stock >= 0;
                minimize held: stock;
                chance served: prob { stock >= demand } >= 1 - 0.05;
                """).toString();
        double stock = objective("solve", shop, "--samples=20000", "--seed=7", "--threads=1", "--json");
        assertThat(stock).isCloseTo(116.4, within(0.6));
        assertThat(out.toString(UTF_8)).containsPattern("\"scenarios\" ?: ?20000");
        assertThat(objective("solve", shop, "--samples=20000", "--seed=7", "--threads=4", "--json"))
                .isEqualTo(stock);
        assertThat(objective("solve", shop, "--samples=20000", "--seed=8", "--json"))
                .isNotEqualTo(stock);
        assertThat(err.toString(UTF_8)).isEmpty();
        assertThat(objective("solve", shop, "--samples=20000", "--set=demand=[3,4]", "--json"))
                .isEqualTo(4);
        assertThat(err.toString(UTF_8)).contains("--samples has no effect");
        assertThat(ccp("check", shop, "--samples=0")).isEqualTo(2);
    }

    private double objective(String... arguments) {
        out.reset();
        assertThat(ccp(arguments)).isZero();
        return Double.parseDouble(out.toString(UTF_8).replaceFirst("(?s).*?\"objective\" ?: ?([^,]+),.*", "$1"));
    }

    @Test
    void completesEverySubcommandThatTheHelpLists() {
        assertThat(ccp("--help")).isZero();
        List<String> commands = out.toString(UTF_8)
                .lines()
                .dropWhile(line -> !line.startsWith("Commands:"))
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> line.matches(" {2}\\w.*"))
                .map(line -> line.replaceFirst(" {2}(\\w+).*", "$1"))
                .toList();
        out.reset();
        assertThat(ccp("completion", "zsh")).isZero();
        assertThat(commands)
                .contains("solve")
                .allSatisfy(command -> assertThat(out.toString(UTF_8)).contains("_picocli_ccp_" + command + "()"));
        assertThat(out.toString(UTF_8)).contains("--samples", "--time-limit", "bashcompinit");
        assertThat(ccp("completion", "fish")).isEqualTo(2);
    }

    @Test
    void printsEachScenarioOnRequest() throws IOException {
        String vans = Files.writeString(folder.resolve("vans.ccp"), """
                random load;
                var own >= 0;
                recourse extra in 0..2;
                recourse hired: int >= 0;
                minimize cost: 3 * own + expect(2 * extra + 4 * hired);
                chance inHouse: prob { own + extra >= load } >= 0.5 otherwise { own + 10 * hired >= load };
                """).toString();
        assertThat(ccp("check", vans, "--set", "load=[5,20]")).isZero();
        assertThat(out.toString(UTF_8)).contains("2 recourse variables");
        assertThat(ccp("solve", vans, "--set", "load=[5,20]")).isZero();
        assertThat(out.toString(UTF_8)).contains("cost = 15", "Cost threshold").doesNotContain("Scenario 1");
        assertThat(ccp("solve", vans, "--set", "load=[5,20]", "--recourse")).isZero();
        assertThat(out.toString(UTF_8)).contains("""
                Scenario 2     Value
                inHouse     recovery
                extra              0
                hired              2
                """);
        assertThat(ccp("solve", vans, "--set", "load=[5,20]", "--recourse", "--json"))
                .isZero();
        assertThat(out.toString(UTF_8))
                .contains(
                        "\"costThreshold\":4.0,\"violated\":[2]",
                        "\"recourse\":[{\"scenario\":1,\"mode\":{\"inHouse\":\"normal\"},\"variables\":{\"extra\":2.0,\"hired\":0}},");
    }

    @Test
    void printsOneJsonObject() {
        assertThat(ccp(
                        "solve",
                        model,
                        data,
                        "--json",
                        "--method",
                        "big-m",
                        "--gap",
                        "0",
                        "--threads",
                        "2",
                        "--cuts",
                        "none"))
                .isZero();
        assertThat(out.toString(UTF_8))
                .hasLineCount(1)
                .startsWith("{\"status\":\"optimal\",\"objective\":7.0,\"bound\":7.0,\"gap\":0.0,")
                .contains("\"variables\":{\"bake\":{\"rågbröd\":3,\"white\":4}}")
                .contains(
                        "\"chance\":{\"served\":{\"required\":0.75,\"achieved\":0.75,\"violated\":[3]}}",
                        "\"scenarios\":4");
    }

    @Test
    void theLastSettingWins() {
        assertThat(ccp("solve", model, data, "--set", "risk=0.5", "--set", "risk=0"))
                .isZero();
        assertThat(out.toString(UTF_8)).startsWith("Optimal: loaves = 24");
    }

    @Test
    void anInfeasibleModelExitsWithOne() {
        assertThat(ccp("solve", model, data, "--set", "oven=2", "--json")).isEqualTo(1);
        assertThat(out.toString(UTF_8))
                .startsWith("{\"status\":\"infeasible\",\"objective\":null,\"bound\":null,\"gap\":null,");
    }

    @Test
    void theTimeLimitCountsFromTheStartOfTheProcess() {
        secondsSinceStart = 100;
        ccp("solve", model, data, "--time-limit", "60", "--method", "big-m", "--json");
        assertThat(out.toString(UTF_8)).startsWith("{\"status\":\"unknown\"");
    }

    @Test
    void checksAModelWithAndWithoutData() {
        assertThat(ccp("check", model)).isZero();
        assertThat(ccp("check", model, data)).isZero();
        assertThat(out.toString(UTF_8))
                .contains("no faults in the model", "2 variables (2 integer), 1 chance constraint, 4 scenarios");
    }

    @Test
    void aFaultInTheModelNamesItsLine() throws IOException {
        Files.writeString(Path.of(model), BAKERY.replace("<= oven", "<= ovne"));
        assertThat(ccp("solve", model, data, "--json")).isEqualTo(2);
        assertThat(out.toString(UTF_8)).isEmpty();
        assertThat(err.toString(UTF_8))
                .startsWith(model + ":7:")
                .contains("^", "oven")
                .doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method=simplex  | big-m
            --gap=-1          | gap
            --gap=NaN         | gap
            --threads=0       | threads
            --time-limit=-1   | --time-limit
            --time-limit=soon | soon
            --set=risk        | --set risk=0.1
            --cuts=sharp      | sharp
            --jsno            | --json
            absent.json       | absent.json
            """)
    void aBadArgumentExitsWithTwo(String argument, String mention) {
        assertThat(ccp("solve", model, data, argument)).isEqualTo(2);
        assertThat(out.toString(UTF_8)).isEmpty();
        assertThat(err.toString(UTF_8)).contains(mention).doesNotContain("\tat ");
    }

    @Test
    void helpShowsAnExample() {
        assertThat(ccp("solve", "--help")).isZero();
        assertThat(out.toString(UTF_8)).contains("Example:", "--time-limit", "big-m");
        assertThat(ccp()).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("solve", "check");
    }

    @Test
    void generatesJavaAndReplacesOnlyItsOwnFiles() throws IOException {
        assertThat(ccp("generate", model, "--package", "org.shop")).isZero();
        String source = out.toString(UTF_8);
        assertThat(source).contains("package org.shop;", "public final class Bakery");
        String[] toFolder = {"generate", model, "--package", "org.shop", "-o", folder.toString()};
        Path file = folder.resolve("org/shop/Bakery.java");
        assertThat(ccp(toFolder)).isZero();
        assertThat(ccp(toFolder)).isZero();
        assertThat(file).hasContent(source);

        Files.writeString(file, "class Mine {}");
        assertThat(ccp(toFolder)).isEqualTo(2);
        assertThat(file).hasContent("class Mine {}");
        assertThat(ccp("generate", model, "--package", "../up")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("was not generated by Chancery", "no Java package name");
    }

    @Test
    void boundsBracketTheOptimum() {
        assertThat(ccp("bounds", model, data, "--no-tighten", "--json")).isZero();
        assertThat(out.toString(UTF_8)).contains("\"quantile\":6", "\"heuristic\":7", "\"infeasible\":false");
        assertThat(ccp("bounds", model, data)).isZero();
        assertThat(out.toString(UTF_8)).contains("A plan worth 7 exists", "quantile-dual");
    }

    @Test
    void explainsWithoutSolving() {
        assertThat(ccp("explain", model, data)).isZero();
        assertThat(out.toString(UTF_8))
                .contains("random right sides only", "textbook big-M")
                .doesNotContain("Optimal");
    }
}
