package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Plane;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Optimality cuts (Liu 2016, section 2.3.1). A plane {@code cost + a x >= h} of one mode is extended to the other by v,
 * a lower bound there on {@code cost + a x}: the cut (2.20) is {@code cost + a x >= h + (v - h) z}, and (2.21) is its
 * mirror image. Each group of scenarios gets their sum, as in (2.22). Each v comes from the other mode's planes and the
 * box, so it takes no linear program and rises as the box shrinks. A plane that rests on several events has such a term
 * for each.
 */
final class OptimalityCuts {
    private final Master master;
    private final PlanePool pool;
    private final Plane[] cheapest;

    /** By scenario: h - v of the planes that have been used, as of the pool's version. */
    private final List<IdentityHashMap<Plane, Double>> falls;

    private final int[] versions;

    OptimalityCuts(Master master, PlanePool pool) {
        this.master = master;
        this.pool = pool;
        cheapest = IntStream.range(0, master.groups == 0 ? 0 : master.scenarios)
                .mapToObj(master::cheapest)
                .toArray(Plane[]::new);
        falls = Stream.generate(() -> new IdentityHashMap<Plane, Double>(2))
                .limit(cheapest.length)
                .toList();
        versions = new int[cheapest.length];
    }

    /** A lower bound on a scenario's {@code cost + direction * x}, from the planes that the filter accepts. */
    double least(int scenario, double[] direction, Predicate<Plane> holds) {
        double least = cheapest[scenario].leastWith(direction, master.lower, master.upper);
        for (Plane plane : pool.costs(scenario)) {
            least = holds.test(plane) ? Math.max(least, plane.leastWith(direction, master.lower, master.upper)) : least;
        }
        return least;
    }

    private double fall(Plane plane, int scenario) {
        if (versions[scenario] != pool.version(scenario)) {
            versions[scenario] = pool.version(scenario);
            falls.get(scenario).clear();
        }
        return falls.get(scenario).computeIfAbsent(plane, own -> {
            long open = plane.conditions() & master.open(scenario);
            boolean single = Long.bitCount(open) == 1;
            long otherKeeps = single ? plane.drops & open : 0;
            long otherDrops = single ? plane.keeps & open : 0;
            double least = least(
                    scenario,
                    plane.slopes,
                    other -> master.allows(other, scenario)
                            && (((other.keeps & ~otherKeeps) | (other.drops & ~otherDrops)) & master.open(scenario))
                                    == 0);
            return single ? plane.side - least : Math.max(0, plane.side - least);
        });
    }

    /** For each group, the deepest cut that the known planes give, if it lifts the group's cost by more than the slack. */
    List<SparseRow> separate(double[] values, double tolerance, double slack) {
        List<SparseRow> cuts = new ArrayList<>();
        for (int g = 0; g < master.groups; g++) {
            SparseRow cut = cut(g, values);
            if (Master.violates(cut, values, tolerance) && cut.lower - cut.activity(values) > slack) {
                cuts.add(cut);
            }
        }
        return cuts;
    }

    /** Its side is minus infinity if some scenario has no plane yet. */
    SparseRow cut(int group, double[] values) {
        CutSum sum = new CutSum(master);
        double probability = master.probability(group);
        for (int s = master.firstOf(group); s < master.firstOf(group + 1); s++) {
            Plane plane = deepest(s, values);
            boolean switches = (plane.conditions() & master.open(s)) != 0;
            sum.add(master.stage.probabilities[s] / probability, plane, s, switches ? fall(plane, s) : 0);
        }
        return sum.plus(master.cost(group), 1).row("optimality");
    }

    /** Among equals, a plane that needs no z is best. */
    private Plane deepest(int scenario, double[] values) {
        double[] x = master.seenBy(scenario, values);
        List<Plane> planes = pool.costs(scenario);
        Plane best = cheapest[scenario];
        double height = best.side;
        int place = 0;
        for (int pass = 0; pass < (master.open(scenario) == 0 ? 1 : 2); pass++) {
            for (int k = 0; k < planes.size(); k++) {
                Plane plane = planes.get(k);
                if (((plane.conditions() & master.open(scenario)) != 0) == (pass == 1)
                        && master.allows(plane, scenario)) {
                    double value = plane.at(x) - pass * 1e-10 * (1 + Math.abs(plane.side));
                    if (pass == 1 && value > height) {
                        value -= CutSum.relaxation(master, plane, scenario, fall(plane, scenario), values);
                    }
                    if (value > height) {
                        best = plane;
                        height = value;
                        place = k;
                    }
                }
            }
        }
        if (place > 0) {
            planes.add(0, planes.remove(place));
        }
        return best;
    }

    /** The highest plane of one mode at a point. */
    Plane highest(long mode, int scenario, double[] x) {
        Plane best = cheapest[scenario];
        double height = best.side;
        for (Plane plane : pool.costs(scenario)) {
            double value = plane.holdsIn(mode) ? plane.at(x) : height;
            best = value > height ? plane : best;
            height = Math.max(height, value);
        }
        return best;
    }
}
