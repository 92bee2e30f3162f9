package dev.chancery.support;

import dev.chancery.Result;
import dev.chancery.Status;

/**
 * What the solutions of all generated classes share. Without {@linkplain #hasSolution() a plan}, asking for a value
 * throws an {@link IllegalStateException}.
 */
@ForGeneratedCode
public abstract class TypedSolution {
    private final Result result;

    /** Wraps a result. */
    protected TypedSolution(Result result) {
        this.result = result;
    }

    /** The untyped result, with the method that ran, its cuts, nodes and time. */
    public final Result result() {
        return result;
    }

    /** How the solve ended. */
    public final Status status() {
        return result.status();
    }

    /** Whether there is a plan to read. */
    public final boolean hasSolution() {
        return result.hasSolution();
    }

    /** The plan's objective value. */
    public final double objective() {
        return result.objective();
    }

    /** The value that no plan can beat; infinite when none is known. */
    public final double bound() {
        return result.bound();
    }

    /** The distance between objective and bound, as a fraction of the objective. */
    public final double gap() {
        return result.gap();
    }

    @Override
    public final String toString() {
        return result.toString();
    }
}
