package dev.chancery.scip.internal;

/** SCIP could not be loaded, or refused what it was given. */
public final class ScipException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ScipException(String message) {
        super(message);
    }

    ScipException(String message, Throwable cause) {
        super(message, cause);
    }
}
