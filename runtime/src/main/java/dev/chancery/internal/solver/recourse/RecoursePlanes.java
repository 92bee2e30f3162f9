package dev.chancery.internal.solver.recourse;

import dev.chancery.internal.solver.problem.Arc;
import dev.chancery.scip.internal.Lp;
import java.util.List;
import java.util.function.Supplier;

/** Planes below the squares of a scenario's program. They hold in every scenario, and so serve the next ones too. */
final class RecoursePlanes {
    private static final int MOST_ROUNDS = 80;
    private static final int MOST_PER_ARC = 40;
    private static final double FIRST_SLOPE = 16;
    private static final double STEEPEST = 1e6;

    private final Lp lp;
    private final List<Arc> arcs;
    private final int ownRows;
    private double slope = FIRST_SLOPE;

    /** The program has its own rows already. */
    RecoursePlanes(Lp lp, List<Arc> arcs) {
        this.lp = lp;
        this.arcs = arcs;
        ownRows = lp.rows();
        enclose();
    }

    private void enclose() {
        for (Arc arc : arcs) {
            arc.tangent(slope).addTo(lp);
            arc.tangent(-slope).addTo(lp);
        }
    }

    /** Repeats a search until its answer needs no more planes, and returns the last. */
    WholeSearch.Outcome refine(Supplier<WholeSearch.Outcome> search) {
        if (lp.rows() > ownRows + MOST_PER_ARC * arcs.size()) {
            lp.deleteRows(ownRows, lp.rows() - 1);
            enclose();
        }
        for (int round = 1; ; round++) {
            WholeSearch.Outcome outcome = search.get();
            double[] values = outcome.values();
            if (values == null || arcs.isEmpty() || round == MOST_ROUNDS) {
                return outcome;
            }
            if (!outcome.bounded() && slope < STEEPEST) {
                slope *= FIRST_SLOPE;
                enclose();
            } else if (!cut(values)) {
                return outcome;
            }
        }
    }

    private boolean cut(double[] values) {
        int before = lp.rows();
        for (Arc arc : arcs) {
            double base = arc.base().at(values);
            if (base * base - values[arc.share()] > 2e-8 + 2e-10 * base * base) {
                arc.tangent(Math.max(-STEEPEST, Math.min(STEEPEST, base))).addTo(lp);
            }
        }
        return lp.rows() > before;
    }
}
