package dev.chancery;

import java.util.Locale;

/** How the chance constraints are turned into something that can be solved. */
public enum Method {
    /** Chooses from the structure of the model. */
    AUTO,
    /** The textbook baseline: one binary a scenario, each M from the variables' bounds, SCIP's defaults. */
    BIG_M,
    /** One binary a scenario, with M tightened by quantiles, or the chain formulation for random right sides. */
    TIGHTENED,
    /** For binary decisions: a SCIP constraint handler with no variable for any scenario. */
    SCENARIO_FREE,
    /** Branches on the decisions' ranges and on scenarios, over a small dense linear program; for few variables. */
    BOX_SEARCH,
    /** For two-stage models: branch and cut over the first stage, with a linear program for each scenario. */
    DECOMPOSITION,
    /** For two-stage models: one program with a copy of the recourse decisions for each scenario. */
    DETERMINISTIC_EQUIVALENT,
    /** The big-M-free formulation (21) of Ahmed et al., by Benders branch and cut. */
    NONANTICIPATIVE,
    /** Their formulation (25), which also splits the cost; by Benders branch and cut. */
    QUANTILE_DUAL,
    /** Their mixed-integer conic form (27). */
    CONIC,
    /** For binary models: solves groups of scenarios alone, and excludes the points found (their algorithm 2). */
    SCENARIO_DECOMPOSITION,
    /** Replaces each chance constraint by a convex limit on its CVaR: quick and safe, but neither optimal nor a proof. */
    CVAR,
    /** Finds a good plan and a bound, and does not go on to a proof. */
    HEURISTIC,
    /** Küçükyavuz's extended formulation for random right sides; {@link #TIGHTENED} for other rows, or if too large. */
    EXTENDED;

    /** The name on the command line, such as {@code big-m}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
