package dev.chancery.internal.input.text;

/** Links a model's scenarios to the ledger of the data that they came from; it is empty if they came from none. */
public final class Provenance {
    private Ledger ledger = new Ledger();

    public void set(Ledger filled) {
        ledger = filled;
    }

    public Ledger ledger() {
        return ledger;
    }
}
