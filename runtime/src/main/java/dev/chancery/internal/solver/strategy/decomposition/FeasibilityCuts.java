package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.cuts.Cut;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.mixing.MixingSet;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.tighten.RowMinimum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Feasibility cuts from Farkas rays, strengthened by mixing (Liu 2016, section 2.3). A ray of the normal mode gives a row
 * in every scenario. For the left side a x of the scenario that is violated, each scenario's row bounds a x from below
 * wherever that scenario is kept, exactly so if only right sides vary; those bounds form a mixing set.
 */
final class FeasibilityCuts {
    private static final int CUTS_PER_ROUND = 25;

    private final Master master;
    private final Subproblems subproblems;
    private final List<Direction> directions = new ArrayList<>();
    private final List<Recovery> recoveries = new ArrayList<>();

    /** The left side of one scenario of a row, and its mixing set in the present box. */
    private record Direction(ScenarioRow row, int scenario, SparseRow left, MixingSet set) {}

    private record Recovery(int scenario, Plane plane) {}

    FeasibilityCuts(Master master, Subproblems subproblems) {
        this.master = master;
        this.subproblems = subproblems;
    }

    /** Takes in the ray of an infeasible scenario, and returns the cuts that it gives at the point. */
    List<SparseRow> learn(int mode, int scenario, double[] ray, double[] values) {
        double[] multipliers = Vectors.scaled(1 / Math.max(1e-9, Vectors.maxAbs(ray)), ray);
        if (mode == Subproblems.DROPPED) {
            recoveries.add(new Recovery(scenario, subproblems.modes.get(mode).plane(multipliers, false, scenario)));
            return List.of(cut(recoveries.get(recoveries.size() - 1)));
        }
        Direction direction = direction(subproblems.modes.get(mode).everywhere(multipliers, false), scenario);
        if (directions.stream().noneMatch(known -> known.left().sameAs(direction.left()))) {
            directions.add(direction);
        }
        return List.of(floor(direction), mixing(direction, master.dropped(values)));
    }

    private Direction direction(ScenarioRow row, int scenario) {
        Plane plane = Plane.of(row, scenario, master.size);
        double[] heights = row.rightSides;
        if (row.hasRandomCoefficients()) {
            heights = new RowMinimum(row, master.box.lower, master.box.upper).of(plane.slopes);
            for (int s = 0; s < heights.length; s++) {
                boolean known = Double.isFinite(row.rightSides[s]) && !Double.isNaN(heights[s]);
                heights[s] = s == scenario ? plane.side : known ? heights[s] : Double.NEGATIVE_INFINITY;
            }
        }
        MixingSet set =
                new MixingSet(heights, master.budget.probabilities, master.budget.risk, master.least(plane.slopes));
        if (!Double.isFinite(set.floor())) {
            throw new NotDecomposable();
        }
        return new Direction(row, scenario, plane.terms().atLeast("", plane.side), set);
    }

    private SparseRow floor(Direction direction) {
        return master.strengthened(
                "feasibility-floor",
                new RowBuilder().add(direction.left()),
                direction.set().floor());
    }

    private SparseRow mixing(Direction direction, double[] dropped) {
        Cut cut = direction.set().complete(new Cut(), dropped);
        RowBuilder terms = new RowBuilder().add(direction.left());
        cut.drops().forEach((s, value) -> terms.add(master.drop(s), value));
        return master.strengthened("feasibility-mixing", terms, cut.bound());
    }

    /** Without recovery rows the dropped mode's rows hold in both modes, so the cut needs no binary. */
    private SparseRow cut(Recovery recovery) {
        Plane plane = recovery.plane();
        double bigM =
                master.stage.event().recovery().isEmpty() ? 0 : Math.max(0, plane.side - master.least(plane.slopes));
        if (!Double.isFinite(bigM + plane.side)) {
            throw new NotDecomposable();
        }
        return master.strengthened(
                "feasibility", plane.terms().add(master.drop(recovery.scenario()), -bigM), plane.side - bigM);
    }

    /** The deepest cuts from the rays found so far that remove the point. */
    List<SparseRow> separate(double[] values, double tolerance) {
        double[] dropped = master.dropped(values);
        List<SparseRow> cuts = new ArrayList<>();
        for (Direction direction : directions) {
            double activity = direction.left().activity(values);
            if (activity
                    < 1.5 * Math.abs(direction.left().lower) + direction.set().demand(dropped)) {
                cuts.add(floor(direction));
                if (activity < direction.set().demand(dropped)) {
                    cuts.add(mixing(direction, dropped));
                }
            }
        }
        recoveries.forEach(recovery -> cuts.add(cut(recovery)));
        return cuts.stream()
                .filter(cut -> Master.violates(cut, values, tolerance))
                .sorted(Comparator.comparingDouble(cut ->
                        (cut.activity(values) - cut.lower) / Math.sqrt(1e-12 + Vectors.dot(cut.values, cut.values))))
                .limit(CUTS_PER_ROUND)
                .toList();
    }

    /** Restates the cuts after the box has shrunk, and returns those that hold no binary. */
    List<SparseRow> restate() {
        directions.replaceAll(direction -> direction(direction.row(), direction.scenario()));
        return directions.stream().map(this::floor).toList();
    }
}
