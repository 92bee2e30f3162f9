package dev.chancery.internal.solver.recourse;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Pace;
import dev.chancery.scip.internal.Scip;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Solves a small linear program in whole numbers, by branching on the program itself. SCIP, which takes far longer to
 * start, is left for those on which that does not end soon.
 */
public final class WholeSearch {
    private static final double WHOLE = 1e-9;
    private static final int MOST_NODES = 200;

    private final Lp lp;
    private final IntPredicate integer;
    private final Pace pace;
    private final double[] costs;
    private int nodes;
    private double @Nullable [] best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private boolean bounded = true;

    /** What {@link #solve} and {@link #wasBounded} say. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Outcome(double @Nullable [] values, boolean bounded) {}

    public WholeSearch(Lp lp, IntPredicate integer, Pace pace) {
        this.lp = lp;
        this.integer = integer;
        this.pace = pace;
        costs = lp.costs();
    }

    /** The cheapest values, or null if there are none. Once it must stop, its answer means nothing. */
    public double @Nullable [] solve() {
        return branch() ? best : pace.mustStop() ? null : solveWithScip(true);
    }

    /** Whether the values were the cheapest; if the cost has no floor, any that hold are returned. */
    public boolean wasBounded() {
        return bounded;
    }

    Outcome outcome() {
        return new Outcome(solve(), bounded);
    }

    /** Searches depth first, the nearer whole number first; false if the search was given up. */
    private boolean branch() {
        Lp.Status status = ++nodes > MOST_NODES ? Lp.Status.FAILED : lp.solve();
        if (status != Lp.Status.OPTIMAL) {
            return status == Lp.Status.INFEASIBLE;
        }
        double least = lp.proof().bound();
        if (least + WHOLE * (1 + Math.abs(least)) >= bestCost) {
            return true;
        }
        double[] values = lp.values();
        for (int j = 0; j < values.length; j++) {
            double value = Math.max(lp.lower(j), Math.min(lp.upper(j), values[j]));
            if (integer.test(j) && Math.abs(value - Math.rint(value)) > WHOLE) {
                boolean up = Math.rint(value) > value;
                return branch(j, value, up) && branch(j, value, !up);
            }
        }
        best = snapped(values);
        bestCost = Vectors.dot(costs, best);
        return true;
    }

    private boolean branch(int column, double value, boolean up) {
        double lower = lp.lower(column);
        double upper = lp.upper(column);
        lp.setBounds(column, up ? Math.ceil(value) : lower, up ? upper : Math.floor(value));
        boolean finished = branch();
        lp.setBounds(column, lower, upper);
        return finished;
    }

    private double @Nullable [] solveWithScip(boolean withCosts) {
        try (Scip scip = new Scip(false)) {
            scip.set("numerics/feastol", WHOLE);
            for (int j = 0; j < costs.length; j++) {
                scip.addColumn("y" + j, lp.lower(j), lp.upper(j), withCosts ? costs[j] : 0, integer.test(j));
            }
            lp.copyRowsTo(scip);
            if (best != null) {
                scip.addStart(best);
            }
            Scip.Outcome outcome = scip.solve(pace);
            if (outcome == Scip.Outcome.OPTIMAL) {
                bounded = withCosts;
                return snapped(Objects.requireNonNull(scip.best()));
            }
            return outcome != Scip.Outcome.INFEASIBLE && withCosts ? solveWithScip(false) : null;
        }
    }

    private double[] snapped(double[] values) {
        return Vectors.of(values.length, j -> {
            double value = Math.max(lp.lower(j), Math.min(lp.upper(j), values[j]));
            return integer.test(j) ? Math.rint(value) : value;
        });
    }
}
