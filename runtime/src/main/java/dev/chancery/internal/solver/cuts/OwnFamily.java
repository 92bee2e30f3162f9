package dev.chancery.internal.solver.cuts;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutFamily;

/** A family that comes with Chancery. Unlike a plugin it sees the scaled numbers, as its tolerances assume. */
public abstract class OwnFamily implements CutFamily {
    /** Where it runs unless the user names the families. */
    protected enum Use {
        ALWAYS,
        WITHOUT_DROPS,
        ON_REQUEST
    }

    private final String name;
    private final Use use;

    protected OwnFamily(String name, Use use) {
        this.name = name;
        this.use = use;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isDefault(ChanceView chance) {
        return use == Use.ALWAYS || (use == Use.WITHOUT_DROPS && !chance.hasDropVariables());
    }
}
