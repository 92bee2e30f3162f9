package dev.chancery;

import dev.chancery.internal.model.Column;

/** A decision made once the scenario is known, so it has a value in each; created by a {@link Model}. */
public final class Recourse extends Decision {
    Recourse(Model owner, int position, Column column) {
        super(owner, position, column);
    }
}
