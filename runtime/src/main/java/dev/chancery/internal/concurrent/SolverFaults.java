package dev.chancery.internal.concurrent;

import dev.chancery.ModelException;
import dev.chancery.SolverException;
import dev.chancery.scip.internal.ParameterException;
import dev.chancery.scip.internal.ScipException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Hands a fault from one thread to another, and the binding's faults to users as exceptions that they know. */
public final class SolverFaults {
    private SolverFaults() {}

    /** The result of a task that is done, or what it threw. */
    public static <T> T resultOf(Future<T> done) {
        try {
            return done.get();
        } catch (ExecutionException | InterruptedException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? of(fault) : new IllegalStateException(e);
        }
    }

    public static RuntimeException of(RuntimeException fault) {
        String message = String.valueOf(fault.getMessage());
        return fault instanceof ScipException
                ? new SolverException(message, fault)
                : fault instanceof ParameterException ? new ModelException(message, fault) : fault;
    }
}
