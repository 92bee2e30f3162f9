package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/**
 * Liu's optimality cut (2.23), which is (2.28) when only right sides vary. At a point that drops as many scenarios as may
 * be dropped, a kept scenario k can be dropped only if a dropped one is kept in exchange. So its term need fall no further
 * than v*(a_k), the least normal cost + a_k x among the dropped scenarios; and likewise the other way round.
 *
 * <p>This needs equal probabilities. The thesis also fixes the number dropped, which its assumption B2 allows. Here fewer
 * may be dropped, and a dropped scenario that is kept without an exchange covers its term by its own normal cost; so its
 * v* is capped by that, and B2 is not needed.
 */
final class ExchangeCut {
    /** The most pairs of a kept and a dropped scenario that one cut is worth. */
    private static final double MOST_PAIRS = 3e5;

    private ExchangeCut() {}

    /** The cut at a point with whole z, or none where its assumptions fail. */
    static Optional<SparseRow> at(Master master, OptimalityCuts optimality, double[] values) {
        int scenarios = master.stage.scenarios();
        int[] modes = Arrays.stream(master.dropped(values))
                .mapToInt(z -> z > 0.5 ? Subproblems.DROPPED : Subproblems.NORMAL)
                .toArray();
        int dropped = Arrays.stream(modes).sum();
        if (!master.budget.equallyLikely
                || dropped == 0
                || dropped != master.budget.mostDropped()
                || (double) dropped * scenarios > MOST_PAIRS) {
            return Optional.empty();
        }
        double[] dense = new double[master.columns()];
        double side = 0;
        for (int k = 0; k < scenarios; k++) {
            Plane plane = Objects.requireNonNullElse(optimality.highest(modes[k], k, values), master.cheapest(k));
            double exchanged = modes[k] == Subproblems.DROPPED
                    ? optimality.least(Subproblems.NORMAL, k, plane.slopes)
                    : Double.POSITIVE_INFINITY;
            for (int other = 0; other < scenarios; other++) {
                if (modes[other] != modes[k]) {
                    exchanged = Math.min(exchanged, optimality.least(modes[k], other, plane.slopes));
                }
            }
            Vectors.addScaled(dense, 1, plane.slopes);
            dense[master.cost(k)] = 1;
            dense[master.drop(k)] = modes[k] == Subproblems.NORMAL ? plane.side - exchanged : exchanged - plane.side;
            side += modes[k] == Subproblems.NORMAL ? plane.side : exchanged;
        }
        String name = master.stage.hasOnlyRandomRightSides() ? "optimality-right-sides" : "optimality-exchange";
        return Double.isFinite(side + Vectors.sum(dense))
                ? Optional.of(SparseRow.atLeast(name, dense, side))
                : Optional.empty();
    }
}
