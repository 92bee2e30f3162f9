package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Search;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prepares the master on its linear relaxation. It adds cuts until the bound stalls, looks for a plan, and then keeps
 * only what could beat that plan: reduced costs settle modes, and each first-stage decision is narrowed to its extremes.
 * That also bounds decisions that the author left open. Every cut's coefficient on z comes from the box, so the round
 * is repeated while the box shrinks.
 */
final class RootLoop {
    private static final int ROUNDS = 30;
    private static final int FIRST_PASSES = 3;
    private static final int PASSES = 400;
    private static final int MOST_NARROWED = 60;
    private static final int NARROWING_ROUNDS = 3;

    /** The share of the gap that a smaller box must close for another narrowing to be tried. */
    private static final double LEAST_GAIN = 0.1;

    private final Completion completion;
    private final Search search;
    private final PlanSearch plans;
    private Master master;
    private List<SparseRow> cuts = List.of();
    private double @Nullable [] point;
    private boolean narrowedOnce;

    RootLoop(Completion completion, Search search) {
        this.completion = completion;
        this.search = search;
        master = completion.master();
        plans = new PlanSearch(completion, search);
    }

    /** What is left to search. */
    Master master() {
        return master;
    }

    /** The cuts to start a tree with. */
    List<SparseRow> cuts() {
        return cuts;
    }

    /** The relaxation's last point. */
    double @Nullable [] point() {
        return point;
    }

    /** A first plan, and a rough bound. */
    void start() {
        double[] generous = plans.generous();
        if (generous != null) {
            completion.price(generous, search);
        }
        point = master.stage.hasCosts() ? null : generous;
        round(master.stage.hasCosts() ? FIRST_PASSES : PASSES, false);
    }

    void tighten() {
        boolean paying = true;
        for (int round = 0; round < ROUNDS && paying && !search.isOver(); round++) {
            paying = round(PASSES, true);
        }
    }

    private double slack(double bound) {
        double known = Double.isFinite(search.bound()) ? search.bound() : bound;
        double open = Math.min(0.05 * Math.abs(known), search.cost() - known);
        return Double.isFinite(known) ? Math.max(0.1 * search.gap() * Math.abs(known), 0.02 * open) : 0;
    }

    /** Says whether the master shrank enough to be worth another round. */
    private boolean round(int passes, boolean narrowing) {
        try (MasterLp program = new MasterLp(master, cuts, completion, search)) {
            // Whole numbers without costs are left to the tree, which needs cuts at vertices more than a settled
            // relaxation.
            boolean forTree = !master.stage.hasCosts() && master.box.hasIntegers();
            double before = search.bound();
            program.startFrom(
                    forTree ? null : master.stage.hasCosts() || search.best() == null ? point : search.best());
            double[] relaxed =
                    program.converge(this::slack, passes, bound -> search.raiseBound(Math.min(bound, search.cutoff())));
            cuts = program.cuts();
            if (relaxed == null || search.isOver()) {
                return false;
            }
            point = relaxed;
            double[] reduced =
                    Double.isFinite(program.bound()) ? program.lp.proof().reducedCosts() : new double[relaxed.length];
            double bound = program.bound();
            if (!forTree || (!narrowing && search.best() == null)) {
                plans.from(master, relaxed, cuts);
            }
            if (!narrowing || search.best() == null || search.isOver()) {
                return false;
            }
            if (narrowedOnce && bound - before < LEAST_GAIN * (search.cost() - before)) {
                return false;
            }
            narrowedOnce = true;
            double room = (search.cutoff() - bound) * (1 + 1e-6) + 1e-7 * (1 + Math.abs(bound));
            Master smaller = master.settling(
                            column -> reduced[column] > room ? 0 : reduced[column] < -room ? 1 : Double.NaN)
                    .within(narrowed(program));
            boolean paid = smaller.openCount() < 0.85 * master.openCount() || shrinkage(smaller.box) < 0.9;
            master = smaller;
            return paid;
        }
    }

    private Problem narrowed(MasterLp program) {
        int[] wide = IntStream.range(0, master.size)
                .filter(i -> !master.box.isBinary(i) && master.lines.linked().get(i))
                .toArray();
        double[] lower = master.box.lower.clone();
        double[] upper = master.box.upper.clone();
        program.cap(search.cutoff() + 1e-7 * (1 + Math.abs(search.cutoff())));
        for (int i : wide) {
            for (int sign = -1; sign <= 1 && !search.isOver(); sign += 2) {
                if (wide.length <= MOST_NARROWED || Double.isInfinite(sign > 0 ? lower[i] : upper[i])) {
                    double least = program.least(i, sign, this::slack, NARROWING_ROUNDS);
                    least = master.box.integer[i] ? Math.ceil(least) : least;
                    lower[i] = sign > 0 ? Math.min(upper[i], Math.max(lower[i], least)) : lower[i];
                    upper[i] = sign < 0 ? Math.max(lower[i], Math.min(upper[i], -least)) : upper[i];
                    program.lp.setBounds(i, lower[i], upper[i]);
                }
            }
        }
        return master.box.withBounds(lower, upper);
    }

    /** The mean share of a range that is left. */
    private double shrinkage(Problem smaller) {
        return IntStream.range(0, master.size)
                .filter(i -> master.box.lower[i] < master.box.upper[i]
                        && Double.isFinite(smaller.upper[i] - smaller.lower[i]))
                .mapToDouble(i -> (smaller.upper[i] - smaller.lower[i]) / (master.box.upper[i] - master.box.lower[i]))
                .average()
                .orElse(1);
    }
}
