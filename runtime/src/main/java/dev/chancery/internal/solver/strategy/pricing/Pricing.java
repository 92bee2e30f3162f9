package dev.chancery.internal.solver.strategy.pricing;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Finds a block's cheapest fillings other than the empty one, depth first. A binary whose cheaper value harms no row
 * takes it. The others are tried by gain for weight, under the bound of a fractional {@link Block.Surrogate} knapsack.
 */
final class Pricing {
    /** A hasty search tries this many values, as does an exact one once it has a filling. */
    private static final int PATIENCE = 1000;

    private static final int MOST_LISTED = 15_000;
    private static final long MOST_TRIED_IN_LISTING = 20_000_000;

    /** How a search goes. */
    enum Mode {
        /** It finds good fillings soon, and proves nothing. */
        HASTY,
        EXACT,
        /** It finds every filling below the cost, which it lowers if they are too many. */
        LISTING
    }

    /** A filling and its cost. */
    record Priced(BitSet filling, double cost) {}

    /** So few binaries that are cheaper at 0, among many that are cheaper at 1, open the block. They are tried first. */
    private static final int MOST_GATES = 3;

    /** Fillings that cost less than was asked. */
    final List<Priced> found = new ArrayList<>();

    private final Block block;
    private final Pace pace;
    private final BitSet filling = new BitSet();

    /** By depth: the slacks once its binary has a value. */
    private final double[][] slacks;

    /**
     * By knapsack: the least room that a filling has left in it. Knapsacks know nothing of the rows' spread, so they
     * promise too much. A hasty search takes this room to be of no use, which prunes far more and proves nothing.
     */
    private final double[] spare;

    private List<Object> lastQuestion = List.of();
    private double[] costs = {};
    private Mode mode = Mode.HASTY;
    private int knapsack;
    private double[] weights = {};
    private int[] order = {};
    private int gates;
    private double least;
    private long tried;
    private boolean stopped;

    Pricing(Block block, Pace pace) {
        this.block = block;
        this.pace = pace;
        slacks = new double[block.columns.length][block.room.length];
        spare = Vectors.filled(block.surrogates.size(), Double.POSITIVE_INFINITY);
    }

    /**
     * Searches below a cost, among the fillings that have all of {@code ones} and none of {@code zeros}. Returns a cost below which all were found; minus infinity if the search was hasty or cut short.
     */
    double search(double[] binaryCosts, double below, BitSet ones, BitSet zeros, Mode way) {
        // Twins share one instance, and often ask the same.
        List<Object> question = List.of(below, ones, zeros, way);
        if (question.equals(lastQuestion) && Arrays.equals(binaryCosts, costs)) {
            return answer();
        }
        lastQuestion = question;
        costs = binaryCosts;
        least = below;
        mode = way;
        tried = 0;
        stopped = false;
        found.clear();
        filling.clear();
        run(ones, zeros);
        pace.spend(10 + work(costs.length + tried % PATIENCE));
        return answer();
    }

    private double answer() {
        return mode == Mode.HASTY || stopped ? Double.NEGATIVE_INFINITY : least;
    }

    private long work(long steps) {
        return steps * (200L + block.room.length) / 1200;
    }

    private int cheaper(int binary) {
        return costs[binary] < 0 || (costs[binary] == 0 && block.loss(binary, 0).length > 0) ? 1 : 0;
    }

    private void run(BitSet ones, BitSet zeros) {
        double[] slack = block.room.clone();
        BitSet contested = new BitSet();
        double cost = 0;
        for (int i = 0; i < costs.length; i++) {
            int value = ones.get(i) ? 1 : zeros.get(i) ? 0 : cheaper(i);
            contested.set(
                    i, !ones.get(i) && !zeros.get(i) && (mode == Mode.LISTING || block.loss(i, value).length > 0));
            if (!contested.get(i)) {
                filling.set(i, value == 1);
                cost += value * costs[i];
                Vectors.addScaled(slack, -1, block.loss(i, value));
            }
        }
        if (!block.allows(slack)) {
            return;
        }
        // Leaving out the binaries that only cost and harm could leave nothing, and then one of them is best.
        for (int i = 0; i < costs.length && filling.isEmpty(); i++) {
            if (!contested.get(i) && !zeros.get(i) && costs[i] < least) {
                filling.set(i);
                take(block.allows(filling) ? costs[i] : Double.POSITIVE_INFINITY);
                filling.clear(i);
            }
        }
        double capacity = arrange(contested);

        descend(
                0,
                slack,
                cost
                        + Arrays.stream(order)
                                .mapToDouble(i -> Math.max(0, costs[i]))
                                .sum(),
                capacity);
    }

