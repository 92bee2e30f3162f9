package dev.chancery;

import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;

/** What a {@link Variable} and a {@link Recourse} share. */
abstract sealed class Decision extends Expression permits Variable, Recourse {
    final int position;
    final Column column;

    Decision(Model owner, int position, Column column) {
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
