package dev.chancery.dsl.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nested loops, outermost first, and a filter on the innermost. A range may use the names of the loops outside it.
 * Without bindings it stands for a single, unindexed thing.
 */
public record Domain(List<Binding> bindings, @Nullable Condition where) {
    public static final Domain SCALAR = new Domain(List.of(), null);

    public Domain {
        bindings = List.copyOf(bindings);
    }
}
