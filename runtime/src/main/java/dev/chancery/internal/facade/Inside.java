package dev.chancery.internal.facade;

import dev.chancery.internal.model.Draft;
import dev.chancery.internal.model.Specification;

/** Opens a {@link Facade}, for the public packages and the command. */
public final class Inside {
    private Inside() {}

    public static <T> T of(Facade<T> facade) {
        return facade.content;
    }

    public static Specification specification(Facade<Draft> model) {
        return model.content.specification();
    }
}
