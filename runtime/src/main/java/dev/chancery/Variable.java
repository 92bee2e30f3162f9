package dev.chancery;

import dev.chancery.internal.model.Column;

/** A decision, created by a {@link Model}. */
public final class Variable extends Decision {
    Variable(Model owner, int position, Column column) {
        super(owner, position, column);
    }
}
