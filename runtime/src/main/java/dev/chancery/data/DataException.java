package dev.chancery.data;

import dev.chancery.ModelException;

/** A fault in the data rather than the model. Its message starts with the place in the data, where there is one. */
public final class DataException extends ModelException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that names the place, the cause and the remedy. */
    public DataException(String message) {
        super(message);
    }
}
