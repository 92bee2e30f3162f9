package dev.chancery.internal.input.text;

import dev.chancery.internal.provenance.Provenance;

/** A provenance while it is being written, with the columns and options that are still unaccounted for. */
public final class Ledger extends Provenance {
    public final Leftovers leftovers = new Leftovers();

    /** Whether the scenarios are some of a table's, so that they have no numbers and their probabilities no total. */
    public boolean isPart;

    /** Takes over what another has on the data as a whole. */
    public Ledger adopt(Ledger other) {
        leftovers.adopt(other.leftovers);
        adoptNotes(other);
        return this;
    }
}
