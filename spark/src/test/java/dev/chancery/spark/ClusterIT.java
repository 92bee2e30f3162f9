package dev.chancery.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.data.DataSource;
import dev.chancery.study.Study;
import dev.chancery.study.Validation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.spi.ToolProvider;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two executors in JVMs of their own, on the loopback address. All that they have of Chancery and SCIP is in the jar that Spark sends. */
@Timeout(300)
class ClusterIT {
    private static List<ProcessHandle> executors() {
        return ProcessHandle.current()
                .descendants()
                .filter(process -> process.info().commandLine().orElse("").contains("CoarseGrainedExecutorBackend"))
                .toList();
    }

    @Test
    void anExecutorThatIsKilledMidJobChangesNothing(@TempDir Path folder) throws Exception {
        Files.writeString(Path.of(System.getenv("SPARK_HOME"), "RELEASE"), "");
        Path models = folder.resolve("models.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", models.toString(), "-C", "target/test-classes", ".");
        // A file where the cache's folder should be: these executors have no home to unpack SCIP in.
        Path noCache = Files.createFile(folder.resolve("no-cache"));
        try (SparkSession spark = Fixtures.builder("local-cluster[2,1,1024]")
                .config("spark.jars", System.getProperty("submit.jar") + "," + models)
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .config("spark.executorEnv.CHANCERY_CACHE", noCache.toString())
                .config("spark.default.parallelism", 2)
                .config("spark.scheduler.minRegisteredResourcesRatio", 1)
                .config("spark.shuffle.io.maxRetries", 0)
                .getOrCreate()) {
            Dataset<Row> demands = Fixtures.longDemands(spark, 40_000);
            Validation local = Fixtures.local(Shop::definition, demands, folder).validate(Fixtures.SHOP_PLAN);
            Fixtures.await(() -> spark.sparkContext().statusTracker().getExecutorInfos().length == 3);
            Killer killer = new Killer();
            spark.sparkContext().addSparkListener(killer);

            Fixtures.assertSame(Fixtures.SHOP.validate(SparkTable.of("sales", demands), Fixtures.SHOP_PLAN), local);
            spark.sparkContext().listenerBus().waitUntilEmpty();
            assertThat(killer.lostTasks).hasPositiveValue();

            Study kiosk = Study.of(Kiosk::definition, DataSource::empty);
            assertThat(kiosk.withExecutor(SparkExecutor.of(spark)).replicate(4).optimum())
                    .isEqualTo(kiosk.replicate(4).optimum());
        }
    }

    /** Kills an executor when two of the eight tasks that test scenarios have ended, so that finished work and shuffled rows go with it. */
    private static final class Killer extends SparkListener {
        final AtomicInteger lostTasks = new AtomicInteger();
        private final AtomicInteger tallies = new AtomicInteger();

        @Override
        public void onTaskEnd(SparkListenerTaskEnd task) {
            if (task.reason() instanceof ExecutorLostFailure) {
                lostTasks.incrementAndGet();
            } else if (task.taskInfo().successful()
                    && task.taskMetrics().shuffleReadMetrics().recordsRead() > 1000
                    && tallies.incrementAndGet() == 2) {
                executors().get(0).destroyForcibly();
            }
        }
    }
}
