package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Plane;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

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
    private static final double MOST_PAIRS = 3e4;

    private ExchangeCut() {}

    /** The cut at a point with whole z, or none where its assumptions fail. */
    static Optional<SparseRow> at(Master master, OptimalityCuts optimality, double[] values) {
        if (master.events() != 1 || !master.stage.means.isEmpty()) {
            return Optional.empty();
        }
        int scenarios = master.scenarios;
        long[] modes = IntStream.range(0, scenarios)
                .mapToLong(s -> master.mode(values, s, 0.5))
                .toArray();
        long dropped = Arrays.stream(modes).sum();
        if (!master.budget(0).equallyLikely
                || dropped == 0
                || dropped != master.budget(0).mostDropped()
                || (double) dropped * scenarios > MOST_PAIRS) {
            return Optional.empty();
        }
        double[] dense = new double[master.columns()];
        double side = 0;
        for (int k = 0; k < scenarios; k++) {
            long mode = modes[k];
            Plane plane = optimality.highest(mode, k, values);
            double exchanged =
                    mode == 0 ? Double.POSITIVE_INFINITY : optimality.least(k, plane.slopes, other -> other.holdsIn(0));
            for (int other = 0; other < scenarios; other++) {
                if (modes[other] != mode) {
                    exchanged = Math.min(exchanged, optimality.least(other, plane.slopes, each -> each.holdsIn(mode)));
                }
            }
            Vectors.addScaled(dense, 1, plane.slopes);
            dense[master.drop(0, k)] = mode == 0 ? plane.side - exchanged : exchanged - plane.side;
            side += mode == 0 ? plane.side : exchanged;
        }
        for (int g = 0; g < master.groups; g++) {
            dense[master.cost(g)] = master.firstOf(g + 1) - master.firstOf(g);
        }
        String name = master.stage.hasOnlyRandomRightSides() ? "optimality-right-sides" : "optimality-exchange";
        return Double.isFinite(side + Vectors.sum(dense))
                ? Optional.of(SparseRow.atLeast(name, dense, side))
                : Optional.empty();
    }
}
