package dev.chancery.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyCommandTest {
    private static final String DEMANDS = "demand=[1,2,3,4,5,6,7,8,9,10]";

    @TempDir
    static Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private String model;

    @BeforeEach
    void writeModel() throws IOException {
        model = write("stock.ccp", """
                param risk default 0.05;
                random demand ~ normal(100, 10);
                var stock in 0..1000;
                minimize held: stock;
                chance service: prob { stock >= demand } >= 1 - risk;
                """);
    }

    private static String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private int ccp(String... arguments) {
        out.reset();
        err.reset();
        return Ccp.run(
                new Invocation(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false, () -> 0),
                arguments);
    }

    /** An exponential value stays below its mean plus 2.326 deviations with the probability 1 - exp(-3.326), not 0.99. */
    @Test
    void validatingShowsThatAnAssumptionDoesNotFit() throws IOException {
        String skewed = write("skewed.ccp", """
                random demand ~ exponential(10);
                var stock;
                minimize held: stock;
                chance service: prob { stock >= demand } >= 0.99 under normal;
                """);
        String plan = folder.resolve("skewed.json").toString();
        assertThat(ccp("solve", skewed, "--json", "--output", plan)).isZero();
        assertThat(field("achieved")).isCloseTo(0.99, within(1e-9));
        assertThat(ccp("validate", skewed, "--solution", plan, "--json")).isZero();
        assertThat(field("achieved")).isCloseTo(1 - Math.exp(-3.326), within(0.003));
        assertThat(err.toString(UTF_8)).contains("The assumption after 'under' does not fit");
    }

    private double field(String name) {
        Matcher number = Pattern.compile("\"" + name + "\":([-\\d.E]+)").matcher(out.toString(UTF_8));
        assertThat(number.find()).as(err.toString(UTF_8)).isTrue();
        return Double.parseDouble(number.group(1));
    }

    @Test
    void aStockOfFourServesFourOfTenDemands() throws IOException {
        String plan = write("four.json", "{\"variables\": {\"stock\": 4}}");
        assertThat(ccp("validate", model, "--set", DEMANDS, "--solution", plan, "--json"))
                .isZero();
        assertThat(field("achieved")).isEqualTo(0.4);
        assertThat(field("lower")).isCloseTo(0.1216, within(5e-5));
        assertThat(field("upper")).isCloseTo(0.7376, within(5e-5));
        assertThat(err.toString(UTF_8)).contains("misses its level", "too small for the risk");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"variables": {}} | has no value for stock
            {"variables": {"stock": 1, "x": {"2": 1}}} | gives x[2]
            {"variables": {"stock": null}} | stock has no usable value
            {"variables": [], "formatVersion": 2} | format version 2
            {"status": "infeasible", "variables": {}} | holds no plan
            {"demand": [1]} | no saved result
            {"variables": {"stock": 1 | not valid JSON
            """)
    void refusesWhatIsNoPlanOfTheModel(String text, String message) throws IOException {
        assertThat(ccp("validate", model, "--solution", write("bad.json", text)))
                .isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("bad.json", message);
    }

    @Test
    void validatesASavedResultOnDrawsThatTheSolveHasNotSeen() throws IOException {
        String plan = "";
        List<Double> achieved = new ArrayList<>();
        for (String seed : List.of("1", "2", "3")) {
            assertThat(ccp("solve", model, "--json", "--seed", seed)).isZero();
            plan = write("solved.json", out.toString(UTF_8));
            assertThat(ccp("validate", model, "--solution", plan, "--json", "--samples", "1000", "--seed", seed))
                    .isZero();
            achieved.add(field("achieved"));
        }
        // The solve's own draws would give exactly the level each time.
        assertThat(achieved).anyMatch(share -> share != 0.95).allMatch(share -> Math.abs(share - 0.95) < 0.03);
        assertThat(ccp("validate", model, "--solution", plan)).isZero();
        String alone = out.toString(UTF_8);
        assertThat(ccp("validate", model, "--solution", plan, "--threads", "3")).isZero();
        assertThat(out.toString(UTF_8)).isEqualTo(alone).startsWith("Tested on 100000 scenarios");
    }

    @Test
    void aValidationEndsAtItsTimeLimitWithWhatItHasTested() throws IOException {
        String plan = write("four.json", "{\"variables\": {\"stock\": 4}}");
        ccp("validate", model, "--solution", plan, "--json", "--samples", "2000000000", "--time-limit", "0.5");
        assertThat(field("scenarios")).isLessThan(2e9);
        assertThat(err.toString(UTF_8)).contains("time");
    }

    @Test
    void streamsATableWhoseWeightsDifferBetweenChunks() throws IOException {
        String table = write("long.csv", "demand;frequency\n" + "3,5;1\n".repeat(3000) + "4,5;3\n".repeat(3000));
        String plan = write("four.json", "{\"variables\": {\"stock\": 4}}");
        assertThat(ccp("validate", model, table, "--solution", plan, "--json", "--decimal", "comma"))
                .isZero();
        assertThat(field("achieved")).isEqualTo(0.25);
        assertThat(field("effectiveScenarios")).isCloseTo(4800, within(1e-6));
    }

    /** The true optimum is 100 + 1.6449 * 10. */
    @Test
    void replicationsBracketTheTrueOptimum() throws IOException {
        assertThat(ccp("solve", model, "--replications", "10", "--confidence", "99%", "--threads", "2", "--json"))
                .isZero();
        String replications = out.toString(UTF_8).substring(out.toString(UTF_8).indexOf("\"replications\""));
        assertThat(replications)
                .contains("\"count\":10,\"rule\":\"order\",\"bound\":11", "\"met\":true,\"asked\":0.99");
        assertThat(field("planObjective")).isBetween(116.449, 119.0);
        Path page = folder.resolve("replicated.html");
        assertThat(ccp("solve", model, "--replications", "10", "--report", page.toString()))
                .isZero();
        assertThat(List.of(out.toString(UTF_8), Files.readString(page)))
                .allMatch(text -> text.contains("The true optimum is at least 116.1"));
        assertThat(ccp("solve", model, "--set", DEMANDS, "--replications", "3")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("no further samples");
        assertThat(ccp("solve", model, "--replications", "3", "--guarantee", "0.9"))
                .isEqualTo(2);
    }

    @Test
    void holdsOutAndGuarantees() {
        assertThat(ccp("solve", model, "--set", DEMANDS, "--holdout", "0.3", "--json"))
                .isZero();
        assertThat(field("scenarios")).isEqualTo(7);
        assertThat(out.toString(UTF_8)).contains("\"holdout\":{\"training\":[", "\"lower\":");
        assertThat(err.toString(UTF_8)).contains("test sample is too small", "training sample is too small");
        assertThat(ccp("solve", model, "--guarantee", "0.99", "--json")).isZero();
        assertThat(field("stock")).isBetween(116.449, 119.0);
        assertThat(ccp("solve", model, "--set", DEMANDS, "--guarantee", "0.99")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("needs fresh draws");
        assertThat(ccp("solve", model, "--holdout", "30")).isEqualTo(2);
    }

    @Test
    void printsAFrontierInTheOrderAsked() {
        assertThat(ccp("frontier", model, "--set", DEMANDS, "--vary", "risk=0.3,0,0.1", "--csv"))
                .isZero();
        assertThat(out.toString(UTF_8)).isEqualTo("""
                risk,status,objective,bound,gap,service required,service achieved,stock
                0.3,optimal,7,7,0,0.7,0.7,7
                0,optimal,10,10,0,1,1,10
                0.1,optimal,9,9,0,0.9,0.9,9
                """);
        assertThat(ccp("frontier", model, "--vary", "risc=0.1")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("risc");
        assertThat(ccp("frontier", model, "--vary", "risk=0.1,")).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"saved.json", "saved.csv"})
    void aSavedPlanStartsASolveAndIsValidated(String name) {
        String saved = folder.resolve(name).toString();
        assertThat(ccp("solve", model, "--set", DEMANDS, "--set", "risk=0", "--output", saved))
                .isZero();
        assertThat(ccp("solve", model, "--set", DEMANDS, "--set", "risk=0.2", "--start", saved, "--prices", "--json"))
                .isZero();
        assertThat(field("objective")).isEqualTo(8);
        assertThat(field("price")).isEqualTo(1);
        assertThat(out.toString(UTF_8)).contains("\"notes\":[]");
        assertThat(ccp("validate", model, "--set", "demand=[9,13]", "--solution", saved, "--json"))
                .isZero();
        assertThat(field("worst")).isEqualTo(3);
    }

    @Test
    void labelsStandWhereNumbersDo() throws IOException {
        String days = write("days.csv", "date,demand\n2024-01-03,10\n2024-01-04,40\n2024-01-05,20\n2024-01-08,30\n");
        Path saved = folder.resolve("labelled.csv");
        Path page = folder.resolve("labelled.html");
        assertThat(ccp(
                        "solve",
                        model,
                        days,
                        "--set",
                        "risk=0.25",
                        "--recourse",
                        "-o",
                        saved.toString(),
                        "--report",
                        page.toString()))
                .isZero();
        assertThat(out.toString(UTF_8)).contains("service fails in 2024-01-04.", "Scenario 2 (2024-01-04)");
        assertThat(saved).content().contains("label,,2,2024-01-04");
        assertThat(page).content().contains("<td>2024-01-04</td>");
        assertThat(ccp("solve", model, days, "--set", "risk=0.25", "--recourse", "--json"))
                .isZero();
        assertThat(out.toString(UTF_8))
                .contains("\"violatedLabels\":[\"2024-01-04\"]", "\"scenario\":2,\"label\":\"2024-01-04\"");
        assertThat(ccp("validate", model, days, "--solution", saved.toString())).isZero();
        assertThat(out.toString(UTF_8)).contains("by 10 (scenario 2024-01-04)");
    }

    /** The mean of the draws is near 100, and with foresight the dearest 5% are given up. */
    @Test
    void comparesADrawnModel() {
        assertThat(ccp("compare", model, "--samples", "400", "--json")).isZero();
        assertThat(out.toString(UTF_8))
                .contains("\"valueOfStochasticSolution\":null")
                .containsPattern("\"meanScenario\":\\{\"status\":\"optimal\",\"objective\":(99|100)\\.");
        assertThat(field("valueOfPerfectInformation")).isCloseTo(116.4 - 94, within(2.0));
    }
}