    /** Takes the knapsack that the contested binaries overfill most, orders them by it, and returns its room for them. */
    private double arrange(BitSet contested) {
        double capacity = 0;
        double fullest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < spare.length; k++) {
            Block.Surrogate surrogate = block.surrogates.get(k);
            double left = surrogate.capacity() + 1e-9 * Math.abs(surrogate.capacity());
            double wanted = 0;
            for (int i = 0; i < costs.length; i++) {
                left -= contested.get(i) ? 0 : surrogate.weights()[2 * i + (filling.get(i) ? 1 : 0)];
                wanted += contested.get(i) ? surrogate.weights()[2 * i + cheaper(i)] : 0;
            }
            if (wanted / Math.max(left, 1e-9) > fullest) {
                fullest = wanted / Math.max(left, 1e-9);
                capacity = left;
                knapsack = k;
                weights = surrogate.weights();
            }
        }
        int[] binaries = contested.stream().toArray();
        IntPredicate closes = i -> cheaper(i) == 0 && block.loss(i, 0).length > 0;
        int closers = (int) Arrays.stream(binaries).filter(closes).count();
        gates = closers <= MOST_GATES ? closers : 0;
        double[] merits = Arrays.stream(binaries)
                .mapToDouble(i -> gates > 0 && closes.test(i)
                        ? Double.POSITIVE_INFINITY
                        : Math.min(
                                Double.MAX_VALUE,
                                (Math.abs(costs[i]) + Double.MIN_NORMAL) / weights[2 * i + cheaper(i)]))
                .toArray();
        order = Arrays.stream(Order.descending(merits)).map(k -> binaries[k]).toArray();
        return capacity;
    }

    /** The cost counts each binary from this depth on at its dearer value. */
    private void descend(int depth, double[] slack, double cost, double capacity) {
        if (depth == order.length) {
            if (!filling.isEmpty()) {
                spare[knapsack] = Math.min(spare[knapsack], capacity);
                take(cost);
            }
            return;
        }
        double usable = mode == Mode.HASTY && Double.isFinite(spare[knapsack]) ? capacity - spare[knapsack] : capacity;
        if (stopped || (depth >= gates && cost - greatestGain(depth, usable) >= least)) {
            return;
        }
        int binary = order[depth];
        for (int turn = 0; turn < 2; turn++) {
            int value = cheaper(binary) ^ turn;
            double left = capacity - weights[2 * binary + value];
            double[] loss = block.loss(binary, value);
            if (loss.length == 0 || (left >= 0 && fits(depth, slack, loss))) {
                filling.set(binary, value == 1);
                descend(
                        depth + 1,
                        loss.length == 0 ? slack : slacks[depth],
                        cost - (1 - turn) * Math.abs(costs[binary]),
                        left);
            }
        }
        filling.clear(binary);
    }

    private boolean fits(int depth, double[] slack, double[] loss) {
        if (++tried % PATIENCE == 0) {
            pace.spend(work(PATIENCE));
            stopped |= pace.mustStop()
                    || switch (mode) {
                        case HASTY -> true;
                        case EXACT -> !found.isEmpty();
                        case LISTING -> tried >= MOST_TRIED_IN_LISTING;
                    };
        }

        double[] after = slacks[depth];
        for (int k = 0; k < after.length; k++) {
            after[k] = slack[k] - loss[k];
        }
        return block.allows(after);
    }

    private double greatestGain(int depth, double capacity) {
        double gain = 0;
        double left = Math.max(0, capacity);
        for (int k = depth; k < order.length; k++) {
            int binary = order[k];
            double weight = weights[2 * binary + cheaper(binary)];
            if (weight <= left) {
                gain += Math.abs(costs[binary]);
                left -= weight;
            } else if (weight <= capacity) {
                return gain + Math.abs(costs[binary]) * left / weight;
            }
        }
        return gain;
    }

    private void take(double cost) {
        if (cost < least) {
            least = mode == Mode.LISTING ? least : cost;
            found.add(new Priced((BitSet) filling.clone(), cost));
        }
        if (found.size() >= 2 * MOST_LISTED) {
            found.sort(Comparator.comparingDouble(Priced::cost));
            least = Math.min(least, found.get(MOST_LISTED).cost());
            found.subList(MOST_LISTED, found.size()).clear();
        }
    }
}
