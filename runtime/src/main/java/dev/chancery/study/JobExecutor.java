package dev.chancery.study;

import dev.chancery.internal.study.LocalExecutor;
import java.io.Serializable;
import java.util.List;

/** Runs the jobs of a validation or a sweep: in this JVM, or through an adapter to a cluster engine. */
public interface JobExecutor {
    /** Runs every job, in any order and place, and returns the results in the order of the jobs. */
    <T extends Serializable> List<T> runAll(List<? extends Job<T>> jobs);

    /** How many jobs it runs at once. Work that gains from staying together is split no further than this. */
    int parallelism();

    /** An executor with this many threads, which live only while there are jobs. */
    static JobExecutor threads(int count) {
        return new LocalExecutor(count);
    }
}
