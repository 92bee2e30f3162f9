package dev.chancery;

/** How a solve ended. */
public enum Status {
    /** The plan is proved to be within the gap of the best. */
    OPTIMAL,
    /** The plan meets every constraint, but a better one may exist. */
    FEASIBLE,
    /** No plan meets the constraints. */
    INFEASIBLE,
    /** The objective improves without limit. */
    UNBOUNDED,
    /** The solve stopped before it found a plan. */
    UNKNOWN
}
