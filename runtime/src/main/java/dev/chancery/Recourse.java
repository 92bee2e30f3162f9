package dev.chancery;

/** A decision made once the scenario is known, so it has a value in each; created by a {@link Model}. */
public final class Recourse extends Decision {
    Recourse(Model owner, int position) {
        super(owner, position);
    }
}
