package dev.chancery.spark.internal;

import dev.chancery.ModelException;
import dev.chancery.internal.concurrent.Deadline;
import dev.chancery.internal.study.Limit;
import dev.chancery.internal.study.LimitedJob;
import dev.chancery.study.Job;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;
import scala.util.Try;

/** Runs tasks on Spark, and keeps those that have ended if the rest must be cancelled. */
public final class Cluster {
    private static final long POLL_NANOS = 20_000_000;

    /** Tasks stop at a time limit by themselves, and have this long to send what they have. */
    private static final double SECONDS_TO_REPORT = 3;

    private final JavaSparkContext context;

    public Cluster(SparkSession spark) {
        try {
            context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        } catch (UnsupportedOperationException e) {
            throw new ModelException(
                    "This session uses Spark Connect, which cannot run Chancery's tasks. Start a classic one, with spark-submit.",
                    e);
        }
    }

    /** Of the executors that are there now. */
    public int cores() {
        return context.defaultParallelism();
    }

    <T> Broadcast<Parcel<T>> share(T value) {
        return context.broadcast(new Parcel<>(value));
    }

    /**
     * The result of a step that runs Spark's own jobs, such as a shuffle. If the limit comes first there is none, and they are
     * cancelled.
     */
    <T> Optional<T> within(Limit limit, Supplier<T> step) {
        Deadline deadline = limit.deadline();
        String tag = "chancery-" + UUID.randomUUID();
        // Spark throws checked exceptions without declaring them; a Try hands them over as they are.
        Supplier<Optional<Try<T>>> tagged = () -> {
            context.addJobTag(tag);
            return Optional.of(Try.apply(step::get));
        };
        Supplier<Optional<Try<T>>> cancelled = () -> {
            context.cancelJobsWithTag(tag);
            return Optional.empty();
        };
        return deadline.mustStop()
                ? Optional.empty()
                : deadline.await(tagged, cancelled).map(Try::get);
    }

    /** One task for each job. */
    public <T extends Serializable> List<T> runAll(List<? extends Job<T>> jobs) {
        if (jobs.isEmpty()) {
            return List.of();
        }
        Limit limit =
                jobs.stream().allMatch(LimitedJob.class::isInstance) ? ((LimitedJob<?>) jobs.get(0)).limit() : null;
        Broadcast<Parcel<List<Job<T>>>> shared = share(List.copyOf(jobs));
        try {
            JavaRDD<TaskOutcome<T>> tasks = context.parallelize(
                            IntStream.range(0, jobs.size()).boxed().collect(Collectors.toCollection(ArrayList::new)),
                            jobs.size())
                    .map(k -> TaskOutcome.of(() -> {
                        Job<T> job = shared.value().open().get(k);
                        return TaskThread.run(job::run);
                    }));
            List<Optional<T>> ended = run(tasks, limit);
            return IntStream.range(0, jobs.size())
                    .mapToObj(k -> ended.get(k).orElseGet(() -> ((LimitedJob<T>) jobs.get(k)).unreached()))
                    .toList();
        } finally {
            shared.unpersist(false);
        }
    }

    /**
     * The one outcome of each partition, or none where the limit came first. Spark reports a partition once, however often it is
     * tried, so nothing is counted twice. Without a limit an interruption is passed on, and ends in an exception.
     */
    <T> List<Optional<T>> run(JavaRDD<TaskOutcome<T>> tasks, @Nullable Limit limit) {
        Deadline deadline = limit == null ? new Deadline(Double.POSITIVE_INFINITY, () -> false) : limit.deadline();
        int count = tasks.getNumPartitions();
        AtomicReferenceArray<TaskOutcome<T>> outcomes = new AtomicReferenceArray<>(count);
        AtomicBoolean faulty = new AtomicBoolean();
        Thread caller = Thread.currentThread();
        if (!deadline.mustStop()) {
            FutureAction<BoxedUnit> job = context.sc()
                    .submitJob(
                            tasks.rdd(),
                            new Only<TaskOutcome<T>>(),
                            CollectionConverters.asScala(IntStream.range(0, count)
                                            .<Object>mapToObj(k -> k)
                                            .toList())
                                    .toSeq(),
                            (partition, outcome) -> {
                                outcomes.set((Integer) partition, outcome);
                                faulty.compareAndSet(false, outcome.isFault());
                                LockSupport.unpark(caller);
                                return BoxedUnit.UNIT;
                            },
                            () -> BoxedUnit.UNIT);
            while (!job.isCompleted()
                    && !faulty.get()
                    && !(deadline.mustStop() && deadline.wasCutShort())
                    && !deadline.isLateBy(SECONDS_TO_REPORT)) {
                LockSupport.parkNanos(POLL_NANOS);
            }
            if (job.isCompleted()) {
                job.value().get().get(); // Throws what Spark failed with.
            } else {
                job.cancel();
            }
        }
        List<Optional<T>> results = IntStream.range(0, count)
                .mapToObj(k -> Optional.ofNullable(outcomes.get(k)).map(TaskOutcome::get))
                .toList();
        if (limit == null && results.stream().anyMatch(Optional::isEmpty)) {
            throw new CancellationException("The thread that waited for Spark was interrupted.");
        }
        return results;
    }

    /** Takes a partition's one element. */
    private static final class Only<T> extends AbstractFunction1<scala.collection.Iterator<T>, T>
            implements Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public T apply(scala.collection.Iterator<T> elements) {
            return elements.next();
        }
    }
}
