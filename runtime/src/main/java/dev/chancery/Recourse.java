package dev.chancery;

import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;

/** A decision made once the scenario is known, so it has a value in each; created by a {@link Model}. */
public final class Recourse extends Expression {
    final int position;
    private final Column column;

    Recourse(Model owner, int position, Column column) {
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
