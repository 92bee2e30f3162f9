package dev.chancery.support;

import dev.chancery.ModelException;

/** A fault whose message already starts with its place in the model. */
final class PlacedException extends ModelException {
    private static final long serialVersionUID = 1L;

    PlacedException(String message) {
        super(message);
    }
}
