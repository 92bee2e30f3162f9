package dev.chancery.internal.solver.strategy.box;

import java.util.Arrays;

/** Splits a node in two: on a fractional variable, through a variable's range, or on keeping a scenario. */
final class Branching {
    static final double WHOLE = 1e-9;
    /** Below this depth only scenarios are branched on, which keeps the tree finite. */
    private static final int DEEPEST_SPLIT = 40;
    /** This many drops are settled sooner by branching on them, whatever the ranges. */
    private static final int FEW_DROPS = 5;
    /**
     * Splitting ranges costs nodes exponentially in the number of loose variables, and branching on scenarios costs them
     * in the number that may still be dropped. Ranges are split while the latter exceeds this times the square of the former.
     */
    private static final double SPLIT = 0.4;

    /** The effective number of loose variables, as last measured. */
    private double dimensions;

    private final boolean[] integer;
    private final double[][] gains;
    private final double[][] trials;
    private final double[] scores;

    Branching(boolean[] integer) {
        this.integer = integer;
        gains = new double[2][integer.length + 1];
        trials = new double[2][integer.length + 1];
        scores = new double[integer.length];
    }

    /** Records what the node's last branching gained. */
    void learn(BoxNode node, double gain) {
        if (node.branched >= 0) {
            int side = node.upwards ? 1 : 0;
            for (int place : new int[] {node.branched, integer.length}) {
                gains[side][place] += Math.max(0, gain) / node.distance;
                trials[side][place]++;
            }
        }
    }

    private double pseudoCost(int side, int variable) {
        return trials[side][variable] > 0
                ? gains[side][variable] / trials[side][variable]
                : 1e-9 + 10 * gains[side][integer.length] / (1 + trials[side][integer.length]);
    }

    /** The most promising fractional variable, or -1. */
    int fractional(double[] x) {
        int best = -1;
        double bestScore = -1;
        for (int i = 0; i < x.length; i++) {
            double fraction = x[i] - Math.floor(x[i]);
            if (integer[i] && fraction > WHOLE && fraction < 1 - WHOLE) {
                double score = (1e-9 + fraction * pseudoCost(0, i)) * (1e-9 + (1 - fraction) * pseudoCost(1, i));
                if (score > bestScore) {
                    bestScore = score;
                    best = i;
                }
            }
        }
        return best;
    }

    /** Turns the node into the child to visit first, and returns the other. */
    BoxNode onVariable(BoxNode node, int variable) {
        SmallLp lp = node.lp;
        double value = lp.x[variable];
        double split = integer[variable] ? value : 0.25 * (lp.lower[variable] + lp.upper[variable]) + 0.5 * value;
        double below = integer[variable] ? Math.min(Math.floor(split + WHOLE), lp.upper[variable] - 1) : split;
        double above = integer[variable] ? below + 1 : split;
        boolean fractional = value > below + WHOLE && value < above - WHOLE;
        BoxNode other = node.copy();
        boolean upFirst = value > 0.5 * (below + above);
        for (BoxNode child : new BoxNode[] {node, other}) {
            child.upwards = child.equals(node) == upFirst;
            child.branched = fractional ? variable : -1;
            child.distance = Math.max(0.01, child.upwards ? above - value : value - below);
            if (child.upwards) {
                child.lp.lower[variable] = above;
            } else {
                child.lp.upper[variable] = below;
            }
        }
        return other;
    }

    /**
     * Splits a node whose point is whole but violates a slice: through the loosest variable's range, or on a scenario.
     */
    BoxNode onViolation(BoxNode node, int chance, Evaluation evaluation) {
        Slice slice = node.slices[chance];
        int loosest = loosest(slice, evaluation, node.lp);
        boolean many = slice.risk * slice.probabilities.length > FEW_DROPS + SPLIT * dimensions * dimensions
                && node.depth < DEEPEST_SPLIT;
        if (loosest >= 0 && (integer[loosest] || many)) {

            return onVariable(node, loosest);
        }
        return onScenario(node, chance, evaluation);
    }

    /** The variable whose range adds most to the noise of the violated rows, or -1. */
    private int loosest(Slice slice, Evaluation evaluation, SmallLp lp) {
        Arrays.fill(scores, 0);
        for (int j = 0; j < slice.rows.length; j++) {
            SliceRow row = slice.rows[j];
            double weight = evaluation.violatedIn(j) * lp.row(row.feature).inverseNorm;
            for (int k = 0; k < row.variables.length; k++) {
                scores[row.variables[k]] += weight * row.noiseSpreads[k];
            }
        }
        int best = -1;
        double bestScore = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < scores.length; i++) {
            sum += scores[i] * (lp.upper[i] - lp.lower[i]);
            squares += Math.pow(scores[i] * (lp.upper[i] - lp.lower[i]), 2);
        }
        dimensions = sum * sum / squares;
        for (int i = 0; i < scores.length; i++) {
            double width = lp.upper[i] - lp.lower[i];
            double position = (lp.x[i] - lp.lower[i]) / width;
            double score = scores[i] * width * (0.1 + 4 * position * (1 - position));
            if (width > 1e-7 * (1 + Math.abs(lp.x[i])) && score > bestScore) {
                bestScore = score;
                best = i;
            }
        }
        return best;
    }

    /** Drops or keeps the scenario that would cost most to keep. */
    private BoxNode onScenario(BoxNode node, int chance, Evaluation evaluation) {

        Slice slice = node.slices[chance];
        int scenario = -1;
        double dearest = -1;
        for (int j = 0; j < slice.rows.length; j++) {
            SliceRow row = slice.rows[j];
            int entry = evaluation.deepest(slice, j, slice.probabilities, 0);
            if (entry >= 0) {
                SmallLp trial = node.lp.copy();
                trial.addCut(row.constraint(entry, trial.row(row.feature)));
                double price =
                        trial.solve() == SmallLp.Outcome.OPTIMAL ? Math.max(0, trial.bound() - node.lp.bound()) : 1e100;
                price += 1e-9 * evaluation.violation(j, entry) * trial.row(row.feature).inverseNorm;
                if (price > dearest) {
                    dearest = price;
                    scenario = row.scenarios[entry];
                }
            }
        }
        node.branched = -1;
        BoxNode other = node.copy();
        other.slices[chance] = slice.keeping(scenario);
        node.slices[chance] = slice.dropping(scenario);
        return other;
    }
}
