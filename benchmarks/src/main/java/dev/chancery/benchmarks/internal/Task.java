package dev.chancery.benchmarks.internal;

import java.util.List;
import java.util.Locale;

/** What is run on an instance: one of the solvers, or the measurement of root bounds. */
enum Task {
    DEFAULT,
    BIG_M,
    HIGHS,
    HIGHS_TIGHTENED,
    CP_SAT,
    ROOT;

    static final List<Task> SOLVERS = List.of(DEFAULT, BIG_M, HIGHS, HIGHS_TIGHTENED, CP_SAT);
    static final List<Task> PEERS = List.of(HIGHS, HIGHS_TIGHTENED, CP_SAT);

    /** The name on the command line, in the tables and in the results' folder. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
