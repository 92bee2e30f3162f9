package dev.chancery.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.SolveOptions;
import dev.chancery.data.DataSource;
import dev.chancery.study.Frontier;
import dev.chancery.study.Plan;
import dev.chancery.study.Replications;
import dev.chancery.study.Study;
import dev.chancery.study.Validation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java of docs/spark.md, of which the lines here are copies. */
class SparkPageTest {
    private final SparkSession spark = Fixtures.local();

    @Test
    void thePageShowsTheseLines() throws IOException {
        String source = Files.readString(Path.of("src/test/java/dev/chancery/spark/SparkPageTest.java"));
        assertThat(Pattern.compile("(?s)```java(.*?)```")
                        .matcher(Files.readString(Path.of("../docs/spark.md")))
                        .results())
                .isNotEmpty()
                .allSatisfy(block -> assertThat(source).containsIgnoringWhitespaces(block.group(1)));
    }

    @Test
    void aSampledModelRunsOnTheExecutor() {
        Study study = Study.of(Kiosk::definition, DataSource::empty).withExecutor(SparkExecutor.of(spark));
        Replications found = study.replicate(20);

        assertThat(found.met()).isTrue();
        assertThat(found.optimum().gap()).isBetween(0.0, 0.02);
    }

    @Test
    void aTableIsTestedAndSolvedByStore(@TempDir Path folder) {
        String path = folder.resolve("sales").toString();
        Fixtures.longDemands(spark, 20)
                .selectExpr("scenario AS day", "Products AS sku", "demand AS units", "scenario % 2 AS store")
                .write()
                .parquet(path);
        spark.sql("SELECT * FROM VALUES (0, 0.1), (1, 2.0) AS t(store, risk)").createOrReplaceTempView("policies");
        Plan plan = Fixtures.SHOP_PLAN;

        SparkTable sales = SparkTable.of("sales", spark.read().parquet(path))
                .withColumn("scenario", "day")
                .withColumn("Products", "sku")
                .withColumn("demand", "units");
        SparkStudy shop = SparkStudy.of(Shop::definition, DataSource::empty);
        Validation validation = shop.validate(sales, plan);
        Frontier frontier = shop.collect(sales).frontier("risk", List.of("0.05", "0.1"));

        SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(30));
        Dataset<Row> plans =
                shop.solveEach(List.of("store"), options, sales, SparkTable.of("policies", spark.table("policies")));

        assertThat(validation.scenarios()).isEqualTo(20);
        assertThat(frontier.points()).allMatch(Frontier.Point::hasSolution);
        assertThat(plans.orderBy("store").collectAsList())
                .map(row -> row.getString(1))
                .containsExactly("optimal", "error");
    }
}
