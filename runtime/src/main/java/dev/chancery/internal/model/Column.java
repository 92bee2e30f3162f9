package dev.chancery.internal.model;

import dev.chancery.Name;
import org.jspecify.annotations.Nullable;

/**
 * Something that an expression can refer to: a decision, a recourse decision, or a function of other columns.
 *
 * @param varies whether it has a value for each scenario, as recourse decisions do
 * @param atom what defines it, or null for a decision
 */
public record Column(
        Name name,
        double lower,
        double upper,
        boolean integer,
        boolean varies,
        @Nullable Atom atom) {
    public static Column free(Name name, boolean varies, @Nullable Atom atom) {
        return new Column(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, varies, atom);
    }

    public boolean isFirstStage() {
        return atom == null && !varies;
    }

    public boolean isRecourse() {
        return atom == null && varies;
    }
}
