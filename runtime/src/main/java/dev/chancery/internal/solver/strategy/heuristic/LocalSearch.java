package dev.chancery.internal.solver.strategy.heuristic;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Improves the choice of dropped scenarios: spends the risk greedily at the linear program's prices, then repeatedly
 * takes back a random part of the dropped set and spends that risk again. Its seed is fixed, so its answer is too.
 */
final class LocalSearch {
    private static final int PRICE_UPDATES = 10;
    /** Steps without a gain after which spending stops; ties and degenerate prices cause a few. */
    private static final int STALLS = 3;

    private final Problem problem;
    private final KeptLp lp;
    private final SplittableRandom random = new SplittableRandom(0);
    private double cost = Double.POSITIVE_INFINITY;
    private double @Nullable [] best;

    LocalSearch(Problem problem, KeptLp lp) {
        this.problem = problem;
        this.lp = lp;
    }

    double @Nullable [] best() {
        return best;
    }

    /** Forgets the best point, as when the linear program has changed. */
    void reset() {
        cost = Double.POSITIVE_INFINITY;
        best = null;
    }

    /** Starts with every scenario kept. */
    void startEmpty() {
        lp.dropped.forEach(BitSet::clear);
        spend();
    }

    /** Starts by dropping the scenarios that a point violates most. */
    void startAt(double[] point) {
        startWith(problem.chances.stream()
                .map(chance -> chance.dropGreedily(chance.violations(point)))
                .toList());
    }

    void startWith(List<BitSet> dropped) {
        for (int c = 0; c < dropped.size(); c++) {
            lp.dropped.set(c, (BitSet) dropped.get(c).clone());
        }
        spend();
    }

    void improve(int rounds) {
        for (int round = 0; round < rounds && best != null; round++) {
            for (int c = 0; c < problem.chances.size(); c++) {
                BitSet dropped = problem.chances.get(c).violated(best);
                double share = random.nextDouble(0.05, 0.4);
                double[] violations = problem.chances.get(c).violations(best);
                // Half of the rounds take back the scenarios that were barely worth dropping.
                int[] members = dropped.stream().toArray();
                int[] order = Order.ascending(
                        round % 2 == 0
                                ? Vectors.select(violations, members)
                                : random.doubles(members.length).toArray());
                for (int k = 0; k < share * members.length; k++) {
                    dropped.clear(members[order[k]]);
                }
                lp.dropped.set(c, dropped);
            }
            spend();
        }
    }

    private void spend() {
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0, stalls = 0; step < 4 * PRICE_UPDATES && stalls < STALLS; step++) {
            double value = lp.solve();
            stalls += value < last - 1e-9 * Math.abs(value) ? 0 : 1;
            last = Math.min(last, value);
            if (value < cost) {
                cost = value;
                best = lp.values();
            }
            boolean dropped = false;
            for (int c = 0; c < problem.chances.size() && Double.isFinite(value); c++) {
                Chance chance = problem.chances.get(c);
                lp.dropped.get(c).and(chance.violated(lp.values()));
                dropped |= GreedyDrops.drop(chance, c, lp, chance.risk / PRICE_UPDATES);
            }
            if (!dropped) {
                return;
            }
        }
    }
}
