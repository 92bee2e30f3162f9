package dev.chancery.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.Name;
import dev.chancery.annotation.ModelFile;
import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import dev.chancery.study.Plan;
import dev.chancery.study.Study;
import dev.chancery.study.Validation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The models, generated data and the session that the tests share. */
@ModelFile({"shop.ccp", "kiosk.ccp", "cautious.ccp", "seasons.ccp", "endless.ccp"})
public final class Fixtures {
    static final Plan SHOP_PLAN = Plan.of(
            Map.of(Name.of("stock", "ale"), 40.0, Name.of("stock", "bun"), 42.0, Name.of("stock", "cod"), 45.0));
    static final Plan KIOSK_PLAN = Plan.of(Map.of(Name.of("stock"), 115.0));
    static final SparkStudy SHOP = SparkStudy.of(Shop::definition, DataSource::empty);

    private Fixtures() {}

    /** Kryo cannot write records, so it shows whatever is left to Spark's serialiser. */
    static SparkSession.Builder builder(String master) {
        return SparkSession.builder()
                .master(master)
                .config("spark.ui.enabled", false)
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.sql.shuffle.partitions", 4)
                .config(
                        "spark.sql.warehouse.dir",
                        Path.of("target", "warehouse").toAbsolutePath().toString());
    }

    /** Two threads, and three tries for a task. */
    public static SparkSession local() {
        return builder("local[2,3]").getOrCreate();
    }

    /** Whole demands from 0 to 49, so that the worst shortfall occurs in many scenarios. */
    public static Dataset<Row> longDemands(SparkSession spark, int scenarios) {
        return spark.sql("SELECT id AS scenario, Products, pmod(hash(id, Products), 50) AS demand FROM range(1, "
                + (scenarios + 1) + ") LATERAL VIEW explode(array('ale', 'bun', 'cod')) AS Products");
    }

    /** What the local study makes of the same rows as a CSV file, in the order of their first column. */
    static Study local(Study.Source<ModelDefinition> model, Dataset<Row> rows, Path folder) throws IOException {
        Stream<String> header = Stream.of(String.join(",", rows.columns()));
        Stream<String> lines =
                rows.orderBy(rows.columns()[0]).collectAsList().stream().map(row -> row.mkString(","));
        Path file = Files.write(
                Files.createTempFile(folder, "rows", ".csv"),
                Stream.concat(header, lines).toList());
        return Study.of(model, () -> DataSource.read(file));
    }

    /** Sums may differ in their last digits, as they are taken in another order. */
    static void assertSame(Validation actual, Validation expected) {
        assertThat(actual.toTable()).isEqualTo(expected.toTable());
        assertThat(actual)
                .usingRecursiveComparison()
                .withEqualsForType(
                        (one, other) -> one.equals(other) || Math.abs(one - other) <= 1e-11 * Math.abs(other),
                        Double.class)
                .isEqualTo(expected);
    }

    /** Waits for a condition, and fails if it does not come. */
    static void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).isLessThan(3000);
            Thread.sleep(20);
        }
    }

    /** Whether some thread of this JVM is inside a solve. */
    static boolean isSolving() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().startsWith("dev.chancery.internal.solver."));
    }
}
