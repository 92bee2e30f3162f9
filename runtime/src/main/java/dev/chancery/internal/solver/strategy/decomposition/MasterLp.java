package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.decomposition.scenario.NotDecomposable;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A master's linear relaxation, solved by cutting planes. Kelley's method zigzags, and each of its steps would cost a
 * program for every scenario. So the pool is exhausted first; the programs are then solved not at the new point but
 * part of the way to it from the last (in-out separation; Ben-Ameur and Neto 2007); and idle cuts are purged.
 */
final class MasterLp implements AutoCloseable {
    private static final double TOLERANCE = 1e-7;
    private static final double STEP = 0.5;
    private static final int MOST_POOL_ROUNDS = 60;
    private static final int SUSPECTS = 12;
    private static final int IDLE_ROUNDS = 8;

    final Problem problem;
    final Lp lp;
    private final Master master;
    private final Separation separation;
    private final Completion completion;
    private final Search search;

    /** Whether some mode is open. If none is, the program is to give a plan, so it runs to its end. */
    private final boolean choices;

    /** The rows of the program after the problem's, and for how many solves each has been idle. */
    private final List<SparseRow> cuts = new ArrayList<>();

    private int[] idle = {};
    private @Nullable SparseRow cap;
    private double @Nullable [] centre;

    /** Where the author gave no bounds, the program may be unbounded at first; a point is then sought within this reach. */
    private double reach = 1e3;

    private double bound = Double.NEGATIVE_INFINITY;

    /** The rows hold for the master, and may be purged like its own cuts. */
    MasterLp(Master master, List<SparseRow> rows, Completion completion, Search search) {
        this.master = master;
        this.completion = completion;
        this.search = search;
        separation = new Separation(master, completion.oracle(), search.session);
        choices = master.openCount() > 0;
        problem = master.problem(List.of());
        lp = problem.relaxation(search.session);
        add(rows);
    }

    /** What the last solve proved that no point of this master costs less than. */
    double bound() {
        return bound;
    }

    List<SparseRow> cuts() {
        return List.copyOf(cuts);
    }

    void startFrom(double @Nullable [] point) {
        centre = point;
    }

    private void add(List<SparseRow> found) {
        cuts.addAll(found);
        idle = Arrays.copyOf(idle, cuts.size());
        found.forEach(cut -> cut.addTo(lp));
    }

    private void addNew(List<SparseRow> found) {
        found.forEach(cut -> search.session.countCuts(cut.name, 1));
        add(found);
    }

    /** From now on, only points that cost at most this count. */
    void cap(double cost) {
        SparseRow row = problem.costBetween(Double.NEGATIVE_INFINITY, cost);
        cap = row.sides().get(0);
        add(List.of(cap));
    }

    /** A little less than the least of {@code sign} times a column. The program's costs are overwritten. */
    double least(int column, double sign, DoubleUnaryOperator slack, int rounds) {
        lp.setCosts(Vectors.of(problem.size(), i -> i == column ? sign : 0));
        exhaustPool(slack, rounds);
        double least = bound - problem.offset;
        return Double.isFinite(least) ? least - 1e-6 * (1 + Math.abs(least)) : Double.NEGATIVE_INFINITY;
    }

    /** The optimum over the known planes, or nearly; null if there is none. */
    private double @Nullable [] exhaustPool(DoubleUnaryOperator slack, int rounds) {
        double[] history = new double[rounds + 1];
        for (int round = 0; ; round++) {
            double[] point = solve();
            history[round] = bound;
            boolean stalled =
                    cap == null && choices && round > 4 && bound - history[round - 4] < slack.applyAsDouble(bound);
            if (point == null
                    || round >= rounds
                    || stalled
                    || (cap == null && bound >= search.cutoff())
                    || search.isOver()) {
                return point;
            }
            List<SparseRow> found = separation.fromMemory(point, TOLERANCE, slack.applyAsDouble(bound));
            if (found.isEmpty()) {
                return point;
            }
            purge(point);
            addNew(found);
        }
    }

