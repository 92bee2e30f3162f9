package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.LazyRows;
import dev.chancery.internal.solver.search.Search;

/** Makes a plan from a node's point: rounds it, drops the scenarios that it violates most, and solves for the rest. */
record TreeRepair(Problem problem, Search search, Evaluation evaluation, LazyRows lazy) {
    private static final int PASSES = 4;
    private static final int CUT_ROUNDS = 200;

    /** Looks within the node's box, starting at a point. Says whether it found a better plan. */
    boolean run(BoxNode node, double[] start) {
        double before = search.cost();
        double[] point = problem.snap(start);
        double last = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < PASSES; pass++) {
            SmallLp lp = node.lp.withoutCuts();
            System.arraycopy(point, 0, lp.x, 0, point.length);
            for (int i = 0; i < point.length; i++) {
                if (problem.integer[i]) {
                    lp.lower[i] = point[i];
                    lp.upper[i] = point[i];
                }
            }
            if (!solveKept(node.slices, lp) || lp.bound() > last - 1e-9) {
                break;
            }
            last = lp.bound();
            point = lp.x;
            if (last + problem.offset < search.cutoff()) {
                search.offer(point);
            }
        }
        return search.cost() < before;
    }

    private boolean solveKept(Slice[] slices, SmallLp lp) {
        double[][] kept = new double[slices.length][];
        for (int c = 0; c < slices.length; c++) {
            evaluation.evaluate(slices[c], lp);
            double[] weights = slices[c].probabilities.clone();
            Chance.dropGreedily(evaluation.worst(slices[c]), weights, slices[c].risk).stream()
                    .forEach(s -> weights[s] = 0);
            kept[c] = weights;
        }
        for (int round = 0; round < CUT_ROUNDS && lp.solve() == SmallLp.Outcome.OPTIMAL; round++) {
            boolean added = false;
            for (int c = 0; c < slices.length; c++) {
                evaluation.evaluate(slices[c], lp);
                added |= evaluation.enforce(slices[c], kept[c], 0, lp);
            }
            if (!added && !lp.addCuts(lazy.violatedAt(lp.x))) {
                return true;
            }
        }
        return false;
    }
}
