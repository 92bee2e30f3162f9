package dev.chancery;

/** A fault inside Chancery or SCIP, as opposed to one in the user's model. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a description of the fault. */
    public SolverException(String message) {
        super(message);
    }

    /** Creates the exception with a description of the fault and what caused it. */
    public SolverException(String message, Throwable cause) {
        super(message, cause);
    }
}
