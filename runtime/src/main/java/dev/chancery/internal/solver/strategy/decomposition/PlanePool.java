package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.strategy.decomposition.scenario.NotDecomposable;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Outcome;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Plane;
import dev.chancery.internal.solver.strategy.decomposition.scenario.StageLines;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Subproblems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the scenarios' programs have proved so far. Cuts are drawn from it many times over before a program is solved
 * again. With fixed coefficients, one scenario's multipliers serve all the others, and only the side differs.
 */
final class PlanePool {
    private static final int PLANES_KEPT = 12;
    private static final int SHARED_COSTS = 100;
    private static final int SHARED_AT_ONCE = 12;

    /** Proofs of infeasibility that hold wherever one event is kept, or everywhere. */
    final List<Shared> sharedBarriers = new ArrayList<>();

    private final StageLines lines;
    private final boolean shares;
    private final List<List<Plane>> costs;
    private final List<List<Plane>> barriers;
    private final Deque<Shared> sharedCosts = new ArrayDeque<>();
    private final int[] versions;
    private long barriersLearnt;
    private boolean costsDependOnModes;

    /** A plane, with its side in each scenario. */
    static final class Shared {
        final Plane plane;
        final double[] sides;

        Shared(Plane plane, double[] sides) {
            this.plane = plane;
            this.sides = sides;
        }

        boolean covers(Plane other, int scenario) {
            return plane.movedTo(plane.slopes, sides[scenario]).sameAs(other);
        }
    }

    PlanePool(StageLines lines) {
        this.lines = lines;
        int scenarios = lines.stage.scenarios();
        shares = lines.fixedCoefficients && lines.stage.means.isEmpty();
        costs = Stream.<List<Plane>>generate(ArrayList::new).limit(scenarios).toList();
        barriers = Stream.<List<Plane>>generate(ArrayList::new).limit(scenarios).toList();
        versions = new int[scenarios];
    }

    /** The planes below a scenario's cost, the last to be of use first. */
    List<Plane> costs(int scenario) {
        return costs.get(scenario);
    }

    /** The rows that a scenario's first stage must meet, beside the shared ones. */
    List<Plane> barriers(int scenario) {
        return barriers.get(scenario);
    }

    /** Changes whenever a scenario gets a new plane below its cost. */
    int version(int scenario) {
        return versions[scenario];
    }

    long barriersLearnt() {
        return barriersLearnt;
    }

    /** Whether some scenario's cost has been seen to depend on its mode. */
    boolean costsDependOnModes() {
        return costsDependOnModes;
    }

    void learn(List<Subproblems.Solved> fresh) {
        int spread = 0;
        int shared = 0;
        for (Subproblems.Solved solved : fresh) {
            Outcome outcome = solved.outcome();
            Plane plane = outcome.plane;
            int s = solved.request().scenario();
            if (!Double.isFinite(plane.side)) {
                throw new NotDecomposable();
            } else if (outcome.isFeasible() && lines.stage.hasCosts()) {
                double anyMode = plane.conditions() == 0
                        ? outcome.cost
                        : height(s, -1, solved.request().x());
                costsDependOnModes |= outcome.cost > anyMode + 1e-5 * (1 + Math.abs(outcome.cost));
                if (addCost(s, plane)
                        && shares
                        && shared < SHARED_AT_ONCE
                        && sharedCosts.stream().noneMatch(known -> known.covers(plane, s))) {
                    shared++;
                    sharedCosts.addFirst(new Shared(plane, lines.sides(outcome.multipliers, plane, s)));
                }
            } else if (!outcome.isFeasible() && shares && plane.drops == 0 && Long.bitCount(plane.keeps) <= 1) {
                if (sharedBarriers.stream().noneMatch(known -> known.covers(plane, s))) {
                    sharedBarriers.add(new Shared(plane, lines.sides(outcome.multipliers, plane, s)));
                    barriersLearnt++;
                }
            } else if (!outcome.isFeasible()) {
                barriersLearnt += remember(barriers.get(s), plane) ? 1 : 0;
                if (!lines.stage.hasCosts() && lines.stage.means.isEmpty() && spread++ < SHARED_AT_ONCE / 4) {
                    spread(solved);
                }
            }
        }
        while (sharedCosts.size() > SHARED_COSTS) {
            sharedCosts.removeLast();
        }
    }

    /** Without costs few scenarios are solved at each point, so a ray is tried on the others. */
    private void spread(Subproblems.Solved solved) {
        for (int s = 0; s < barriers.size(); s++) {
            Plane plane = lines.plane(solved.outcome().multipliers, false, s);
            if (plane.at(solved.request().x()) > 0) {
                remember(barriers.get(s), plane);
            }
        }
    }

    private boolean addCost(int scenario, Plane plane) {
        boolean isNew = remember(costs.get(scenario), plane);
        versions[scenario] += isNew ? 1 : 0;

        return isNew;
    }

    private static boolean remember(List<Plane> known, Plane plane) {
        for (int k = 0; k < known.size(); k++) {
            if (known.get(k).sameAs(plane)) {
                known.add(0, known.remove(k));
                return false;
            }
        }
        known.add(0, plane);
        if (known.size() > PLANES_KEPT) {
            known.remove(PLANES_KEPT);
        }
        return true;
    }

    /** Gives each scenario the shared planes that are highest at a point, for its mode with and without drops. */
    void share(double[] x) {
        for (long mode : sharedCosts.isEmpty() ? new long[0] : new long[] {0, -1}) {
            double[] highest = Vectors.of(costs.size(), s -> height(s, mode, x));
            @Nullable Shared[] best = new Shared[highest.length];
            for (Shared shared : sharedCosts) {
                double activity = Vectors.dot(shared.plane.slopes, x) + 1e-9;
                for (int s = 0; s < highest.length && shared.plane.holdsIn(mode); s++) {
                    if (shared.sides[s] - activity > highest[s]) {
                        highest[s] = shared.sides[s] - activity;
                        best[s] = shared;
                    }
                }
            }
            for (int s = 0; s < best.length; s++) {
                Shared shared = best[s];
                if (shared != null) {
                    addCost(s, shared.plane.movedTo(shared.plane.slopes, shared.sides[s]));
                }
            }
        }
    }

    /** What the known planes show that a scenario costs at least, in a mode. */
    double height(int scenario, long mode, double[] x) {
        double height = Double.NEGATIVE_INFINITY;
        for (Plane plane : costs.get(scenario)) {
            height = plane.holdsIn(mode) ? Math.max(height, plane.at(x)) : height;
        }
        return height;
    }
}
