package dev.chancery.scip.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Counts the work of a SCIP solve, and of the solves inside it, at their events. */
final class Meter {
    private static final long COPYING = 5000;
    private static final long INNER_ROUND = 12;
    private static final long EVENT = 200;
    private static final int STAGE_SOLVING = 9;

    Pace pace = () -> false;

    /** By instance: its pivots so far. */
    private final Map<Long, Long> pivots = new HashMap<>();

    private long owed;

    /** What a round of cuts at the root costs, in solves. */
    private long round = 80;

    private final Set<Long> inner = new HashSet<>();

    void separating(Scip.Setting setting) {
        round = switch (setting) {
            case DEFAULT, AGGRESSIVE -> 80;
            case FAST -> 10;
            case OFF -> 5;
        };
    }

    void begin(long scip) {
        pivots.remove(scip);
        inner.add(scip);
        owed += COPYING;
    }

    /** Besides its pivots, an event stands for a round of presolving, or for the work that surrounds a solve. */
    void account(long scip) {
        long work = owed;
        long terms = ProblemApi.SCIPgetNNZs(scip);
        owed = 0;
        if (PluginApi.SCIPgetStage(scip) == STAGE_SOLVING) {
            long total = ProblemApi.SCIPgetNLPIterations(scip) + ProblemApi.SCIPgetNStrongbranchLPIterations(scip);
            int rows = ProblemApi.SCIPgetNLPRows(scip);
            int columns = ProblemApi.SCIPgetNLPCols(scip);
            work += Effort.ofPivots(
                            total - Objects.requireNonNullElse(pivots.put(scip, total), 0L), rows, columns, terms)
                    + EVENT
                    + Effort.ofSolve(rows, columns, terms)
                            * (PluginApi.SCIPgetDepth(scip) > 0 ? 2 : inner.contains(scip) ? INNER_ROUND : round);
        } else {
            work += 200 + terms / 2;
        }
        pace.spend(work);
    }
}
