package dev.chancery.internal.solver.strategy.heuristic;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Chooses scenarios to drop at fixed prices. A row gains its price times the slack of its tightest kept scenario, so
 * each step takes the run of tightest scenarios, in any one row, that gains most for its probability.
 */
final class GreedyDrops {
    private static final int LOOKAHEAD = 12;

    private GreedyDrops() {}

    /** Drops about {@code portion} more probability, within the risk. Says whether anything could be dropped. */
    static boolean drop(Chance chance, int number, KeptLp lp, double portion) {
        BitSet dropped = lp.dropped.get(number);
        double[] prices = lp.prices(number);
        double left = chance.risk - chance.probability(dropped);
        int depth = Math.min(chance.scenarios(), (int) (portion / Vectors.min(chance.probabilities)) + 2 * LOOKAHEAD);
        int[][] orders = new int[prices.length][];
        Arrays.setAll(orders, j -> prices[j] > 0 ? tightest(lp.slack(number, j), dropped, depth) : new int[0]);
        int[] heads = new int[prices.length];
        double spent = 0;
        do {
            int bestRow = -1;
            int bestEnd = 0;
            double bestRate = 0;
            for (int j = 0; j < orders.length; j++) {
                while (heads[j] < orders[j].length && dropped.get(orders[j][heads[j]])) {
                    heads[j]++;
                }
                double[] slack = lp.slack(number, j);
                double mass = 0;
                for (int k = heads[j]; k < orders[j].length && k <= heads[j] + LOOKAHEAD && spent + mass <= left; k++) {
                    int s = orders[j][k];
                    if (!dropped.get(s)) {
                        double rate = mass > 0 ? prices[j] * (slack[s] - slack[orders[j][heads[j]]] + 1e-9) / mass : 0;
                        if (rate > bestRate) {
                            bestRate = rate;
                            bestRow = j;
                            bestEnd = k;
                        }
                        mass += chance.probabilities[s];
                    }
                }
            }
            if (bestRow < 0) {
                break;
            }
            for (int k = heads[bestRow]; k < bestEnd; k++) {
                int s = orders[bestRow][k];
                spent += dropped.get(s) ? 0 : chance.probabilities[s];
                dropped.set(s);
            }
        } while (spent < portion);
        return spent > 0;
    }

    /** About {@code count} kept scenarios, least slack first. */
    private static int[] tightest(double[] slack, BitSet dropped, int count) {
        double[] tightness = Vectors.scaled(-1, slack);
        dropped.stream().forEach(s -> tightness[s] = Double.NEGATIVE_INFINITY);
        double threshold = Quantile.of(tightness, Vectors.filled(slack.length, 1), count);
        int[] chosen = IntStream.range(0, slack.length)
                .filter(s -> tightness[s] >= threshold && !dropped.get(s))
                .toArray();
        return Arrays.stream(Order.ascending(Vectors.select(slack, chosen)))
                .map(k -> chosen[k])
                .toArray();
    }
}
