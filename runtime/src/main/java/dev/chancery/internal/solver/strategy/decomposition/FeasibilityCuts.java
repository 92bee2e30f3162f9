package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.cuts.Cut;
import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.mixing.MixingSet;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Plane;
import dev.chancery.internal.solver.tighten.BoxKnapsack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Feasibility cuts from Farkas rays, strengthened by mixing (Liu 2016, section 2.3). For the left side a x of a
 * scenario that is violated, each scenario's own rows bound a x from below wherever that scenario is kept, exactly so if
 * only right sides vary; those bounds form a mixing set. A ray that rests on recovery rows, an allowance or several
 * events gives a plain cut, with its M from the box.
 */
final class FeasibilityCuts {
    private static final int CUTS_PER_ROUND = 25;
    private static final int NEW_DIRECTIONS = 3;
    private static final int OWN_DIRECTIONS = 100;

    private final Master master;
    private final PlanePool pool;
    private final List<Direction> shared = new ArrayList<>();
    private final Deque<Direction> own = new ArrayDeque<>();

    /** A left side, and its mixing set over the scenarios that keep an event; the event is -1 for all of them. */
    private record Direction(Plane plane, SparseRow left, int event, MixingSet set) {}

    private record Barrier(Plane plane, int scenario, double fall, double depth) {}

    FeasibilityCuts(Master master, PlanePool pool) {
        this.master = master;
        this.pool = pool;
    }

    /** The deepest cuts from the rays found so far that remove the point. */
    List<SparseRow> separate(double[] values, double tolerance) {
        while (shared.size() < pool.sharedBarriers.size()) {
            PlanePool.Shared next = pool.sharedBarriers.get(shared.size());
            shared.add(direction(next.plane, next.sides));
        }
        List<SparseRow> cuts = new ArrayList<>();
        int directions = 0;
        // Allowances are a scenario's own, so no cut of one scenario does anything for another.
        int most = master.stage.means.isEmpty() ? CUTS_PER_ROUND : master.scenarios;
        for (Barrier barrier : violatedBarriers(values).stream().limit(most).toList()) {
            Plane plane = barrier.plane();
            if (Double.isFinite(barrier.fall())) {
                cuts.add(strengthened(new CutSum(master)
                        .add(1, plane, barrier.scenario(), barrier.fall())
                        .row("feasibility")));
            }
            if (isMixable(plane)
                    && (plane.keeps & master.open(barrier.scenario())) != 0
                    && directions++ < NEW_DIRECTIONS) {
                own.addFirst(direction(plane, heights(plane)));
            }
        }
        while (own.size() > OWN_DIRECTIONS) {
            own.removeLast();
        }
        List<double[]> drops = IntStream.range(0, master.events())
                .mapToObj(e -> master.drops(values, e))
                .toList();
        Stream.concat(shared.stream(), own.stream()).forEach(direction -> addCuts(direction, values, drops, cuts));
        List<SparseRow> violated = cuts.stream()
                .filter(cut -> Master.violates(cut, values, tolerance))
                .toList();
        double[] depths = violated.stream()
                .mapToDouble(cut ->
                        (cut.lower - cut.activity(values)) / Math.sqrt(1e-12 + Vectors.dot(cut.values, cut.values)))
                .toArray();
        return Arrays.stream(Order.descending(depths))
                .limit(most)
                .mapToObj(violated::get)
                .toList();
    }

    /** Each scenario's deepest, the deepest first. One without a finite M counts where the point is in its mode. */
    private List<Barrier> violatedBarriers(double[] values) {
        List<Barrier> found = new ArrayList<>();
        for (int s = 0; s < master.scenarios; s++) {
            Barrier deepest = null;
            double[] x = pool.barriers(s).isEmpty() ? values : master.seenBy(s, values);
            for (Plane plane : pool.barriers(s)) {
                double violation = master.allows(plane, s) ? plane.at(x) : 0;
                if (violation > 0) {
                    boolean switches = (plane.conditions() & master.open(s)) != 0;
                    double fall = switches ? Math.max(0, plane.side - master.least(plane.slopes)) : 0;
                    violation -= CutSum.relaxation(master, plane, s, Double.isFinite(fall) ? fall : violation, values);
                    double depth = violation / Math.sqrt(1e-12 + Vectors.dot(plane.slopes, plane.slopes));
                    deepest = depth > (deepest == null ? 0 : deepest.depth())
                            ? new Barrier(plane, s, fall, depth)
                            : deepest;
                }
            }
            Optional.ofNullable(deepest).ifPresent(found::add);
        }
        found.sort(Comparator.comparingDouble(barrier -> -barrier.depth()));
        return found;
    }

