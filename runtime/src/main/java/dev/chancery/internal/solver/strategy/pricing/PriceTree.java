package dev.chancery.internal.solver.strategy.pricing;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Compaction;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.scip.internal.Lp;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over a {@link FillingProgram}. It branches on the number of blocks in use, which alike blocks cannot
 * evade by changing places, and then on the problem's own whole numbers, which pricing heeds at no cost. It takes the
 * least bound first, and plunges from there for plans.
 */
final class PriceTree {
    private static final double WHOLE = 1e-6;
    private static final int FIRST_NODES = 80;
    private static final int LISTINGS = 8;
    private static final Part WHOLE_PROBLEM = new Part(null, 0, 0, false, Double.NEGATIVE_INFINITY);

    private final Problem problem;
    private final Compaction free;
    private final Search search;
    private final FillingProgram program;
    private final int blocks;
    private final double step;
    private final PriorityQueue<Part> open = new PriorityQueue<>(Comparator.comparingDouble(Part::bound));

    /** By {@code 2 * column + (up ? 1 : 0)}: the bound's gains for a unit of change, and how many were seen. */
    private final double[] gains;

    private final int[] trials;

    private double knownCost = Double.POSITIVE_INFINITY;

    /** The least bound of the parts that were closed, or given up. */
    private double leastClosed = Double.POSITIVE_INFINITY;

    private FillingProgram.Scope scope = FillingProgram.Scope.LIKELY;

    /** No bound beyond this follows from the fillings in scope. */
    private double ceiling = Double.NEGATIVE_INFINITY;

    /** The part of its parent in which a column lies above, or below, a fractional value. The whole has no parent. */
    private record Part(@Nullable Part parent, int column, double value, boolean up, double bound) {}

    /** The search is that of the whole problem, whose free columns the blocks are made of. */
    PriceTree(Blocks structure, Compaction free, FillingProgram program, Search search) {
        this.free = free;
        this.program = program;
        this.search = search;
        problem = structure.problem;
        blocks = structure.count();
        step = problem.costStep();
        gains = new double[2 * problem.size() + 2];
        trials = new int[gains.length];
    }

    /**
     * Proving that no filling would help costs a thousand times more than finding one. So a short search among the likely
     * ones gives a plan; with its cost the fillings that matter are listed once for the whole tree; and only if they are
     * too many does each part price them all.
     */
    void run() {
        grow(FillingProgram.Scope.LIKELY, Double.NEGATIVE_INFINITY, FIRST_NODES);
        double reach = Double.NEGATIVE_INFINITY;
        // A list shows fillings that were missed, and with them the multipliers get better.
        for (int round = 0; round < LISTINGS && rounded(reach) < search.cutoff() && !search.isOver(); round++) {
            relax(WHOLE_PROBLEM, false);
            scope = FillingProgram.Scope.LIKELY;
            relax(WHOLE_PROBLEM, false);
            Pricer.Listing listing = program.list(Math.min(search.cutoff(), search.cost() - 0.999 * step))
                    .orElse(null);
            if (listing == null) {
                break;
            }
            search.raiseBound(rounded(listing.bound()));
            scope = FillingProgram.Scope.LISTED;
            reach = listing.ceiling();
            if (listing.settled()) {
                break;
            }
        }
        if (reach > search.bound()) {
            grow(FillingProgram.Scope.LISTED, reach, Long.MAX_VALUE);
        }
        search.raiseBound(plainBound());
        grow(FillingProgram.Scope.LIKELY, Double.NEGATIVE_INFINITY, 20 * FIRST_NODES);
        grow(FillingProgram.Scope.ALL, Double.POSITIVE_INFINITY, Long.MAX_VALUE);
    }

    /** A weak bound, by which the portfolio sees that this search is not the one to finish. */
    private double plainBound() {
        try (Lp lp = problem.relaxation(search.session)) {
            return lp.least() + problem.offset;
        }
    }

    private void grow(FillingProgram.Scope fillings, double reach, long nodes) {
        scope = fillings;
        ceiling = reach;
        open.clear();
        leastClosed = Double.POSITIVE_INFINITY;
        Part next = WHOLE_PROBLEM;
        for (long node = 0; next != null && node < nodes && !search.isOver(); node++) {
            Part child = explore(next);
            next = child == null ? open.poll() : child;
            double least = Math.min(
                    next == null ? leastClosed : next.bound(),
                    open.isEmpty() ? leastClosed : open.element().bound());
            claim(Math.min(least, leastClosed));
        }
    }

