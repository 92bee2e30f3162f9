package dev.chancery.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.spark.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class SubmitTest {
    private static final String SHOP = "src/test/resources/shop.ccp";

    @TempDir
    static Path folder;

    private static String sales;
    private static String plan;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @BeforeAll
    static void writeFiles() throws IOException {
        sales = folder.resolve("sales").toString();
        Fixtures.longDemands(Fixtures.local(), 30)
                .withColumnRenamed("demand", "units")
                .write()
                .parquet(sales);
        plan = Files.writeString(folder.resolve("plan.json"), "{\"stock\": {\"ale\": 50, \"bun\": 50, \"cod\": 50}}")
                .toString();
    }

    private int submit(String... arguments) {
        out.reset();
        err.reset();
        return new Submit().run(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), arguments);
    }

    @Test
    void aPlanIsSolvedOnATableAndTestedOnIt() throws IOException {
        String costs = Files.writeString(
                        folder.resolve("costs.csv"), "Products,cost,aisle\nale,2,1\nbun,2,1\ncod,2,2\n")
                .toString();
        String result = folder.resolve("result.json").toString();
        Path page = folder.resolve("test.html");
        assertThat(submit("solve", SHOP, costs, "--scenarios", sales, "--column", "demand=units", "-o", result))
                .isZero();
        assertThat(submit(
                        "validate",
                        SHOP,
                        costs,
                        "--scenarios",
                        sales,
                        "--column",
                        "demand=units",
                        "--solution",
                        result,
                        "--report",
                        page.toString()))
                .isZero();
        assertThat(out.toString(UTF_8)).contains("30 scenarios", "served");
        assertThat(err.toString(UTF_8)).contains(costs + ": the column \"aisle\" is not used");
        assertThat(page).content().contains("Shop");
    }

    @Test
    void aFrontierTakesItsScenariosFromATable() {
        assertThat(submit(
                        "frontier",
                        SHOP,
                        "--scenarios",
                        sales,
                        "--column",
                        "demand=units",
                        "--vary",
                        "risk=0,0.2",
                        "--csv"))
                .isZero();
        assertThat(out.toString(UTF_8)).contains("stock[cod]", "\n0,optimal,", "\n0.2,optimal,");
    }

    @Test
    void aQueryMayGiveTheTable() {
        String query = "SELECT 1 AS `demand[ale]`, 2 AS `demand[bun]`, id * 60 AS `demand[cod]` FROM range(2)";
        assertThat(submit("validate", SHOP, "--query", query, "--solution", plan, "--json"))
                .isZero();
        assertThat(out.toString(UTF_8)).contains("\"achieved\":0.5");
    }

    @Test
    void replicationsRunOnSpark() {
        assertThat(submit("solve", "src/test/resources/kiosk.ccp", "--replications", "5"))
                .isZero();
        assertThat(out.toString(UTF_8)).contains("The true optimum is at least 11");
    }

    @Test
    void whatSparkCannotReadIsAFaultOfTheUserWithoutAStackTrace() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.parquet"), "no parquet");
        for (List<String> table : List.of(
                List.of("--scenarios", sales + "-not"),
                List.of("--scenarios", broken.toString()),
                List.of("--scenarios", sales, "--format", "parket"),
                List.of("--format", "jdbc", "--read-option", "url=jdbc:none:", "--read-option", "dbtable=t"),
                List.of("--format", "jdbc"),
                List.of("--query", "SELEC"),
                List.of("--scenarios", sales, "--column", "demand=unit"),
                List.of("--scenarios", sales, "--column", "demand=units", "--fold", "day"))) {
            assertThat(submit(Stream.concat(Stream.of("validate", SHOP, "--solution", plan), table.stream())
                            .toArray(String[]::new)))
                    .as("%s: %s", table, err)
                    .isEqualTo(2);
            assertThat(err.toString(UTF_8)).contains("--").doesNotContain("\tat ");
        }
    }
}
