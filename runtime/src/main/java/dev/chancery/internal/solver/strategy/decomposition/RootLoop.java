package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.tighten.CostBounds;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prepares the master on its linear relaxation. It adds cuts until the bound stalls, rounds z to a plan, and narrows each
 * real first-stage variable to the values that can still beat that plan. Every cut's coefficient on z comes from that
 * box, so the round is repeated while the box shrinks.
 */
final class RootLoop {
    private static final int ROUNDS = 10;
    private static final int SUSPECTS = 12;
    private static final int PASSES = 400;
    private static final int MOST_NARROWED = 60;
    private static final double TOLERANCE = 1e-7;

    private final Master master;
    private final Oracle oracle;
    private final Completion completion;
    private final Search search;
    private final List<SparseRow> cuts = new ArrayList<>();

    RootLoop(Master master, Oracle oracle, Completion completion, Search search) {
        this.master = master;
        this.oracle = oracle;
        this.completion = completion;
        this.search = search;
    }

    /** Returns the cuts to start the tree with. */
    List<SparseRow> run() {
        for (int round = 0; round < ROUNDS && !search.isOver(); round++) {
            Problem problem = master.problem(cuts);
            try (Lp lp = problem.relaxation(search.session)) {
                double[] point = converge(lp, problem, true);
                if (point == null) {
                    break;
                }
                if (master.box.hasIntegers()) {
                    cuts.removeIf(cut -> cut.activity(point) > cut.lower + 0.05 * Math.abs(cut.lower) + TOLERANCE);
                    break;
                }
                round(lp, problem, point);
                if (search.isOver() || !narrow(lp, problem)) {
                    break;
                }
            }
            cuts.clear();
            cuts.addAll(oracle.feasibility.restate());
            cuts.addAll(oracle.optimality.restate());
        }
        return cuts;
    }

    /** The last solution, or null if there is none. With z fixed the loop runs to the end, and proves no bound. */
    private double @Nullable [] converge(Lp lp, Problem problem, boolean isRelaxation) {
        double[] history = new double[PASSES];
        for (int pass = 0; pass < PASSES && !search.isOver(); pass++) {

            Lp.Status status = lp.solve();
            if (status == Lp.Status.UNBOUNDED) {
                boundCosts(lp, problem);
                continue;
            }
            if (status != Lp.Status.OPTIMAL) {
                return null;
            }
            double[] point = lp.values();
            history[pass] = problem.costOf(point);
            if (isRelaxation) {
                search.raiseBound(Math.min(lp.proof().bound() + problem.offset, search.cutoff()));
            }
            int window = master.box.hasIntegers() ? 25 : 4;
            boolean stalled = isRelaxation
                    && pass > 2 * window
                    && history[pass] - history[pass - window] < 1e-3 * (history[pass] - history[0]);
            if (stalled || pass + 1 == PASSES) {
                return point;
            }
            List<SparseRow> found = oracle.fromMemory(point, TOLERANCE);
            found = found.isEmpty() ? oracle.fromPrograms(point, TOLERANCE, scenariosToTry(isRelaxation)) : found;
            if (found.isEmpty()) {
                return point;
            }
            add(lp, found);
        }
        return null;
    }

    /** Without costs, a fractional point is not worth proving feasible: the likeliest scenarios give nearly all its cuts. */
    private int scenariosToTry(boolean isRelaxation) {
        return isRelaxation && !master.stage.hasCosts()
                ? SUSPECTS + master.budget.mostDropped() / 2
                : Integer.MAX_VALUE;
    }

    private void add(Lp lp, List<SparseRow> found) {
        oracle.count(found);
        cuts.addAll(found);
        found.forEach(cut -> cut.addTo(lp));
    }

    /** Until each scenario's cost has a plane below it, any feasible point must serve to find one. */
    private void boundCosts(Lp lp, Problem problem) {
        lp.setCosts(new double[problem.size()]);
        if (lp.solve() != Lp.Status.OPTIMAL) {
            throw new NotDecomposable();
        }
        double[] point = lp.values();
        lp.setCosts(problem.cost);
        Arrays.fill(point, master.drop(master.stage.scenarios()), point.length, -1e15);
        List<SparseRow> found = oracle.fromPrograms(point, TOLERANCE, Integer.MAX_VALUE).stream()
                .filter(cut -> cuts.stream().noneMatch(cut::sameAs))
                .toList();
        if (found.isEmpty()) {
            throw new NotDecomposable();
        }
        add(lp, found);
    }

    /** Alternates between the best first stage for fixed modes and the best modes for a fixed first stage. */
    private void round(Lp lp, Problem problem, double[] relaxed) {
        int[] columns =
                IntStream.range(0, master.stage.scenarios()).map(master::drop).toArray();
        double[] priorities = master.dropped(relaxed);
        BitSet chosen = master.budget.dropGreedily(priorities);
        double[] fixed = Vectors.of(columns.length, s -> chosen.get(s) && priorities[s] > 0 ? 1 : 0);
        for (double before = Double.POSITIVE_INFINITY; ; before = search.cost()) {
            lp.setBounds(columns, fixed, fixed);
            double[] point = converge(lp, problem, false);
            if (point != null) {
                search.offer(point);
                point = completion.withBestModes(point);
                search.offer(point);
            }
            if (point == null || search.cost() >= before || Arrays.equals(fixed, master.dropped(point))) {
                break;
            }
            fixed = master.dropped(point);
        }
        lp.setBounds(columns, Vectors.select(problem.lower, columns), Vectors.select(problem.upper, columns));
    }

    /** Says whether the box shrank enough to be worth another round. */
    private boolean narrow(Lp lp, Problem problem) {
        if (search.best() == null || master.size > MOST_NARROWED) {
            return false;
        }
        problem.costBetween(Double.NEGATIVE_INFINITY, search.cost() + TOLERANCE * (1 + Math.abs(search.cost())))
                .addTo(lp);
        double[] lower = master.box.lower.clone();
        double[] upper = master.box.upper.clone();
        double left = 0;
        for (int i = 0; i < master.size && !search.isOver(); i++) {
            double width = upper[i] - lower[i];
            lower[i] = Math.max(lower[i], CostBounds.least(lp, i, 1));
            upper[i] = Math.max(lower[i], Math.min(upper[i], -CostBounds.least(lp, i, -1)));
            left += (Double.isFinite(upper[i] - lower[i]) && width > 0 ? (upper[i] - lower[i]) / width : 1)
                    / master.size;
        }
        master.box = master.box.withBounds(lower, upper);
        return left < 0.93;
    }
}
