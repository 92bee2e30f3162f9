package dev.chancery.internal.model;

import dev.chancery.Name;
import org.jspecify.annotations.Nullable;

/**
 * Something that an expression can refer to: a decision, a recourse decision, or a function of other columns.
 *
 * @param varies whether it has a value for each scenario, as recourse decisions do
 * @param atom what defines it, or null for a decision
 * @param unit what a value of 1 is in the author's terms
 */
public record Column(
        Name name,
        double lower,
        double upper,
        boolean integer,
        boolean varies,
        @Nullable Atom atom,
        double unit) {
    public Column(Name name, double lower, double upper, boolean integer, boolean varies, @Nullable Atom atom) {
        this(name, lower, upper, integer, varies, atom, 1);
    }

    public static Column free(Name name, boolean varies, @Nullable Atom atom) {
        return new Column(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, varies, atom);
    }

    /** A decision like this column, but between these bounds and defined by nothing. */
    public Column between(double least, double most) {
        return new Column(name, least, most, integer, varies, null, unit);
    }

    Column named(Name other) {
        return new Column(other, lower, upper, integer, varies, atom, unit);
    }

    /** Whether it is a decision, or an affine function of decisions. */
    public boolean isAffine() {
        return atom == null || (atom instanceof Atom.Mean mean && mean.affine());
    }

    public boolean isFirstStage() {
        return atom == null && !varies;
    }

    public boolean isRecourse() {
        return atom == null && varies;
    }

    public boolean isBinary() {
        return integer && lower >= 0 && upper <= 1;
    }
}
