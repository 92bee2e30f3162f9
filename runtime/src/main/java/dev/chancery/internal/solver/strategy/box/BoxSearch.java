package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.LazyRows;
import dev.chancery.internal.solver.search.Repair;
import dev.chancery.internal.solver.search.Search;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound in the space of the decisions, with no variable for any scenario. The smaller a box, the fewer
 * scenarios it leaves undecided and the tighter its cuts, so both the work and the gap of a node shrink with depth.
 *
 * <p>Nodes are taken best first, each followed by a dive, until the queue is large; from then on each is searched depth
 * first to its end, which bounds the memory.
 */
public final class BoxSearch {

    /** How many numbers the queued nodes may hold. */
    private static final double QUEUE_NUMBERS = 1e8;

    private static final int REPAIR_EVERY = 100;
    private static final int SPARED_CUTS = 10;
    private static final long EXACT_WORK = 100_000;
    private static final int NODES_PER_REPORT = 16;

    private final Problem problem;
    private final Search search;
    private final BoxNode root;
    /** What every plan's cost, less the offset, is a multiple of; 0 if there is no such number. */
    private final double step;

    private final boolean wholePoints;
    private final Evaluation evaluation;
    private final NodeBounds bounds;
    private final Branching branching;
    private final TreeRepair repair;
    private final PriorityQueue<BoxNode> queue = new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));
    private final Deque<BoxNode> stack = new ArrayDeque<>();
    private double queuedNumbers;
    /** The least bound among the nodes that were closed by a plan of their own. */
    private double leafBound = Double.POSITIVE_INFINITY;

    private long nodes;
    private long work;

    /** All bounds of the problem must be finite. */
    public BoxSearch(Problem problem, Search search, LazyRows lazy) {
        this.problem = problem;
        this.search = search;
        List<DenseRow> rows = new ArrayList<>();
        Slice[] slices = problem.chances.stream()
                .map(chance -> Slice.of(chance, problem, rows))
                .toArray(Slice[]::new);
        Capacity capacity = Capacity.of(problem.size(), slices);
        evaluation = new Evaluation(capacity);
        bounds = new NodeBounds(problem, search.session, rows.size(), capacity, evaluation, lazy);
        problem.rows.forEach(row -> rows.add(DenseRow.of(row, problem.size())));
        root = new BoxNode(new SmallLp(problem.cost, problem.lower, problem.upper, rows), slices);
        step = problem.costStep();
        wholePoints = IntStream.range(0, problem.size())
                .allMatch(i -> problem.integer[i] || problem.lower[i] == problem.upper[i]);
        branching = new Branching(problem.integer);
        repair = new TreeRepair(problem, search, evaluation, lazy);
        stack.push(root.copy());
    }

    /** Searches until the tree is exhausted, the session must stop, or about this much more work is done. Says whether any is left. */
    public boolean run(long workLimit) {
        long start = work;
        while ((!queue.isEmpty() || !stack.isEmpty())
                && (work < EXACT_WORK ? !search.session.mustStop() : !search.isOver())
                && work - start < workLimit) {
            search.ran("box search");
            long before = nodes;
            long workBefore = work;
            for (int k = 0;
                    k < NODES_PER_REPORT && (!queue.isEmpty() || !stack.isEmpty()) && !search.session.mustStop();
                    k++) {
                step();
            }
            search.session.countNodes(nodes - before);
            publishBound();
            search.session.spend((work - workBefore) / 10);
        }
        return !queue.isEmpty() || !stack.isEmpty();
    }

    private void step() {
        if (stack.isEmpty()) {
            queuedNumbers -= queue.element().numbers();
            stack.push(queue.remove());
        }
        BoxNode node = stack.pop();
        BoxNode sibling = node.bound > cutoff() ? null : process(node);
        if (sibling != null) {
            if (queuedNumbers < QUEUE_NUMBERS && stack.isEmpty()) {
                queuedNumbers += sibling.numbers();
                queue.add(sibling);
            } else {
                stack.push(sibling);
            }
            stack.push(node);
        }
    }

    private void publishBound() {
        double least =
                Math.min(Math.min(leafBound, bounds.abandoned()), queue.isEmpty() ? leafBound : queue.element().bound);
        for (BoxNode node : stack) {
            least = Math.min(least, node.bound);
        }
        least = Math.min(least, target() - problem.offset);
        least = problem.offset + (step > 0 ? step * Math.ceil(least / step - margin(least / step)) : least);
        search.raiseBound(least > target() - margin(least) * 1e-3 ? Math.max(least, target()) : least);
    }

    /** The cost that a plan must beat. A small search ignores the gap, since the exact optimum is then as good as free. */
    private double target() {
        return work < EXACT_WORK ? search.cutoff(0) : search.cutoff();
    }

    private static double margin(double value) {
        return Double.isFinite(value) ? Math.min(0.4, 1e-6 + 1e-11 * Math.abs(value)) : 0;
    }

    /** A node is of interest only while its bound, without the offset, is at most this. */
    private double cutoff() {
        double cutoff = target() - problem.offset;
        double steps = cutoff / step;
        return step > 0 ? step * (Math.ceil(steps - margin(steps)) - 1 + margin(steps)) : cutoff;
    }

    /** Bounds a node. If it stays open, turns it into one of its children and returns the other. */
    private @Nullable BoxNode process(BoxNode node) {
        nodes++;
        work += node.numbers() / 20 + 300;
        double inherited = node.bound;
        // The plugins' cuts see the whole box only, so they pay less as the search goes on.
        boolean open =
                bounds.tighten(node, cutoff(), Long.bitCount(nodes) == 1 && Long.numberOfTrailingZeros(nodes) % 4 == 0);
        branching.learn(
                node,
                Math.min(open ? node.bound : cutoff(), Math.max(node.bound, inherited + 0.1 * Math.abs(inherited)))
                        - inherited);
        if (!open) {
            return null;
        }
        if (nodes % REPAIR_EVERY == 1 && repair.run(node, node.lp.x)) {
            repair.run(root, Objects.requireNonNull(search.best()));
        }
        node.lp.purge(SPARED_CUTS);
        node.depth++;
        int fractional = branching.fractional(node.lp.x);
        if (fractional >= 0) {
            return branching.onVariable(node, fractional);
        }
        for (int c = 0; c < node.slices.length; c++) {
            if (!evaluation.evaluate(node.slices[c], node.lp)) {
                return branching.onViolation(node, c, evaluation);
            }
        }
        return closeLeaf(node);
    }

    /** The node's point meets every slice, so it is the node's optimum unless it falls between two tolerances. */
    private @Nullable BoxNode closeLeaf(BoxNode node) {
        SmallLp lp = node.lp;
        if (wholePoints ? !search.offer(lp.x) : !Repair.offer(problem, lp.x, search)) {
            for (int i = 0; i < lp.x.length; i++) {
                if (problem.integer[i] && lp.lower[i] < lp.upper[i]) {
                    return branching.onVariable(node, i);
                }
            }
            if (wholePoints) {
                return null;
            }
        }
        leafBound = Math.min(leafBound, node.bound);
        repair.run(root, lp.x);
        return null;
    }
}
