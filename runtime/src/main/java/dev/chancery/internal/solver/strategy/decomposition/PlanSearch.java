package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.scip.internal.Lp;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds plans from points of the master's relaxation, by fixing the modes and then diving on the whole numbers. */
final class PlanSearch {
    private static final int ALTERNATIONS = 4;
    private static final int PASSES = 200;

    /** A decision without a bound is taken as generous at this value, in scaled units. */
    private static final double AMPLE = 1 << 14;

    private final Completion completion;
    private final Search search;
    private final int[] helpful;
    private final int[] safe;

    PlanSearch(Completion completion, Search search) {
        this.completion = completion;
        this.search = search;
        helpful = completion.master().lines.helpfulSigns();
        safe = safeSigns(completion.master(), helpful);
    }

    /** For the decisions that no scenario sees: 1 if more breaks no plain row, and -1 if less does not. */
    private static int[] safeSigns(Master master, int[] helpful) {
        BitSet moreHarms = new BitSet();
        BitSet lessHarms = new BitSet();
        for (SparseRow side :
                master.box.rows.stream().flatMap(row -> row.sides().stream()).toList()) {
            for (int k = 0; k < side.columns.length; k++) {
                (side.values[k] < 0 ? moreHarms : lessHarms).set(side.columns[k]);
            }
        }
        BitSet linked = master.lines.linked();
        return IntStream.range(0, helpful.length)
                .map(i -> linked.get(i) ? helpful[i] : Boolean.compare(lessHarms.get(i), moreHarms.get(i)))
                .toArray();
    }

    /** The first stage that does most for the recourse within the plain rows, with no scenario dropped; or null. */
    double @Nullable [] generous() {
        Master master = completion.master();
        Problem box = master.box;
        Problem ample = box.withBounds(
                        Vectors.of(box.size(), i -> Math.max(box.lower[i], Math.min(box.upper[i], 0) - AMPLE)),
                        Vectors.of(box.size(), i -> Math.min(box.upper[i], Math.max(box.lower[i], 0) + AMPLE)))
                .withCost(Vectors.of(box.size(), i -> -helpful[i]), 0);
        try (Lp lp = ample.relaxation(search.session)) {
            return lp.solve() == Lp.Status.OPTIMAL ? Arrays.copyOf(lp.values(), master.columns()) : null;
        }
    }

    /** Alternates between the best first stage for fixed modes and the best modes for a fixed first stage. */
    void from(Master master, double[] relaxed, List<SparseRow> cuts) {
        double[] point = relaxed;
        double[] modes = rounded(master, relaxed);
        for (int round = 0; round < ALTERNATIONS && !search.isOver(); round++) {
            double before = search.cost();
            point = withModes(master, modes, point, cuts);
            if (point == null || search.cost() > before - slack(search.cost())) {
                return;
            }
            double[] next = rounded(master, completion.withBestModes(point));
            if (Arrays.equals(next, modes)) {
                return;
            }
            modes = next;
        }
    }

    private double slack(double bound) {
        double open = Math.min(0.02 * Math.abs(bound), search.cost() - search.bound());
        return Double.isFinite(bound) ? Math.max(0.1 * search.gap() * Math.abs(bound), 0.02 * open) : 0;
    }

    /** The z of an admissible choice of modes: the greatest are dropped, after those that are settled so. */
    private static double[] rounded(Master master, double[] point) {
        double[] modes = new double[master.columns()];
        for (int e = 0; e < master.events(); e++) {
            int event = e;
            double[] priorities = Vectors.of(
                    master.scenarios,
                    s -> master.isOpen(event, s) ? point[master.drop(event, s)] : master.isDropped(event, s) ? 2 : 0);
            master.budget(e).dropGreedily(priorities).stream()
                    .filter(s -> priorities[s] > 1e-9)
                    .forEach(s -> modes[master.drop(event, s)] = 1);
        }
        return modes;
    }

    private double @Nullable [] withModes(Master master, double[] modes, double[] near, List<SparseRow> cuts) {
        List<SparseRow> kept = master.box.chances.stream()
                .flatMap(chance -> chance.keptRows(chance.dropGreedily(chance.violations(near))).stream())
                .toList();
        Master fixed = master.settling(column -> modes[column]).within(master.box.plusRows(kept));
        try (MasterLp program = new MasterLp(fixed, cuts, completion, search)) {
            program.startFrom(master.stage.hasCosts() ? near : search.best());
            double[] point = program.converge(this::slack, PASSES, bound -> {});
            while (point != null && program.bound() < search.cutoff() && !search.isOver() && fixSome(program, point)) {
                point = program.converge(this::slack, PASSES, bound -> {});
            }
            return point;
        }
    }

    /** Rounds the quarter of the fractional decisions that need it least, each in the way that helps the recourse. */
    private boolean fixSome(MasterLp program, double[] point) {
        int[] fractional = IntStream.range(
                        0, helpful.length - completion.master().stage.means.size())
                .filter(i -> program.problem.integer[i] && Math.abs(point[i] - Math.rint(point[i])) > 1e-6)
                .toArray();
        double[] targets = Arrays.stream(fractional)
                .mapToDouble(i ->
                        safe[i] > 0 ? Math.ceil(point[i]) : safe[i] < 0 ? Math.floor(point[i]) : Math.rint(point[i]))
                .toArray();
        int[] order = Order.ascending(Vectors.of(targets.length, k -> Math.abs(targets[k] - point[fractional[k]])));
        for (int k = 0; k < (order.length + 3) / 4; k++) {
            int i = fractional[order[k]];
            double target = targets[order[k]];
            program.lp.setBounds(
                    i,
                    target > point[i] ? target : program.lp.lower(i),
                    target > point[i] ? program.lp.upper(i) : target);
        }
        return fractional.length > 0;
    }
}
