package dev.chancery.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.Cancellation;
import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.data.DataException;
import dev.chancery.data.DataSource;
import dev.chancery.study.Frontier;
import dev.chancery.study.Guarantee;
import dev.chancery.study.Job;
import dev.chancery.study.Replications;
import dev.chancery.study.Study;
import dev.chancery.study.Validation;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SparkExecutorTest {
    private static final AtomicInteger BUILDS_IN_TASKS = new AtomicInteger();

    private final SparkSession spark = Fixtures.local();
    private final SparkExecutor executor = SparkExecutor.of(spark);
    private final Study kiosk =
            Study.of(Kiosk::definition, () -> DataSource.empty().withSamples(300));

    @Test
    void everyStudyEqualsTheLocalOneAtAnyParallelism() {
        Validation validation = kiosk.validate(Fixtures.KIOSK_PLAN);
        Guarantee guarantee = kiosk.guarantee(0.99);
        Replications replications = kiosk.replicate(6);
        List<String> risks = List.of("0.2", "0.01", "0.1", "0.05");
        for (int tasks : new int[] {1, 3}) {
            Study there = kiosk.withExecutor(executor.withParallelism(tasks));
            assertThat(there.validate(Fixtures.KIOSK_PLAN).toJson()).isEqualTo(validation.toJson());
            assertThat(there.guarantee(0.99).validation()).isEqualTo(guarantee.validation());
            assertThat(there.replicate(6).optimum()).isEqualTo(replications.optimum());
            assertThat(there.frontier("risk", risks).toCsv())
                    .isEqualTo(kiosk.frontier("risk", risks).toCsv());
        }
        assertThat(executor.parallelism()).isEqualTo(2);
    }

    @Test
    void aRetriedTaskCountsOnce() {
        BUILDS_IN_TASKS.set(0);
        // The 100,000 draws are four chunks, each far larger than the driver's probe.
        Study flaky = Study.of(
                () -> data -> {
                    Model model = Kiosk.definition().build(data);
                    if (model.scenarios().count() > 1000 && BUILDS_IN_TASKS.incrementAndGet() == 2) {
                        throw new IllegalStateException("a passing fault");
                    }
                    return model;
                },
                DataSource::empty);
        Validation validation = flaky.withExecutor(executor).validate(Fixtures.KIOSK_PLAN);
        assertThat(BUILDS_IN_TASKS).hasValue(5);
        assertThat(validation).isEqualTo(kiosk.validate(Fixtures.KIOSK_PLAN));
    }

    @Test
    void aFaultInTheDataComesBackAsItIsAndIsNotRetried() {
        BUILDS_IN_TASKS.set(0);
        Job<Integer> faulty = () -> {
            BUILDS_IN_TASKS.incrementAndGet();
            throw new DataException("sales.csv:3:1: this is no number.");
        };
        assertThatThrownBy(() -> executor.runAll(List.of(faulty)))
                .isInstanceOf(DataException.class)
                .hasMessage("sales.csv:3:1: this is no number.");
        assertThat(BUILDS_IN_TASKS).hasValue(1);
    }

    @Test
    void whatCannotTravelIsNamed() {
        DataSource data = DataSource.empty();
        assertThatThrownBy(() -> Study.of(Kiosk::definition, () -> data)
                        .withExecutor(executor)
                        .validate(Fixtures.KIOSK_PLAN))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll("dev.chancery.data.DataSource", "inside the lambda");
    }

    private Frontier endless(SolveOptions options) {
        return Study.of(Endless::definition, () -> DataSource.of(Map.of("size", Collections.nCopies(500, 10))))
                .withExecutor(executor)
                .frontier("risk", List.of("0.2", "0.25"), options);
    }

    @Test
    void cancellingSparksJobStopsItsSolves() throws InterruptedException {
        CompletableFuture<Frontier> running = CompletableFuture.supplyAsync(() -> {
            spark.sparkContext().setJobGroup("endless", "", false);
            try {
                return endless(SolveOptions.defaults());
            } finally {
                spark.sparkContext().clearJobGroup();
            }
        });
        Fixtures.await(Fixtures::isSolving);
        spark.sparkContext().cancelJobGroup("endless");
        assertThatThrownBy(running::join).hasMessageContaining("cancelled");
        Fixtures.await(() -> !Fixtures.isSolving());
    }

    @Test
    void aCancellationStopsTheSolvesAndReturns() throws InterruptedException {
        Cancellation signal = new Cancellation();
        CompletableFuture<Frontier> running = CompletableFuture.supplyAsync(
                () -> endless(SolveOptions.defaults().withCancellation(signal)));
        Fixtures.await(Fixtures::isSolving);
        signal.cancel();
        assertThat(running.join().points()).hasSize(2).allMatch(point -> point.status() == Status.UNKNOWN);
        Fixtures.await(() -> !Fixtures.isSolving());
    }

    @Test
    void atATimeLimitTheTasksSendWhatTheyHave() {
        assertThat(endless(SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(3)))
                        .points())
                .allMatch(point -> point.status() == Status.FEASIBLE);
    }
}
