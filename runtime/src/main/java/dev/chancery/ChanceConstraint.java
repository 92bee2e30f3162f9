package dev.chancery;

import dev.chancery.internal.model.Requirement;

/** Rows that must hold together with a given probability, created by a {@link Model}. */
public final class ChanceConstraint {
    final Model owner;
    final int position;
    private final Requirement requirement;

    ChanceConstraint(Model owner, int position, Requirement requirement) {
        this.owner = owner;
        this.position = position;
        this.requirement = requirement;
    }

    /** Its name. */
    public Name name() {
        return requirement.name();
    }

    /** The probability that it asks for. */
    public double level() {
        return requirement.level();
    }

    /** Whether it has rows that hold in the scenarios that it does not keep. */
    public boolean hasRecovery() {
        return !requirement.recovery().isEmpty();
    }

    @Override
    public String toString() {
        return name().toString();
    }
}
