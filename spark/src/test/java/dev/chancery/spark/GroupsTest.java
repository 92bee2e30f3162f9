package dev.chancery.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.SolveOptions;
import dev.chancery.data.DataSource;
import dev.chancery.study.Frontier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class GroupsTest {
    private static final List<String> STORE = List.of("store");
    private static final SparkStudy KIOSK = SparkStudy.of(Kiosk::definition, DataSource::empty);

    private final SparkSession spark = Fixtures.local();

    /** Store s has the demands s, 2 s, ... 20 s, of which the default risk gives up the last. */
    private final Dataset<Row> sales = spark.sql(
            "SELECT s.id AS store, d.id AS scenario, IF(s.id = 3 AND d.id = 7, NULL, s.id * d.id) AS demand, 0 AS spoilt FROM range(1, 6) s, range(1, 21) d");

    @Test
    void eachGroupGetsARowWhateverBecomesOfTheOthers() {
        Dataset<Row> limits =
                spark.sql("SELECT * FROM VALUES (1, 500), (2, 10), (3, 500), (4, 500), (9, 500) AS t(store, most)");
        Dataset<Row> solved = KIOSK.solveEach(
                STORE, SolveOptions.defaults(), SparkTable.of("sales", sales), SparkTable.of("limits", limits));
        List<Row> rows = solved.orderBy("store").collectAsList();
        assertThat(rows)
                .map(row -> row.get(0) + " " + row.getAs("status") + " " + row.getAs("objective"))
                .containsExactly(
                        "1 optimal 19.0",
                        "2 infeasible null",
                        "3 error null",
                        "4 optimal 76.0",
                        "5 error null",
                        "9 error null");
        assertThat(rows.get(2).<String>getAs("message")).startsWith("sales, scenario \"7\", column \"demand\": ");
        assertThat(rows.get(4).<String>getAs("message")).startsWith("limits has no rows for this group");
        Row detail = solved.filter("store = 4")
                .selectExpr("plan['stock']", "achieved['served']", "get_json_object(json, '$.variables.stock')")
                .first();
        assertThat(detail.mkString(" ")).isEqualTo("76.0 0.95 76.0");
    }

    @Test
    void aLongTableFillsEachGroupsOwnSetsAndATableWithoutGroupsServesAll(@TempDir Path folder) throws IOException {
        Dataset<Row> demands = Fixtures.longDemands(spark, 30);
        Dataset<Row> stores = demands.selectExpr("*", "explode(array('east', NULL)) AS store")
                .filter("store IS NULL OR Products != 'cod'");
        Dataset<Row> risk = spark.sql("SELECT 0.2F AS risk");
        List<Row> rows = Fixtures.SHOP
                .solveEach(
                        STORE,
                        SolveOptions.defaults().withGap(0),
                        SparkTable.of("sales", stores),
                        SparkTable.of("policy", risk))
                .orderBy("store")
                .selectExpr("objective", "size(plan)")
                .collectAsList();
        Frontier local = Fixtures.local(Shop::definition, demands, folder)
                .frontier("risk", List.of("0.2"), SolveOptions.defaults().withGap(0));
        assertThat(rows.get(0).getDouble(0)).isCloseTo(local.points().get(0).objective(), within(1e-6));
        assertThat(rows).map(row -> row.getInt(1)).containsExactly(3, 2);
    }

    @Test
    void columnsThatCannotGroupAreRefusedAtOnce() {
        SolveOptions options = SolveOptions.defaults();
        SparkTable table = SparkTable.of("sales", sales);
        assertThatThrownBy(() -> KIOSK.solveEach(List.of("shop"), options, table))
                .hasMessageContaining("No table has the columns \"shop\"");
        assertThatThrownBy(() -> KIOSK.solveEach(List.of("store", "week"), options, table))
                .hasMessageContaining("but not \"week\"");
        assertThatThrownBy(() -> KIOSK.solveEach(List.of(), options, table)).hasMessageContaining("at least one");
        assertThatThrownBy(() -> KIOSK.solveEach(
                        STORE, options, table, SparkTable.of("limits", spark.sql("SELECT 1 AS Store, 5 AS most"))))
                .hasMessageContaining("differs in case");
        assertThatThrownBy(() -> KIOSK.solveEach(
                        List.of("plan"), options, SparkTable.of("sales", sales.withColumnRenamed("store", "plan"))))
                .hasMessageContaining("of its own");
    }

    @Test
    void cancellingTheActionStopsTheSolves() throws InterruptedException {
        Dataset<Row> solved = SparkStudy.of(Endless::definition, DataSource::empty)
                .solveEach(
                        STORE,
                        SolveOptions.defaults(),
                        SparkTable.of("sizes", spark.range(1500).selectExpr("id % 3 AS store", "10 AS size")));
        CompletableFuture<Long> running = CompletableFuture.supplyAsync(solved::count);
        Fixtures.await(Fixtures::isSolving);
        spark.sparkContext().cancelAllJobs();
        assertThatThrownBy(running::join).hasMessageContaining("cancel");
        Fixtures.await(() -> !Fixtures.isSolving());
    }
}
