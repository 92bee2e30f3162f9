package dev.chancery.internal.solver.tighten;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.MaxFlow;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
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
 * The best m gives the chain formulation's linear bound at these prices, without its linear program. The best set
 * shrinks as m grows, so each flow covers only the scenarios between the two latest sets, and the others keep their split.
 */
public final class PricedDrops {
    private static final int FEES = 30;
    private static final int SOURCE = 0;
    private static final int SINK = 1;

    private final Chance chance;
    private final double[] prices;
    private final int[][] orders;
    private final double[][] gains;

    private double[][] shares = {};
    private double fee;
    private double saving = Double.POSITIVE_INFINITY;
    private BitSet admissible = new BitSet();

    /** Savings count from the point where each priced row meets its highest right side. */
    public PricedDrops(Chance chance, double[] prices, Session session) {
        this.chance = chance;
        this.prices = prices;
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
        searchFee(session);
    }

    /** The bound is convex in the fee, and the two latest sets give lines below it; the next fee is where they cross. */
    private void searchFee(Session session) {
        BitSet many = new BitSet();
        Arrays.stream(orders).flatMapToInt(Arrays::stream).forEach(many::set);
        double[][] split =
                Arrays.stream(orders).map(order -> new double[order.length]).toArray(double[][]::new);
        double previous = 0;
        for (int step = 0; step < FEES; step++) {
            double manyMass = chance.probability(many);
            double fewMass = chance.probability(admissible);
            double trial =
                    manyMass > chance.risk ? Math.max(0, gain(many) - gain(admissible)) / (manyMass - fewMass) : 0;
            // Scenarios that stay dropped hand out their whole fee, in the same proportions as before.
            for (int j = 0; j < split.length && previous > 0; j++) {
                for (int i = depth(j, admissible) - 1; i >= 0; i--) {
                    split[j][i] *= trial / previous;
                }
            }
            previous = trial;
            BitSet dropped = close(trial, many, split, session);
            keepIfBest(trial, split);
            double mass = chance.probability(dropped);
            if (mass <= chance.risk) {
                admissible = dropped;
            } else {
                many = dropped;
            }
            if (mass >= manyMass || mass <= fewMass || session.mustStop()) {
                return;
            }
        }
    }

    /** How many of a row's highest scenarios are all dropped. */
    private int depth(int row, BitSet dropped) {
        int depth = 0;
        while (depth < orders[row].length && dropped.get(orders[row][depth])) {
            depth++;
        }
        return depth;
    }

    private double gain(BitSet dropped) {
        return IntStream.range(0, orders.length)
                .mapToDouble(j -> Arrays.stream(gains[j], 0, depth(j, dropped)).sum())
                .sum();
    }

    /** The best set at a fee, between the admissible set and {@code many}. Rewrites that part of the split. */
    private BitSet close(double trial, BitSet many, double[][] split, Session session) {
        int[] from =
                IntStream.range(0, orders.length).map(j -> depth(j, admissible)).toArray();
        int[] lengths = IntStream.range(0, orders.length)
                .map(j -> depth(j, many) - from[j])
                .toArray();
        int[] open = many.stream().filter(s -> !admissible.get(s)).toArray();
        int entries = Arrays.stream(lengths).sum();
        MaxFlow network = new MaxFlow(2 + open.length + entries, open.length + 4 * entries);
        int[] nodes = new int[chance.scenarios()];
        int node = 2;
        for (int s : open) {
            nodes[s] = node;
            network.add(node++, SINK, trial * chance.probabilities[s]);
        }
        int[][] edges = new int[orders.length][];
        for (int j = 0; j < orders.length; j++) {
            edges[j] = new int[lengths[j]];
            for (int i = 0; i < lengths[j]; i++, node++) {
                network.add(SOURCE, node, gains[j][from[j] + i]);
                if (i > 0) {
                    network.add(node, node - 1, Double.POSITIVE_INFINITY);
                }
                if (i > 0 && i % 2 == 0) {
                    // The chain implies these short cuts, but without them a path would be as long as the chain.
                    network.add(node, node - Integer.lowestOneBit(i), Double.POSITIVE_INFINITY);
                }
                int s = orders[j][from[j] + i];
                edges[j][i] = admissible.get(s) ? -1 : network.add(node, nodes[s], Double.POSITIVE_INFINITY);
            }
        }
        network.maximize(SOURCE, SINK, 1e-9 * trial / chance.scenarios(), session::mustStop);
        for (int j = 0; j < orders.length; j++) {
            for (int i = 0; i < lengths[j]; i++) {
                split[j][from[j] + i] = edges[j][i] < 0 ? 0 : network.flow(edges[j][i]);
            }
        }
        BitSet dropped = (BitSet) admissible.clone();
        Arrays.stream(open).filter(s -> network.isReached(nodes[s])).forEach(dropped::set);
        return dropped;
    }

    /** Shares that exceed a fee are scaled down, so the bound holds however the flows ended. */
    private void keepIfBest(double trial, double[][] split) {
        double[] totals = new double[chance.scenarios()];
        for (int j = 0; j < orders.length; j++) {
            for (int i = 0; i < orders[j].length; i++) {
                totals[orders[j][i]] += split[j][i];
            }
        }
        double[][] fitted = new double[orders.length][];
        double bound = trial * chance.risk;
        for (int j = 0; j < orders.length; j++) {
            fitted[j] = split[j].clone();
            for (int i = 0; i < orders[j].length; i++) {
                double whole = trial * chance.probabilities[orders[j][i]];
                fitted[j][i] *= totals[orders[j][i]] > whole ? whole / totals[orders[j][i]] : 1;
            }
            bound += bestDepth(j, fitted[j]);
        }
        if (bound < saving) {
            saving = bound;
            fee = trial;
            shares = fitted;
        }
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

    /** The bound as a valid row over this many variables: the priced left sides reach their highest, less the saving. */
    public SparseRow plane(int variables) {
        double[] direction = new double[variables];
        double side = -saving;
        for (int j = 0; j < prices.length; j++) {
            ScenarioRow row = chance.rows.get(j);
            side += prices[j] * Math.max(row.floor, Vectors.max(row.rightSides));
            row.in(0, "").addTo(direction, prices[j]);
        }
        return SparseRow.atLeast(chance.name + ".priced", direction, side - Tolerance.of(Math.abs(side)));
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
