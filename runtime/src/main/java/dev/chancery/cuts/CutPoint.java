package dev.chancery.cuts;

/** The solution of a relaxation. Its arrays belong to the solver: read them, but neither change nor keep them. */
public interface CutPoint {
    /** The value of each variable: as many as {@link ChanceView#variables()} says. */
    double[] values();

    /** The value, in 0..1, of each scenario's drop variable; all zero where the formulation has none. */
    double[] dropped();

    /** The depth of the search node; 0 at the root. */
    int depth();
}