    private void claim(double bound) {
        search.raiseBound(rounded(Math.min(bound, ceiling)));
    }

    private double rounded(double bound) {
        return step == 0 || Double.isInfinite(bound)
                ? bound
                : Math.max(
                        bound,
                        problem.offset
                                + step
                                        * Math.ceil((bound - problem.offset) / step
                                                - 1e-6
                                                - 1e-9 * Math.abs(bound) / step));
    }

    /** Returns the child to plunge into, if any. */
    private @Nullable Part explore(Part part) {
        if (rounded(part.bound()) >= search.cutoff()) {
            return close(part.bound());
        }
        FillingProgram.Relaxed relaxed = relax(part, true);
        double bound = Math.max(part.bound(), relaxed.bound());
        double[] point = relaxed.point();
        learn(part, bound);
        if (point.length == 0 || rounded(bound) >= search.cutoff()) {
            return close(bound);
        }
        int column = branchingColumn(point);
        if (column < 0) {
            search.offer(free.expand(point));
            return close(bound);
        }
        open.add(new Part(part, column, point[column], false, bound));
        Part up = new Part(part, column, point[column], true, bound);
        double least = open.element().bound();
        if (search.best() == null || bound <= least + 0.3 * (search.cost() - least)) {
            return up;
        }
        open.add(up);
        return null;
    }

    private @Nullable Part close(double bound) {
        leastClosed = Math.min(leastClosed, bound);
        return null;
    }

    private FillingProgram.Relaxed relax(Part part, boolean mayStopEarly) {
        double[] lower = Arrays.copyOf(problem.lower, problem.size() + 1);
        double[] upper = Arrays.copyOf(problem.upper, problem.size() + 1);
        upper[problem.size()] = blocks;
        for (Part at = part; at.parent() != null; at = at.parent()) {
            lower[at.column()] = at.up() ? Math.max(lower[at.column()], Math.ceil(at.value())) : lower[at.column()];
            upper[at.column()] = at.up() ? upper[at.column()] : Math.min(upper[at.column()], Math.floor(at.value()));
        }
        search.session.countNodes(1);
        if (search.cost() < knownCost) {
            knownCost = search.cost();
            program.addPlan(free.compress(Objects.requireNonNull(search.best())));
        }
        return program.solve(lower, upper, scope, relaxed -> {
            double bound = rounded(Math.max(part.bound(), relaxed.bound()));
            if (part.parent() == null) {
                claim(bound);
            }
            if (relaxed.point().length == 0) {
                return mayStopEarly && bound >= search.cutoff();
            }
            double cost = problem.costOf(relaxed.point());
            boolean whole = branchingColumn(relaxed.point()) < 0;
            if (whole && cost < search.cost()) {
                search.offer(free.expand(relaxed.point()));
            }
            // The last fillings move the bound little, and matter only if they might close the part.
            return mayStopEarly
                    && (bound >= search.cutoff()
                            || (!whole
                                    && cost - bound <= 0.02 * Math.min(search.cutoff() - cost, 0.01 * Math.abs(cost))));
        });
    }

    private void learn(Part part, double bound) {
        double gain = Math.min(bound, search.cost()) - part.bound();
        if (part.parent() != null && Double.isFinite(gain)) {
            int slot = 2 * part.column() + (part.up() ? 1 : 0);
            gains[slot] += Math.max(0, gain) / Math.max(0.05, distance(part.value(), part.up()));
            trials[slot]++;
        }
    }

    private static double distance(double value, boolean up) {
        return up ? Math.ceil(value) - value : value - Math.floor(value);
    }

    /** By pseudocosts, with a column's own cost as a first guess; -1 if the point is whole. */
    private int branchingColumn(double[] point) {
        if (Math.abs(point[problem.size()] - Math.rint(point[problem.size()])) > WHOLE) {
            return problem.size();
        }
        int best = -1;
        double highest = Double.NEGATIVE_INFINITY;
        double typical = Vectors.maxAbs(problem.cost) / 100 + 1e-9;
        for (int i = 0; i < problem.size(); i++) {
            if (problem.integer[i] && Math.abs(point[i] - Math.rint(point[i])) > WHOLE) {
                double guess = typical + 0.2 * Math.abs(problem.cost[i]);
                double score = distance(point[i], false)
                        * (guess + gains[2 * i])
                        / (1 + trials[2 * i])
                        * distance(point[i], true)
                        * (guess + gains[2 * i + 1])
                        / (1 + trials[2 * i + 1]);
                best = score > highest ? i : best;
                highest = Math.max(highest, score);
            }
        }
        return best;
    }
}
