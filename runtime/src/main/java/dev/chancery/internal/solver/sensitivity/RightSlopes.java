package dev.chancery.internal.solver.sensitivity;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Lp;
import java.util.BitSet;
import java.util.Random;

/**
 * Finds the slope of a program's least cost as each shift rises from 0. Reading the reduced cost a small step to the right
 * gives it, but takes a solve for each shift. So the shifts are first moved all at once, by random amounts r, to either
 * side. The multipliers there maximise and minimise r * y over all that are optimal at 0; if they agree on the shifts that
 * moved, then those multipliers are unique, but for a coincidence of probability 0.
 */
final class RightSlopes {
    /** In scaled units: well above the solver's tolerances, and well below the size of a row. */
    private static final double STEP = 2e-5;

    private static final int MOST_ROUNDS = 8;

    private final HeldProgram program;
    private final boolean[] loosens;
    private final Taker taker;
    private final int count;
    private final Random random = new Random(1);
    private double[] atZero = {};

    /** Takes the slopes as they are found. */
    interface Taker {
        void take(int shift, double slope);
    }

    RightSlopes(HeldProgram program, boolean[] loosens, Taker taker) {
        this.program = program;
        this.loosens = loosens;
        this.taker = taker;
        count = loosens.length;
    }

    void find() {
        if (program.solve() != Lp.Status.OPTIMAL) {
            return;
        }
        atZero = Vectors.of(count, program::reducedCost);
        BitSet open = new BitSet();
        for (int k = 0; k < count; k++) {
            // The slope to the right is at least any multiplier, and easing a row never costs.
            if (loosens[k] && atZero[k] == 0) {
                taker.take(k, 0);
            } else {
                open.set(k);
            }
        }
        BitSet unique = open.cardinality() > 2 ? uniqueAmong(open) : new BitSet();
        unique.stream().forEach(k -> taker.take(k, atZero[k]));
        open.andNot(unique);
        program.setShifts(new double[count], new double[count], new double[count]);
        for (int k = open.nextSetBit(0); k >= 0; k = open.nextSetBit(k + 1)) {
            program.setShift(k, STEP);
            Lp.Status status = program.solve();
            if (status == Lp.Status.OPTIMAL) {
                taker.take(k, program.reducedCost(k));
            } else if (status == Lp.Status.INFEASIBLE) {
                taker.take(k, Double.POSITIVE_INFINITY);
            }
            program.setShift(k, 0);
        }
    }

    private BitSet uniqueAmong(BitSet candidates) {
        BitSet steady = (BitSet) candidates.clone();
        for (int round = 0; round < MOST_ROUNDS && !steady.isEmpty(); round++) {
            int before = steady.cardinality();
            double[] steps = Vectors.of(count, k -> steady.get(k) ? STEP * (1 + random.nextDouble()) : 0);
            if (!keepSteady(steady, steps, 1) || !keepSteady(steady, steps, -1)) {
                break;
            }
            if (steady.cardinality() == before) {
                return steady;
            }
        }
        return new BitSet();
    }

    /**
     * Takes out the shifts whose multiplier changes with these steps. A step may be impossible, so it is not forced, but
     * rewarded by more than its multiplier. Returns false if the solve failed.
     */
    private boolean keepSteady(BitSet steady, double[] steps, int direction) {
        double[] ends = Vectors.scaled(direction, steps);
        double[] costs = Vectors.of(count, k -> steps[k] == 0 ? 0 : -atZero[k] - direction * (1 + Math.abs(atZero[k])));
        program.setShifts(direction > 0 ? new double[count] : ends, direction > 0 ? ends : new double[count], costs);
        if (program.solve() != Lp.Status.OPTIMAL) {
            return false;
        }
        for (int k = steady.nextSetBit(0); k >= 0; k = steady.nextSetBit(k + 1)) {
            double change = program.reducedCost(k) - costs[k] - atZero[k];
            steady.set(k, Math.abs(change) <= 1e-9 + 1e-7 * Math.abs(atZero[k]));
        }
        return true;
    }
}
