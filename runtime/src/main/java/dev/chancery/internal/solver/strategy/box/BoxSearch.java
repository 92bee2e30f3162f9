package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.LazyRows;
import dev.chancery.internal.solver.search.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Branch and bound in the space of the decisions, with no variable for any scenario. The smaller a box, the fewer
 * scenarios it leaves undecided and the tighter its cuts, so both the work and the gap of a node shrink with depth.
 *
 * <p>Threads work on their own {@link Subtrees} for a counted while, and then trade plans and their best nodes.
 */
public final class BoxSearch {
    /** How many numbers the queued nodes may refer to. They share most, so they take about a fifth of that room. */
    private static final double QUEUE_NUMBERS =
            Math.min(4e8, Runtime.getRuntime().maxMemory() / 12.0);

    private static final long EXACT_WORK = 100_000;
    private static final int NODES_PER_REPORT = 16;

    /** Other threads join after this much work, and trade after each stint. */
    private static final long WORK_ALONE = 1_000_000;

    private static final long STINT = 100_000;
    private static final int TRADED = 8;

    private final Problem problem;
    private final Search search;
    private final BoxNode root;
    private final int features;

    /** What every plan's cost, less the offset, is a multiple of; 0 if there is no such number. */
    private final double step;

    private final List<Subtrees> parts = new ArrayList<>();
    private int threads = 1;
    private long work;

    /** All bounds of the problem must be finite. */
    public BoxSearch(Problem problem, Search search, LazyRows lazy) {
        this.problem = problem;
        this.search = search;
        List<DenseRow> rows = new ArrayList<>();
        Slice[] slices = problem.chances.stream()
                .map(chance -> Slice.of(chance, problem, rows))
                .toArray(Slice[]::new);
        features = rows.size();
        problem.rows.forEach(row -> rows.add(DenseRow.of(row, problem.size())));
        root = new BoxNode(new SmallLp(problem.cost, problem.lower, problem.upper, rows), slices);
        step = problem.costStep();
        parts.add(new Subtrees(problem, search, root, features, lazy));
        parts.get(0).add(root.copy());
    }

    /** A search without lazy rows on several threads. Its judge and listener must allow that. */
    static BoxSearch onThreads(Problem problem, Search search, int threads) {
        BoxSearch tree = new BoxSearch(problem, search, LazyRows.NONE);
        tree.threads = threads;
        return tree;
    }

    /** Searches until the tree is exhausted, the session must stop, or about this much more work is done. Says whether any is left. */
    public boolean run(long workLimit) {
        long start = work;
        while (isOpen()
                && (work < EXACT_WORK ? !search.session.mustStop() : !search.isOver())
                && work - start < workLimit) {
            search.ran("box search");
            while (work >= WORK_ALONE && parts.size() < threads) {
                parts.add(new Subtrees(problem, search.fork(), root, features, LazyRows.NONE));
            }
            if (parts.size() > 1) {
                trade();
                search.session.forEach(parts.size(), part -> advance(parts.get(part), STINT, Integer.MAX_VALUE));
                parts.subList(1, parts.size()).forEach(part -> search.learnFrom(part.search));
            } else {
                advance(parts.get(0), Long.MAX_VALUE, NODES_PER_REPORT);
            }
            work = parts.stream().mapToLong(part -> part.work).sum();
            publishBound();
        }
        return isOpen();
    }

    private boolean isOpen() {
        return !parts.stream().allMatch(Subtrees::isEmpty);
    }

    private void trade() {
        List<BoxNode> best = new ArrayList<>();
        for (Subtrees part : parts) {
            part.search.learnFrom(search);
            IntStream.range(0, TRADED * parts.size()).forEach(k -> part.take().ifPresent(best::add));
        }
        best.sort(Comparator.comparingDouble(node -> node.bound));
        for (int k = 0; k < best.size(); k++) {
            parts.get(parts.size() - 1 - k % parts.size()).add(best.get(k));
        }
    }

    private void advance(Subtrees part, long mostWork, int mostNodes) {
        long nodes = part.nodes;
        long before = part.work;
        for (int k = 0;
                k < mostNodes && part.work - before < mostWork && !part.isEmpty() && !search.session.mustStop();
                k++) {
            part.step(cutoff(part.search), QUEUE_NUMBERS / parts.size());
        }
        search.session.countNodes(part.nodes - nodes);
        search.session.spend((part.work - before) / 10);
    }

    private void publishBound() {
        double target = target(search);
        double least = parts.stream().mapToDouble(Subtrees::bound).reduce(target - problem.offset, Math::min);
        least = problem.offset + (step > 0 ? step * Math.ceil(least / step - margin(least / step)) : least);
        search.raiseBound(least > target - margin(least) * 1e-3 ? Math.max(least, target) : least);
    }

    /** The cost that a plan must beat. A small search ignores the gap, since the exact optimum is then as good as free. */
    private double target(Search view) {
        return work < EXACT_WORK ? view.cutoff(0) : view.cutoff();
    }

    private static double margin(double value) {
        return Double.isFinite(value) ? Math.min(0.4, 1e-6 + 1e-11 * Math.abs(value)) : 0;
    }

    /** A node is of interest only while its bound, without the offset, is at most this. */
    private double cutoff(Search view) {
        double cutoff = target(view) - problem.offset;
        double steps = cutoff / step;
        return step > 0 ? step * (Math.ceil(steps - margin(steps)) - 1 + margin(steps)) : cutoff;
    }
}
