package dev.chancery;

import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Columns;
import dev.chancery.internal.model.Linear;

/** What a {@link Variable} and a {@link Recourse} share. */
abstract sealed class Decision extends Expression permits Variable, Recourse {
    final int position;
    private final Columns columns;

    Decision(Model owner, int position) {
        super(owner, Linear.ofColumn(position));
        this.position = position;
        columns = Inside.of(owner).columns;
    }

    private Column column() {
        return columns.list().get(position);
    }

    /** Its lower bound, which may be infinite. */
    public double lower() {
        return column().lower();
    }

    /** Its upper bound, which may be infinite. */
    public double upper() {
        return column().upper();
    }

    /** Its name. */
    public Name name() {
        return column().name();
    }

    /** Whether it takes whole values only. */
    public boolean isInteger() {
        return column().integer();
    }

    @Override
    public String toString() {
        return name().toString();
    }
}
