package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Optimality cuts (Liu 2016, section 2.3.1). A plane {@code cost + a x >= h} of one mode is extended to the other by v,
 * a lower bound there on {@code cost + a x}: the cut (2.20) is {@code cost + a x >= h + (v - h) z}, and (2.21) is its
 * mirror image. They are added one scenario at a time, which implies their sum (2.22). Each v comes from the other mode's
 * planes and the box, so it takes no linear program and rises as the box shrinks.
 */
final class OptimalityCuts {
    private static final int PLANES_KEPT = 4;
    private static final int SHARED_KEPT = 200;

    private final Master master;
    private final Subproblems subproblems;
    private final boolean onlyRightSides;
    /** By mode and scenario, newest first. */
    private final List<List<Deque<Plane>>> planes = new ArrayList<>();
    /** By mode, if only right sides vary: dual solutions, each of which serves every scenario. */
    private final List<Deque<ScenarioRow>> shared = List.of(new ArrayDeque<>(), new ArrayDeque<>());

    OptimalityCuts(Master master, Subproblems subproblems) {
        this.master = master;
        this.subproblems = subproblems;
        onlyRightSides = master.stage.hasOnlyRandomRightSides();
        for (int mode = 0; mode < 2; mode++) {
            planes.add(Stream.<Deque<Plane>>generate(ArrayDeque::new)
                    .limit(master.stage.scenarios())
                    .toList());
        }
    }

    /** Takes in a scenario's dual solution, and returns its plane. */
    Plane learn(int mode, int scenario, double[] multipliers) {
        Plane plane = subproblems.modes.get(mode).plane(multipliers, true, scenario);
        if (!Double.isFinite(plane.side)) {
            throw new NotDecomposable();
        }
        if (remember(mode, scenario, plane)
                && onlyRightSides
                && shared.get(mode).stream().noneMatch(row -> same(Plane.of(row, scenario, master.size), plane))) {
            shared.get(mode).addFirst(subproblems.modes.get(mode).everywhere(multipliers, true));
            if (shared.get(mode).size() > SHARED_KEPT) {
                shared.get(mode).removeLast();
            }
        }
        return plane;
    }

    private boolean remember(int mode, int scenario, Plane plane) {
        Deque<Plane> known = planes.get(mode).get(scenario);
        boolean isNew = !known.removeIf(other -> same(other, plane));
        known.addFirst(plane);
        if (known.size() > PLANES_KEPT) {
            known.removeLast();
        }
        return isNew;
    }

    private static boolean same(Plane left, Plane right) {
        double difference = Math.abs(left.side - right.side);
        for (int i = 0; i < left.slopes.length; i++) {
            difference += Math.abs(left.slopes[i] - right.slopes[i]);
        }
        return difference < 1e-11 * (1 + Math.abs(left.side));
    }

    /** A lower bound on a scenario's {@code cost + direction * x} in one mode. */
    double least(int mode, int scenario, double[] direction) {
        double least = master.cheapest(scenario).leastWith(direction, master.box);
        for (Plane plane : planes.get(mode).get(scenario)) {
            least = Math.max(least, plane.leastWith(direction, master.box));
        }
        return least;
    }

    SparseRow cut(int mode, int scenario, Plane plane) {
        // Dropping a scenario without recovery only removes rows, so a plane of the dropped mode holds in both.
        boolean inBoth = !master.mayDrop(scenario)
                || (mode == Subproblems.DROPPED
                        && master.stage.event().recovery().isEmpty());
        double other = inBoth ? plane.side : least(1 - mode, scenario, plane.slopes);
        if (!Double.isFinite(other)) {
            throw new NotDecomposable();
        }
        double kept = mode == Subproblems.NORMAL ? plane.side : other;
        double dropped = mode == Subproblems.NORMAL ? other : plane.side;
        return plane.terms()
                .add(master.drop(scenario), kept - dropped)
                .add(master.cost(scenario), 1)
                .atLeast("optimality", kept);
    }

    /** For each scenario, the deepest cut among the known planes, if it removes the point. */
    List<SparseRow> separate(double[] values, double tolerance) {
        List<SparseRow> cuts = new ArrayList<>();
        for (int mode = 0; mode < 2; mode++) {
            reuseDuals(mode, values);
            for (int s = 0; s < master.stage.scenarios(); s++) {
                Plane highest = highest(mode, s, values);
                if (highest != null && Math.abs(values[master.drop(s)] - mode) < 1 - 1e-6) {
                    SparseRow cut = cut(mode, s, highest);
                    if (Master.violates(cut, values, tolerance)) {
                        cuts.add(cut);
                    }
                }
            }
        }
        return cuts;
    }

    @Nullable
    Plane highest(int mode, int scenario, double[] values) {
        Plane highest = null;
        for (Plane plane : planes.get(mode).get(scenario)) {
            highest = highest == null || plane.at(values) > highest.at(values) ? plane : highest;
        }
        return highest;
    }

    private void reuseDuals(int mode, double[] values) {
        double[] slack = new double[master.stage.scenarios()];
        double[] least = Vectors.filled(slack.length, Double.POSITIVE_INFINITY);
        ScenarioRow[] best = new ScenarioRow[slack.length];
        for (ScenarioRow row : shared.get(mode)) {
            row.slack(values, slack);
            for (int s = 0; s < slack.length; s++) {
                if (slack[s] < least[s]) {
                    least[s] = slack[s];
                    best[s] = row;
                }
            }
        }
        for (int s = 0; s < slack.length; s++) {
            if (least[s] < Double.POSITIVE_INFINITY && (mode == Subproblems.NORMAL || master.mayDrop(s))) {
                remember(mode, s, Plane.of(best[s], s, master.size));
            }
        }
    }

    /** The newest cut of each scenario and mode, in the present box. */
    List<SparseRow> restate() {
        List<SparseRow> cuts = new ArrayList<>();
        for (int mode = 0; mode < 2; mode++) {
            for (int s = 0; s < master.stage.scenarios(); s++) {
                Plane newest = planes.get(mode).get(s).peekFirst();
                if (newest != null) {
                    cuts.add(cut(mode, s, newest));
                }
            }
        }
        return cuts;
    }
}
