package dev.chancery.internal.facade;

import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Provenance;
import dev.chancery.internal.model.Draft;
import dev.chancery.internal.model.Specification;

/** Opens a {@link Facade}, for the public packages and the command. */
public final class Inside {
    private Inside() {}

    public static <T> T of(Facade<T> facade) {
        return facade.content;
    }

    /** What was read for the model that has these scenarios. */
    public static Ledger ledger(Facade<Provenance> scenarios) {
        return scenarios.content.ledger();
    }

    public static Specification specification(Facade<Draft> model) {
        return model.content.specification();
    }
}
