package dev.chancery;

/** A decision, created by a {@link Model}. */
public final class Variable extends Decision {
    Variable(Model owner, int position) {
        super(owner, position);
    }
}
