package dev.chancery.spark;

import static dev.chancery.spark.Fixtures.KIOSK_PLAN;
import static dev.chancery.spark.Fixtures.SHOP;
import static dev.chancery.spark.Fixtures.SHOP_PLAN;
import static dev.chancery.spark.Fixtures.assertSame;
import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.SolveOptions;
import dev.chancery.data.DataSource;
import dev.chancery.study.JobExecutor;
import dev.chancery.study.Plan;
import dev.chancery.study.Validation;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class TableScenariosTest {
    @TempDir
    Path folder;

    private final SparkSession spark = Fixtures.local();
    private final Dataset<Row> demands = Fixtures.longDemands(spark, 400);

    private static Validation validate(Dataset<Row> rows) {
        return SHOP.validate(SparkTable.of("sales", rows), SHOP_PLAN);
    }

    private Dataset<Row> wide(String... more) {
        return demands.groupBy("scenario")
                .pivot("Products", List.of("ale", "bun", "cod"))
                .sum("demand")
                .selectExpr(Stream.concat(
                                Stream.of(
                                        "scenario",
                                        "ale AS `demand[ale]`",
                                        "bun AS `demand[bun]`",
                                        "cod AS `demand[cod]`"),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    private Dataset<Row> throughParquet(Dataset<Row> rows, int files) {
        String path = folder.resolve("parquet" + files + rows.columns().length).toString();
        rows.repartition(files).write().parquet(path);
        return spark.read().parquet(path);
    }

    @Test
    void parquetWideOrLongGivesTheLocalResultWhateverThePartitions() throws IOException {
        Validation local = Fixtures.local(Shop::definition, demands, folder).validate(SHOP_PLAN);
        assertThat(local.chances().get(0).achieved()).isBetween(0.7, 0.95);
        for (int files : new int[] {1, 11}) {
            assertSame(validate(throughParquet(demands, files)), local);
            assertSame(validate(throughParquet(wide(), files).repartition(files)), local);
        }
    }

    @Test
    void aDatabaseWithItsOwnColumnNamesGivesTheSame() {
        String url = "jdbc:h2:" + folder.resolve("warehouse");
        demands.selectExpr(
                        "date_add(DATE '2020-01-01', int(scenario)) AS day",
                        "Products AS sku",
                        "CAST(demand AS DECIMAL(6, 2)) AS units",
                        "'x' AS clerk")
                .coalesce(1)
                .write()
                .jdbc(url, "sales", new Properties());
        SparkTable table = SparkTable.of("sales", spark.read().jdbc(url, "sales", new Properties()))
                .withColumn("Products", "sku")
                .withColumn("demand", "units");
        Validation validation = SHOP.validate(table, SHOP_PLAN);
        assertThat(validation.chances()).isEqualTo(validate(demands).chances());
        assertThat(validation
                        .shortfall(validation.chances().get(0))
                        .orElseThrow()
                        .scenario())
                .startsWith("2020-");
        assertThat(validation.warnings()).contains("sales: the column \"clerk\" is not used.");
    }

    @Test
    void headingsMayBeMembersAndLabelsDifferInCaseAlone() {
        Dataset<Row> members = spark.sql("SELECT * FROM VALUES (1F, 2, true), (60F, 2, false) AS t(ale, bun, cod)");
        assertThat(SHOP.validate(SparkTable.of("sales", members).withName("demand"), SHOP_PLAN)
                        .chances()
                        .get(0)
                        .achieved())
                .isEqualTo(0.5);
        Dataset<Row> cased = demands.filter("scenario <= 3")
                .withColumn("scenario", expr("element_at(array('a', 'A', 'Total'), int(scenario))"));
        assertThat(validate(cased).scenarios()).isEqualTo(3);
        assertThat(SHOP.collect(SparkTable.of("sales", cased))
                        .validate(SHOP_PLAN)
                        .scenarios())
                .isEqualTo(3);
    }

    @Test
    void probabilitiesWeighAcrossPartitionsAndMustSumToOne() throws IOException {
        Dataset<Row> weighed = wide("double(scenario % 5) / 800 AS probability").repartition(9);
        assertSame(
                validate(weighed),
                Fixtures.local(Shop::definition, weighed, folder).validate(SHOP_PLAN));
        assertRefused(weighed.filter("scenario <= 200"), "sales: probability sums to 0.5, not 1");
    }

    @Test
    void aRiskMeasureSeesAllScenariosEvenIfEachHasAPartition() throws IOException {
        Dataset<Row> rows = spark.range(1, 21, 1, 20).selectExpr("id AS scenario", "id * id AS demand");
        Validation validation = SparkStudy.of(Cautious::definition, DataSource::empty)
                .validate(SparkTable.of("sales", rows), KIOSK_PLAN);
        assertThat(validation.objective()).isCloseTo((400 + 361) / 2.0 - 115, within(1e-9));
        assertSame(
                validation, Fixtures.local(Cautious::definition, rows, folder).validate(KIOSK_PLAN));
    }

    /** A demand of 112.5 is met if at most 2.5 of 0..5 is spoilt. */
    @Test
    void valuesThatTheTableLeavesOutAreDrawnAlikeInAnyPartitions() {
        SparkStudy kiosk = SparkStudy.of(Kiosk::definition, DataSource::empty);
        List<Validation> found = Stream.of(1, 13)
                .map(parts -> spark.range(0, 3000, 1, parts).selectExpr("id % 300 AS scenario", "112.5 AS demand"))
                .map(rows -> kiosk.validate(SparkTable.of("sales", rows), KIOSK_PLAN))
                .toList();
        assertSame(found.get(1), found.get(0));
        assertThat(found.get(0).chances().get(0).achieved()).isCloseTo(0.5, within(0.03));
    }

    /** Each partition has several batches, and one fails after its first. */
    @Test
    void theRowsStayWithTheExecutorsAndARetryCountsOnce() throws Exception {
        AtomicLong sent = new AtomicLong();
        AtomicInteger failures = new AtomicInteger();
        SparkListener listener = new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                sent.addAndGet(task.taskMetrics().resultSize());
                failures.addAndGet(task.taskInfo().failed() ? 1 : 0);
            }
        };
        spark.udf().register("attempt", (UDF0<Integer>) () -> TaskContext.get().attemptNumber(), DataTypes.IntegerType);
        Dataset<Row> rows = spark.range(0, 600_000, 1, 2)
                .selectExpr(
                        "id AS scenario",
                        "IF(id = 299000 AND attempt() = 0, raise_error('a passing fault'), id % 200) AS demand",
                        "0 AS spoilt");
        spark.sparkContext().addSparkListener(listener);
        Validation validation =
                SparkStudy.of(Kiosk::definition, DataSource::empty).validate(SparkTable.of("sales", rows), KIOSK_PLAN);
        spark.sparkContext().listenerBus().waitUntilEmpty();
        spark.sparkContext().removeSparkListener(listener);
        assertThat(validation.scenarios()).isEqualTo(600_000);
        assertThat(validation.chances().get(0).achieved()).isEqualTo(116 / 200.0);
        assertThat(failures).hasValue(1);
        assertThat(sent.get()).isBetween(1L, 50_000L);
    }

    @Test
    void aTimeLimitAlsoEndsTheReadingOfAnEndlessTable() throws InterruptedException {
        Dataset<Row> endless = spark.range(0, Long.MAX_VALUE / 4, 1, 2)
                .selectExpr("id AS scenario", "string(id % 3) AS Products", "1 AS demand");
        Validation validation = SHOP.validate(
                SparkTable.of("sales", endless),
                SHOP_PLAN,
                SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(1)));
        assertThat(validation.warnings())
                .singleElement()
                .asString()
                .startsWith("The test was stopped before any scenario");
        Fixtures.await(() -> spark.sparkContext().statusTracker().getActiveJobIds().length == 0);
    }

    @Test
    void collectedRowsGiveTheLocalFrontier() throws IOException {
        List<String> risks = List.of("0.05", "0.1");
        Dataset<Row> few = demands.filter("scenario <= 40");
        assertThat(SHOP.collect(SparkTable.of("sales", few.repartition(5)))
                        .frontier("risk", risks)
                        .toCsv())
                .isEqualTo(Fixtures.local(Shop::definition, few, folder)
                        .withExecutor(JobExecutor.threads(2))
                        .frontier("risk", risks)
                        .toCsv());
    }

    @Test
    void aSetThatRowsFillIsSortedAndSaysSoIfItsOrderCounts() {
        SparkStudy seasons = SparkStudy.of(Seasons::definition, DataSource::empty);
        Function<String, Validation> tested = members -> seasons.validate(
                SparkTable.of(
                        "sales",
                        spark.sql("SELECT 1 AS scenario, 0 AS demand, explode(array('" + members.replace(" ", "', '")
                                + "')) AS Months")),
                Plan.of(Map.of(
                        Name.of("stock", members.split(" ")[0]), 1.0, Name.of("stock", members.split(" ")[1]), 0.0)));
        assertThat(tested.apply("10 9").objective()).isEqualTo(2);
        assertThat(tested.apply("10 9").warnings()).isEmpty();
        assertThat(tested.apply("Jan Feb").warnings()).anyMatch(warning -> warning.contains("go by the alphabet"));
    }

    private static void assertRefused(Dataset<Row> rows, String... parts) {
        assertThatThrownBy(() -> validate(rows))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll(parts);
    }

    private Dataset<Row> withDemandOf(String value) {
        return demands.withColumn("demand", expr("IF(scenario = 399 AND Products = 'bun', " + value + ", demand)"));
    }

    @Test
    void aFaultNamesItsScenarioMemberAndColumn() {
        String place = "sales, scenario \"399\", Products \"bun\", column \"demand\": ";
        assertRefused(withDemandOf("NULL"), place, "never read as 0", "filter such scenarios out");
        assertRefused(withDemandOf("double('NaN')"), place, "never read as 0");
        assertRefused(withDemandOf("-1"), place, "demand[bun] is -1");
        assertRefused(demands.filter("scenario != 399 OR Products != 'bun'"), "\"399\" has no row for demand[bun]");
        assertRefused(demands.union(demands.filter("scenario = 399")), "second row for \"399\"", "another row");
        assertRefused(
                demands.withColumn("scenario", expr("nullif(scenario, 7)")), "the cell for \"scenario\" is blank");
    }

    @Test
    void aTableThatCannotBeReadIsRefusedWithARemedy() {
        assertRefused(demands.filter("false"), "has no rows");
        assertRefused(demands.drop("scenario"), "which scenario each row belongs to");
        assertRefused(demands.toDF("a", "b", "c"), "no column has one of the model's names");
        assertRefused(demands.drop("demand"), "holds no scenarios");
        assertRefused(demands.withColumn("demand", expr("array(demand)")), "several values each");
        SparkStudy listed = SparkStudy.of(Kiosk::definition, () -> DataSource.of(Map.of("spoilt", List.of(1, 2))));
        assertThatThrownBy(() ->
                        listed.validate(SparkTable.of("sales", spark.range(2).toDF("demand")), KIOSK_PLAN))
                .hasMessageContaining("its rows have no order");
    }
}
