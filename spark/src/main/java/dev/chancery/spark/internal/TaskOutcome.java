package dev.chancery.spark.internal;

import dev.chancery.ModelException;
import dev.chancery.SolverException;
import dev.chancery.data.DataException;
import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a task sends back. A fault in the model or its data is a result too: Spark would only meet it again in each retry, and
 * bury its message in a stack trace.
 *
 * @param <T> the result
 */
final class TaskOutcome<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    private enum Fault {
        DATA,
        MODEL,
        SOLVER
    }

    private final @Nullable Parcel<T> result;
    private final Fault fault;
    private final String message;

    private TaskOutcome(@Nullable Parcel<T> result, Fault fault, String message) {
        this.result = result;
        this.fault = fault;
        this.message = message;
    }

    static <T> TaskOutcome<T> of(Supplier<T> work) {
        try {
            return new TaskOutcome<>(new Parcel<>(work.get()), Fault.MODEL, "");
        } catch (ModelException | SolverException e) {
            Fault kind =
                    e instanceof DataException ? Fault.DATA : e instanceof ModelException ? Fault.MODEL : Fault.SOLVER;
            return new TaskOutcome<>(null, kind, String.valueOf(e.getMessage()));
        }
    }

    /** The result; or the fault, thrown as it would have been here. */
    T get() {
        if (result != null) {
            return result.open();
        }
        throw switch (fault) {
            case DATA -> new DataException(message);
            case MODEL -> new ModelException(message);
            case SOLVER -> new SolverException(message);
        };
    }

    boolean isFault() {
        return result == null;
    }
}
