package dev.chancery.scip.internal;

/**
 * A constraint that lives in Java: a SCIP constraint handler without constraints. It checks and enforces after
 * integrality and the linear constraints. An exception from any method stops the solve, which then throws it.
 */
public interface Handler {
    /** What a callback did. */
    enum Verdict {
        NOTHING,
        FEASIBLE,
        /** The solution is infeasible and SCIP should branch. */
        INFEASIBLE,
        /** The node holds no solution. */
        CUTOFF,
        /** A cut or a constraint was added. */
        SEPARATED,
        /** A bound was tightened. */
        REDUCED,

        /**
         * The node cannot be decided without its LP. SCIP asks without one only after that has failed, so the node is
         * split if it can be, and otherwise given up with its bound still open.
         */
        UNDECIDED
    }

    /** The columns, of so many, that the constraint depends on. They are locked both ways, against dual reductions. */
    default int[] columns(int count) {
        return Doubles.range(count);
    }

    /** Whether a candidate, given for all columns in an array that is reused, satisfies the constraint. */
    boolean check(double[] values);

    /** Accepts or resolves the node's integral solution: that of its LP, or without one, each column's best bound. */
    Verdict enforce(Node node, boolean hasLp);

    /** Cuts off the node's LP solution, which may be fractional. */
    default Verdict separate(Node node) {
        return Verdict.NOTHING;
    }

    /** Tightens the node's bounds before its LP. */
    default Verdict propagate(Node node) {
        return Verdict.NOTHING;
    }
}
