package dev.chancery.internal.study;

import dev.chancery.study.Job;
import java.io.Serializable;

/**
 * A job that ends at a limit. A cancellation does not leave its JVM, so an executor that sends the job elsewhere watches the
 * limit itself.
 *
 * @param <T> its result
 */
public interface LimitedJob<T extends Serializable> extends Job<T> {
    Limit limit();

    /** Its result if it is stopped before it has any. */
    T unreached();
}
