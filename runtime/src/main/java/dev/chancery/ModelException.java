package dev.chancery;

/** A fault in the model, its data or the options. The message names the place, the cause and the remedy. */
public class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message for the user. */
    public ModelException(String message) {
        super(message);
    }

    /** Creates the exception with a message for the user and what caused it. */
    public ModelException(String message, Throwable cause) {
        super(message, cause);
    }
}
