package dev.chancery;

/** Why a solve ended when it did. */
public enum StopReason {
    /** Nothing was left to do: the status is optimal, infeasible or unbounded. */
    PROVED,
    /** The time ran out. */
    TIME_LIMIT,
    /** It was cancelled, or its thread was interrupted. */
    CANCELLED,
    /** One of the limits that the options set on SCIP was reached. */
    SOLVER_LIMIT,
    /** The method that was asked for looks for a plan, and proves nothing. */
    METHOD,
    /** The model's numbers differ too much in size to prove more. The notes say where. */
    NUMERICS
}
