package dev.chancery.spark;

import dev.chancery.ModelException;
import dev.chancery.spark.internal.Cluster;
import dev.chancery.study.Job;
import dev.chancery.study.JobExecutor;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/**
 * Runs each job of a study as a task of Spark.
 *
 * <pre>{@code
 * Validation validation = study.withExecutor(SparkExecutor.of(spark)).validate(plan);
 * }</pre>
 */
public final class SparkExecutor implements JobExecutor {
    private final Cluster cluster;

    /** 0 leaves it to Spark. */
    private final int parallelism;

    private SparkExecutor(Cluster cluster, int parallelism) {
        this.cluster = cluster;
        this.parallelism = parallelism;
    }

    /** An executor with the session's default parallelism, which is its number of cores. */
    public static SparkExecutor of(SparkSession spark) {
        return new SparkExecutor(new Cluster(spark), 0);
    }

    /** A copy that splits work for so many tasks at once, for a cluster that grows with its load. */
    public SparkExecutor withParallelism(int tasks) {
        if (tasks < 1) {
            throw new ModelException("The parallelism is " + tasks + ". Give 1 or more.");
        }
        return new SparkExecutor(cluster, tasks);
    }

    @Override
    public <T extends Serializable> List<T> runAll(List<? extends Job<T>> jobs) {
        return cluster.runAll(jobs);
    }

    @Override
    public int parallelism() {
        return parallelism > 0 ? parallelism : cluster.cores();
    }

    @Override
    public String toString() {
        return "an executor on Spark";
    }
}
