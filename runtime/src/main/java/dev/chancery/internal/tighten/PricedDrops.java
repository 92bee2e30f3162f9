package dev.chancery.internal.tighten;

import dev.chancery.internal.Order;
import dev.chancery.internal.Vectors;
import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.ScenarioRow;
import dev.chancery.internal.run.Session;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The most that dropping scenarios can save at fixed prices, for rows with fixed coefficients. Row j saves price_j times
 * the step h_i - h_(i+1) once its i highest scenarios are all dropped. With a fee of m for each unit of dropped
 * probability, the best set is a maximum closure, found by a flow. The flow splits each scenario's fee m p(s) into shares
 * f(s, j), and for any such split
 *
 * <pre>saving <= m risk + sum_j max_d sum_(i <= d) (price_j (h_i - h_(i+1)) - f(s_i, j)).</pre>
 *
 * The best m gives the chain formulation's linear bound at these prices, without its linear program.
 */
public final class PricedDrops {
    private static final int FEES = 14;
    private static final int SOURCE = 0;
    private static final int SINK = 1;

    private final Chance chance;
    private final int[][] orders;
    private final double[][] gains;
    private final int entries;
    private double[][] shares = {};
    private double fee;
    private double saving = Double.POSITIVE_INFINITY;
    private BitSet admissible = new BitSet();

    /** Savings count from the point where each priced row meets its highest right side. */
    public PricedDrops(Chance chance, double[] prices, Session session) {
        this.chance = chance;
        orders = new int[prices.length][];
        gains = new double[prices.length][];
        for (int j = 0; j < prices.length; j++) {
            ScenarioRow row = chance.rows.get(j);
            int[] order = prices[j] > 0 ? Order.descendingAbove(row.rightSides, row.floor) : new int[0];
            double price = prices[j];
            orders[j] = order;
            gains[j] = new double[order.length];
            Arrays.setAll(
                    gains[j],
                    i -> price
                            * (row.rightSides[order[i]]
                                    - (i + 1 < order.length ? row.rightSides[order[i + 1]] : row.floor)));
        }
        entries = Arrays.stream(orders).mapToInt(order -> order.length).sum();
        searchFee(session);
    }

    /** The bound is convex in the fee, and the two latest sets give lines below it; the next fee is where they cross. */
    private void searchFee(Session session) {
        BitSet all = new BitSet();
        Arrays.stream(orders).flatMapToInt(Arrays::stream).forEach(all::set);
        double manyMass = chance.probability(all);
        double manyGain = gain(all);
        double fewMass = 0;
        double fewGain = 0;
        for (int step = 0; step < FEES; step++) {
            double trial = manyMass > chance.risk ? (manyGain - fewGain) / (manyMass - fewMass) : 0;
            BitSet dropped = close(trial, session);
            double mass = chance.probability(dropped);
            if (mass <= chance.risk) {
                admissible = dropped;
            }
            if (mass >= manyMass || mass <= fewMass || session.mustStop()) {
                return;
            }
            if (mass > chance.risk) {
                manyMass = mass;
                manyGain = gain(dropped);
            } else {
                fewMass = mass;
                fewGain = gain(dropped);
            }
        }
    }

    private double gain(BitSet dropped) {
        double gain = 0;
        for (int j = 0; j < orders.length; j++) {
            for (int i = 0; i < orders[j].length && dropped.get(orders[j][i]); i++) {
                gain += gains[j][i];
            }
        }
        return gain;
    }

    private BitSet close(double trial, Session session) {
        int scenarios = chance.scenarios();
        MaxFlow network = new MaxFlow(2 + scenarios + entries, scenarios + 3 * entries);
        int[][] edges = new int[orders.length][];
        int node = 2 + scenarios;
        for (int j = 0; j < orders.length; j++) {
            edges[j] = new int[orders[j].length];
            for (int i = 0; i < edges[j].length; i++, node++) {
                network.add(SOURCE, node, gains[j][i]);
                network.add(node, i > 0 ? node - 1 : SOURCE, i > 0 ? Double.POSITIVE_INFINITY : 0);
                edges[j][i] = network.add(node, 2 + orders[j][i], Double.POSITIVE_INFINITY);
            }
        }
        for (int s = 0; s < scenarios; s++) {
            network.add(2 + s, SINK, trial * chance.probabilities[s]);
        }
        network.maximize(SOURCE, SINK, 1e-9 * trial / scenarios, session::mustStop);
        double[][] split = Arrays.stream(edges)
                .map(row -> Arrays.stream(row).mapToDouble(network::flow).toArray())
                .toArray(double[][]::new);
        double bound = trial * chance.risk;
        for (int j = 0; j < orders.length; j++) {
            bound += bestDepth(j, split[j]);
        }
        if (bound < saving) {
            saving = bound;
            fee = trial;
            shares = split;
        }
        BitSet dropped = new BitSet();
        IntStream.range(0, scenarios).filter(s -> network.isReached(2 + s)).forEach(dropped::set);
        return dropped;
    }

    private double bestDepth(int row, double[] fees) {
        double best = 0;
        double sum = 0;
        for (int i = 0; i < fees.length; i++) {
            sum += gains[row][i] - fees[i];
            best = Math.max(best, sum);
        }
        return best;
    }

    /** No admissible set saves more. */
    public double saving() {
        return saving;
    }

    /** A good admissible set, which may leave some risk unspent. */
    public BitSet dropped() {
        return admissible;
    }

    /**
     * A floor for each row that holds for every plan whose saving is within {@code room} of the bound. Each row in turn
     * is charged the unshared part of every fee as well.
     */
    public double[] floors(double room) {
        double[] unshared = Vectors.scaled(fee, chance.probabilities);
        for (int j = 0; j < orders.length; j++) {
            for (int i = 0; i < orders[j].length; i++) {
                unshared[orders[j][i]] -= shares[j][i];
            }
        }
        double[] floors = new double[orders.length];
        for (int j = 0; j < floors.length; j++) {
            double needed = bestDepth(j, shares[j]) - room;
            double sum = 0;
            int deepest = 0;
            for (int i = 0; i < orders[j].length; i++) {
                sum += gains[j][i] - shares[j][i] - unshared[orders[j][i]];
                deepest = sum >= needed ? i + 1 : deepest;
            }
            ScenarioRow row = chance.rows.get(j);
            floors[j] = deepest < orders[j].length ? row.rightSides[orders[j][deepest]] : row.floor;
        }
        return floors;
    }
}