    private boolean isMixable(Plane plane) {
        return plane.drops == 0 && Long.bitCount(plane.keeps) <= 1 && master.stage.means.isEmpty();
    }

    private double[] heights(Plane direction) {
        BoxKnapsack knapsack = new BoxKnapsack(master.lower, master.upper);
        double[] heights = Vectors.filled(master.scenarios, Double.NEGATIVE_INFINITY);
        for (int s = 0; s < heights.length; s++) {
            for (Plane plane : pool.barriers(s)) {
                if (plane.drops == 0 && (plane.keeps & ~direction.keeps) == 0) {
                    double least = plane.equals(direction)
                            ? plane.side
                            : knapsack.minimum(direction.slopes, plane.slopes, plane.side);
                    heights[s] = least > heights[s] ? least : heights[s];
                }
            }
        }
        return heights;
    }

    private Direction direction(Plane plane, double[] sides) {
        int event = plane.keeps == 0 ? -1 : Long.numberOfTrailingZeros(plane.keeps);
        double[] heights = sides.clone();
        double[] weights = Vectors.filled(heights.length, 2);
        double risk = event < 0 ? 0 : master.budget(event).risk;
        for (int s = 0; s < heights.length && event >= 0; s++) {
            double probability = master.stage.probabilities[s];
            weights[s] = master.isOpen(event, s) ? probability : weights[s];
            heights[s] = master.isDropped(event, s) ? Double.NEGATIVE_INFINITY : heights[s];
            risk -= master.isDropped(event, s) ? probability : 0;
        }
        MixingSet set = new MixingSet(heights, weights, Math.max(0, risk), master.least(plane.slopes));
        return new Direction(plane, SparseRow.atLeast("", plane.slopes, 0), event, set);
    }

    private void addCuts(Direction direction, double[] values, List<double[]> drops, List<SparseRow> cuts) {
        MixingSet set = direction.set();
        double activity = direction.left().activity(values);
        double demand = direction.event() < 0 ? set.floor() : set.demand(drops.get(direction.event()));
        // Lowering the coefficients of binaries can make a cut of a floor that the point meets.
        if (!Double.isFinite(set.floor()) || activity >= demand + 1.5 * Math.abs(demand)) {
            return;
        }
        cuts.add(strengthened(new RowBuilder().add(direction.left()).atLeast("feasibility-floor", set.floor())));
        if (activity < demand && demand > set.floor()) {
            Cut cut = set.complete(new Cut(), drops.get(direction.event()));
            RowBuilder terms = new RowBuilder().add(direction.left());
            cut.drops().forEach((s, value) -> terms.add(master.drop(direction.event(), s), value));
            cuts.add(strengthened(terms.atLeast("feasibility-mixing", cut.bound())));
        }
    }

    /** Lowers the coefficient of each binary that more than meets a row alone. */
    private SparseRow strengthened(SparseRow row) {
        Problem box = master.box;
        double shortfall = row.lower;
        for (int k = 0; k < row.columns.length; k++) {
            int i = row.columns[k];
            if (i >= master.allowance(0, 0)) {
                return row;
            }
            shortfall -= i < master.size
                    ? Bounds.least(row.values[k], box.lower[i], box.upper[i])
                    : Math.min(0, row.values[k]);
        }
        double[] values = row.values.clone();
        double side = row.lower;
        for (int k = 0; k < values.length && shortfall > 0; k++) {
            int i = row.columns[k];
            if ((i >= master.size || (box.isBinary(i) && box.lower[i] < box.upper[i]))
                    && Math.abs(values[k]) > shortfall) {
                side += values[k] < 0 ? -shortfall - values[k] : 0;
                values[k] = Math.copySign(shortfall, values[k]);
            }
        }
        return SparseRow.atLeast(row.name, row.columns, values, side);
    }
}
