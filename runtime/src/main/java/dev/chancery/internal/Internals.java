package dev.chancery.internal;

import dev.chancery.Model;
import dev.chancery.internal.model.Specification;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives the internal packages what a {@link Model} keeps from its users. */
public final class Internals {
    private static volatile @Nullable Function<Model, Specification> specifications;

    private Internals() {}

    /** Called as the class Model is initialised, which is before any model exists. */
    public static void provide(Function<Model, Specification> access) {
        specifications = access;
    }

    public static Specification specification(Model model) {
        return Objects.requireNonNull(specifications).apply(model);
    }
}
