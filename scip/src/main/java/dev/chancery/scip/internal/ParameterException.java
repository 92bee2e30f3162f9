package dev.chancery.scip.internal;

/** A parameter that SCIP does not have, or a value that it does not take. The message gives the remedy. */
public final class ParameterException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ParameterException(String message) {
        super(message);
    }
}
