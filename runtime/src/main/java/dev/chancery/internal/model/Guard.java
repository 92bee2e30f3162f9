package dev.chancery.internal.model;

/** The condition that a binary column is 1, or that it is 0. */
public record Guard(int column, boolean value) {
    /** 0 where the condition holds, and 1 where it does not. */
    public Linear off() {
        Linear binary = Linear.ofColumn(column);
        return value ? Linear.of(Coefficient.ONE).plus(-1, binary) : binary;
    }

    public boolean holdsAt(double binary) {
        return (binary > 0.5) == value;
    }
}