    /**
     * The optimum, or the point at which the bound stalled, passed the cutoff or the passes ran out; null if there is
     * none. Points on the way are tried as plans.
     *
     * @param slack by how much the cost may be underrated, given the bound
     * @param proved hears of each bound
     */
    double @Nullable [] converge(DoubleUnaryOperator slack, int passes, DoubleConsumer proved) {
        int window = master.stage.hasCosts() ? 4 : 25;
        List<Double> history = new ArrayList<>();
        while (true) {
            double[] point = exhaustPool(slack, MOST_POOL_ROUNDS);
            proved.accept(bound);
            history.add(bound);
            int pass = history.size() - 1;
            boolean stalled =
                    choices && pass > window && bound - history.get(pass - window) < slack.applyAsDouble(bound);
            if (point == null || bound >= search.cutoff() || stalled || pass >= passes || search.isOver()) {
                return point;
            }
            List<SparseRow> found = List.of();
            for (double step = centre == null ? 1 : STEP; found.isEmpty() && step <= 1; step += 1 - STEP) {
                examine(point, step);
                found = separation.fromMemory(point, TOLERANCE, slack.applyAsDouble(bound));
            }
            if (found.isEmpty() && (Double.isFinite(bound) || search.isOver())) {
                return solve();
            }
            reach *= found.isEmpty() ? 32 : 1;
            if (reach > Problem.LARGEST_BOUND) {
                throw new NotDecomposable();
            }
            addNew(found);
        }
    }

    private void examine(double[] point, double step) {
        double[] between = point.clone();
        for (int i = 0; i < master.size && centre != null; i++) {
            between[i] = step * point[i] + (1 - step) * centre[i];
        }
        // Without costs, a fractional point is not worth proving feasible: the likeliest scenarios give nearly all its
        // cuts.
        boolean whole = IntStream.range(0, master.allowance(0, 0))
                .allMatch(i -> !problem.integer[i] || Math.abs(between[i] - Math.rint(between[i])) < 1e-6);
        int most = whole
                ? Integer.MAX_VALUE
                : SUSPECTS + (master.events() == 0 ? 0 : master.budget(0).mostDropped() / 2);
        boolean feasible = separation.examine(between, TOLERANCE, most);
        if (master.stage.hasCosts() || (whole && feasible)) {
            completion.price(between, search);
        }
        centre = master.stage.hasCosts() || (feasible && step < 1) ? between : centre;
    }

    private double @Nullable [] solve() {
        Lp.Status status = lp.solve();
        bound = switch (status) {
            case OPTIMAL -> lp.proof().bound() + problem.offset;
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            case UNBOUNDED, FAILED -> Double.NEGATIVE_INFINITY;
        };
        return status == Lp.Status.OPTIMAL ? lp.values() : status == Lp.Status.UNBOUNDED ? withinReach() : null;
    }

    private double @Nullable [] withinReach() {
        int[] all = Vectors.range(problem.size());
        double[] lower = Vectors.of(all.length, lp::lower);
        double[] upper = Vectors.of(all.length, lp::upper);
        for (; reach <= Problem.LARGEST_BOUND; reach *= 32) {
            lp.setBounds(
                    all,
                    Vectors.of(all.length, i -> Double.isFinite(lower[i]) ? lower[i] : Math.min(0, upper[i]) - far(i)),
                    Vectors.of(all.length, i -> Double.isFinite(upper[i]) ? upper[i] : Math.max(0, lower[i]) + far(i)));
            double[] point = lp.solve() == Lp.Status.OPTIMAL ? lp.values() : null;
            lp.setBounds(all, lower, upper);
            if (point != null || search.isOver()) {
                return point;
            }
        }
        throw new NotDecomposable();
    }

    private double far(int column) {
        return column < master.size ? reach : 1e3 * reach;
    }

    private void purge(double[] point) {
        BitSet gone = new BitSet();
        for (int k = 0; k < cuts.size(); k++) {
            SparseRow cut = cuts.get(k);
            idle[k] = !cut.equals(cap) && cut.activity(point) > cut.lower + 1e-6 * (1 + Math.abs(cut.lower))
                    ? idle[k] + 1
                    : 0;
            gone.set(problem.rows.size() + k, idle[k] > IDLE_ROUNDS);
        }
        if (Double.isFinite(bound) && gone.cardinality() > 20 + cuts.size() / 4) {
            lp.deleteRows(gone);
            int[] kept = IntStream.range(0, cuts.size())
                    .filter(k -> idle[k] <= IDLE_ROUNDS)
                    .toArray();
            List<SparseRow> left = Arrays.stream(kept).mapToObj(cuts::get).toList();
            idle = Arrays.stream(kept).map(k -> idle[k]).toArray();
            cuts.clear();
            cuts.addAll(left);
        }
    }

    @Override
    public void close() {
        lp.close();
    }
}
