package dev.chancery.internal.provenance;

/** Lets a public object carry a {@link Provenance} without showing it to users. */
public abstract class Sourced {
    Provenance provenance = new Provenance();

    protected Sourced() {}
}
