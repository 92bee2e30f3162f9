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
    /** Keeps the scenarios out of the linear program, and enforces them by cuts and branching. */
    SCENARIO_FREE;

    /** The name on the command line, such as {@code big-m}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
