package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.LazyRows;
import dev.chancery.internal.solver.search.Repair;
import dev.chancery.internal.solver.search.Search;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The open nodes of one thread, and the means to work them off. Nodes are taken best first, each followed by a dive,
 * until the queue is large; from then on each is searched depth first to its end, which bounds the memory.
 */
final class Subtrees {
    private static final int REPAIR_EVERY = 100;
    private static final int SPARED_CUTS = 10;

    final Search search;
    long nodes;
    long work;

    private final Problem problem;
    private final BoxNode root;
    private final boolean wholePoints;
    private final Evaluation evaluation;
    private final NodeBounds bounds;
    private final Branching branching;
    private final TreeRepair repair;
    private final PriorityQueue<BoxNode> queue = new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));
    private final Deque<BoxNode> stack = new ArrayDeque<>();
    private long queuedNumbers;

    /** The least bound among the nodes that were closed by a plan of their own. */
    private double leafBound = Double.POSITIVE_INFINITY;

    /** The first {@code features} rows of the root's linear program are features. */
    Subtrees(Problem problem, Search search, BoxNode root, int features, LazyRows lazy) {
        this.problem = problem;
        this.search = search;
        this.root = root;
        Capacity capacity = Capacity.of(problem.size(), root.slices);
        evaluation = new Evaluation(capacity);
        bounds = new NodeBounds(problem, search.session, features, capacity, evaluation, lazy);
        wholePoints = IntStream.range(0, problem.size())
                .allMatch(i -> problem.integer[i] || problem.lower[i] == problem.upper[i]);
        branching = new Branching(problem.integer);
        repair = new TreeRepair(problem, search, evaluation, lazy);
    }

    boolean isEmpty() {
        return queue.isEmpty() && stack.isEmpty();
    }

    void add(BoxNode node) {
        queuedNumbers += held(node);
        queue.add(node);
    }

    /** Gives up the best queued node, if there is one. */
    Optional<BoxNode> take() {
        Optional<BoxNode> best = Optional.ofNullable(queue.poll());
        queuedNumbers -= best.map(Subtrees::held).orElse(0L);
        return best;
    }

    /** A basis is never shared, so it counts the more. */
    private static long held(BoxNode node) {
        return node.numbers() + 4L * node.lp.x.length * (node.lp.x.length + 20);
    }

    /** No plan in these subtrees costs less, without the offset, unless it fails to beat some cutoff that was given. */
    double bound() {
        double least =
                Math.min(Math.min(leafBound, bounds.abandoned()), queue.isEmpty() ? leafBound : queue.element().bound);
        for (BoxNode node : stack) {
            least = Math.min(least, node.bound);
        }
        return least;
    }

    /** Works off one node. The queue may hold so many numbers. */
    void step(double cutoff, double room) {
        BoxNode node = stack.isEmpty() ? take().orElseThrow() : stack.pop();
        BoxNode sibling = node.bound > cutoff ? null : process(node, cutoff);
        if (sibling != null) {
            if (queuedNumbers < room && stack.isEmpty()) {
                add(sibling);
            } else {
                stack.push(sibling);
            }
            stack.push(node);
        }
    }

    /** Bounds a node. If it stays open, turns it into one of its children and returns the other. */
    private @Nullable BoxNode process(BoxNode node, double cutoff) {
        nodes++;
        work += node.numbers() / 20 + 300;
        double inherited = node.bound;
        // The plugins' cuts see the whole box only, so they pay less as the search goes on.
        boolean open =
                bounds.tighten(node, cutoff, Long.bitCount(nodes) == 1 && Long.numberOfTrailingZeros(nodes) % 4 == 0);
        branching.learn(
                node,
                Math.min(open ? node.bound : cutoff, Math.max(node.bound, inherited + 0.1 * Math.abs(inherited)))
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
