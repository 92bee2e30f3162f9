package dev.chancery;

import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;

/** A decision, created by a {@link Model}. */
public final class Variable extends Expression {
    final int position;
    private final Column column;

    Variable(Model owner, int position, Column column) {
        super(owner, Linear.ofColumn(position));
        this.position = position;
        this.column = column;
    }

    /** Its name. */
    public Name name() {
        return column.name();
    }

    /** Whether it takes whole values only. */
    public boolean isInteger() {
        return column.integer();
    }

    @Override
    public String toString() {
        return name().toString();
    }
}
