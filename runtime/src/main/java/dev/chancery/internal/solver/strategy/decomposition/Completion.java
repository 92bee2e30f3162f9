package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Outcome;
import dev.chancery.internal.solver.strategy.decomposition.scenario.StageLines;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Completes a first stage to a plan. A point of the master names each scenario's mode by its z. */
record Completion(Master master, Oracle oracle) {

    /** Null if some scenario has no recourse. */
    @Nullable
    IntFunction<Coefficient> decode(double[] values) {
        @Nullable Outcome[] outcomes = inModes(values, 0);
        return Arrays.stream(outcomes).allMatch(outcome -> cost(outcome) < Double.POSITIVE_INFINITY)
                ? master.stage.decode(values, s -> Objects.requireNonNull(outcomes[s]).recourse)
                : null;
    }

    /** The first stage of a plan, as a point of the master. */
    double[] encode(IntFunction<Coefficient> plan) {
        int known = master.stage.lowering.flat.source().columns().size();
        return Arrays.copyOf(
                master.stage.lowering.encode(column -> column < known ? plan.apply(column) : Coefficient.ZERO),
                master.columns());
    }

    private @Nullable Outcome[] inModes(double[] values, long more) {
        return oracle.solve(
                master, values, Vectors.range(master.scenarios), s -> master.mode(values, s, 0.5) | more, true);
    }

    /** Whether {@link #withBestModes} is sure to find the best. */
    boolean findsBestModes() {
        return master.stage.means.isEmpty()
                && (master.events() == 0 || (master.events() == 1 && master.budget(0).equallyLikely));
    }

    /**
     * Offers a point's first stage with the modes that suit it, if it has whole numbers where it must. Returns its
     * cost: infinity if it is no plan, and NaN if it was refused although its recourse holds.
     */
    double price(double[] values, Search search) {
        Problem first = master.stage.lowering.problem;
        double[] x = first.snap(values);
        if (IntStream.range(0, x.length).anyMatch(i -> Math.abs(x[i] - values[i]) > 1e-5) || !first.admits(x)) {
            return Double.NaN;
        }
        double[] point = values.clone();
        System.arraycopy(x, 0, point, 0, x.length);
        double cost = priceInModes(withBestModes(point), search);
        double asGiven = findsBestModes() ? cost : priceInModes(point, search);
        return Double.isNaN(cost) ? asGiven : Math.min(cost, asGiven);
    }

    private double priceInModes(double[] point, Search search) {
        double cost = master.stage.lowering.problem.costOf(point);
        @Nullable Outcome[] outcomes = inModes(point, 0);
        for (int s = 0; s < outcomes.length; s++) {
            cost += master.stage.probabilities[s] * cost(outcomes[s]);
        }
        boolean better = Double.isFinite(cost) && cost < search.cost() - 1e-10 * Math.abs(cost);
        return better && !search.offer(point) ? Double.NaN : cost;
    }

    /**
     * The point with the modes that suit its first stage, chosen greedily for one event after another, and with the
     * allowances that each scenario's cheapest recourse then needs. A scenario that costs nothing to keep is kept.
     */
    double[] withBestModes(double[] values) {
        double[] point = values.clone();
        long unshared = master.stage.means.isEmpty() ? 0 : StageLines.UNSHARED;
        for (int e = 0; e < master.events(); e++) {
            long bit = 1L << e;
            Chance budget = master.budget(e);
            int[] open = IntStream.range(0, master.scenarios)
                    .filter(s -> budget.probabilities[s] <= budget.risk)
                    .toArray();
            @Nullable
            Outcome[] kept =
                    oracle.solve(master, point, open, s -> (master.mode(point, s, 0.5) & ~bit) | unshared, true);
            int[] doubtful = IntStream.range(0, open.length)
                    .filter(k -> master.stage.hasCosts() || cost(kept[k]) > 0)
                    .toArray();
            @Nullable
            Outcome[] dropped = oracle.solve(
                    master,
                    point,
                    Arrays.stream(doubtful).map(k -> open[k]).toArray(),
                    s -> master.mode(point, s, 0.5) | bit | unshared,
                    true);
            double[] savings = Vectors.filled(master.scenarios, -1);
            for (int d = 0; d < doubtful.length; d++) {
                int s = open[doubtful[d]];
                // Where neither mode is feasible, another event may be at fault too.
                savings[s] = cost(dropped[d]) < Double.POSITIVE_INFINITY
                        ? cost(kept[doubtful[d]]) - cost(dropped[d]) - 1e-9 * (1 + Math.abs(cost(dropped[d])))
                        : cost(kept[doubtful[d]]) < Double.POSITIVE_INFINITY ? -1 : Double.MAX_VALUE;
            }
            BitSet chosen = budget.dropGreedily(savings);
            for (int s = 0; s < savings.length; s++) {
                point[master.drop(e, s)] = chosen.get(s) && savings[s] > 0 ? 1 : 0;
            }
        }
        @Nullable Outcome[] outcomes = unshared == 0 ? new Outcome[0] : inModes(point, unshared);
        for (int s = 0; s < outcomes.length; s++) {
            for (int m = 0; m < master.stage.means.size() && cost(outcomes[s]) < Double.POSITIVE_INFINITY; m++) {
                point[master.allowance(m, s)] =
                        master.lines.allowance(m, s, Objects.requireNonNull(outcomes[s]).recourse);
            }
        }
        return point;
    }

    private static double cost(@Nullable Outcome outcome) {
        return outcome == null ? Double.POSITIVE_INFINITY : outcome.cost;
    }
}
