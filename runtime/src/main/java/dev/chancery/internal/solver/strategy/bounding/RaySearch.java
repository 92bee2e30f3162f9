package dev.chancery.internal.solver.strategy.bounding;

import dev.chancery.Method;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the objective is bounded, before SCIP meets a relaxation that is not.
 *
 * <p>If the plain rows do not bound it, the scenarios are dealt into groups too many to be all hit by a dropped set; one
 * group is then kept whole, and the least of the groups' linear programs is a bound. Failing that, a search follows the
 * ray of the linear program: it branches on keeping or dropping a scenario that stops the ray. Where no scenario is left
 * to stop it, any plan that ignores the dropped ones can follow the ray for ever.
 */
final class RaySearch {
    /** Beyond this many, scenarios that must be kept join the linear program only when they stop a ray. */
    private static final int FEW_SCENARIOS = 2;

    private final Problem problem;
    private final Session session;
    private final Task task;
    private double floor = Double.POSITIVE_INFINITY;
    private double[] ray = {};

    enum Finding {
        /** The plain rows bound the objective, or admit no plan. */
        PLAIN,
        /** The scenarios bound it by {@link #floor}, which is plus infinity if they admit no plan. */
        BY_SCENARIOS,
        UNBOUNDED,
        UNDECIDED
    }

    /** One decision of the search; the chain of parents holds the others. */
    private record Choice(@Nullable Choice parent, int chance, int scenario, boolean dropped) {}

    RaySearch(Task task) {
        this.task = task;
        problem = task.problem();
        session = task.session;
    }

    /** After {@link Finding#UNBOUNDED}, the direction in which the cost falls. */
    double[] ray() {
        return ray;
    }

    double floor() {
        return floor + problem.offset;
    }

    Finding examine() {

        try (Lp lp = problem.relaxation(session)) {
            if (lp.least() > Double.NEGATIVE_INFINITY) {
                return Finding.PLAIN;
            }
            for (Chance chance : problem.chances) {
                floor = groupBound(lp, chance);
                if (floor > Double.NEGATIVE_INFINITY) {
                    return Finding.BY_SCENARIOS;
                }
            }
            return followRays(lp);
        }
    }

    private double groupBound(Lp lp, Chance chance) {
        int groups = chance.mostDropped() + 1;
        double least = Double.POSITIVE_INFINITY;
        for (int group = 0; group < groups && least > Double.NEGATIVE_INFINITY; group++) {
            for (int s = group; s < chance.scenarios(); s += groups) {
                keep(lp, chance, s);
            }
            least = session.mustStop() ? Double.NEGATIVE_INFINITY : Math.min(least, lp.least());
            reset(lp);
        }
        return least;
    }

    private static void keep(Lp lp, Chance chance, int scenario) {
        chance.rows.forEach(row -> row.in(scenario, "").addTo(lp));
    }

    private void reset(Lp lp) {
        lp.deleteRows(problem.rows.size(), lp.rows() - 1);
    }

    private Finding followRays(Lp lp) {
        floor = Double.POSITIVE_INFINITY;
        Deque<Optional<Choice>> open = new ArrayDeque<>(List.of(Optional.empty()));
        while (!open.isEmpty()) {
            Choice node = open.pop().orElse(null);
            List<BitSet> dropped = chosen(node, true);
            List<BitSet> kept = chosen(node, false);
            reset(lp);
            for (int c = 0; c < kept.size(); c++) {
                Chance chance = problem.chances.get(c);
                // What the risk has no room for is kept, which also ties a scenario's mode to its binary.
                double room = chance.risk - chance.probability(dropped.get(c));
                for (int s = 0; s < chance.scenarios(); s++) {
                    boolean forced = chance.scenarios() <= FEW_SCENARIOS && chance.probabilities[s] > room;
                    if (kept.get(c).get(s) || (forced && !dropped.get(c).get(s))) {
                        kept.get(c).set(s);
                        keep(lp, chance, s);
                    }
                }
            }
            Lp.Status status = lp.solve();
            if (status == Lp.Status.FAILED
                    || (status == Lp.Status.OPTIMAL && lp.proof().bound() == Double.NEGATIVE_INFINITY)) {
                return Finding.UNDECIDED;
            }
            if (status != Lp.Status.UNBOUNDED) {
                floor = status == Lp.Status.OPTIMAL ? Math.min(floor, lp.proof().bound()) : floor;
                continue;
            }

            Choice keeping = stopper(node, lp.ray(), dropped, kept);
            if (keeping == null) {
                ray = lp.ray();
                Problem rest = ignoring(dropped);
                Search anyPlan = new Search(session, rest, 0);
                task.solve(rest, rest.rows.size(), Method.AUTO, anyPlan);
                if (anyPlan.best() != null || !anyPlan.isClosed()) {
                    return anyPlan.best() == null ? Finding.UNDECIDED : Finding.UNBOUNDED;
                }
                continue;
            }
            Chance chance = problem.chances.get(keeping.chance());
            open.push(Optional.of(keeping));
            if (chance.probability(dropped.get(keeping.chance())) + chance.probabilities[keeping.scenario()]
                    <= chance.risk) {
                open.push(Optional.of(new Choice(node, keeping.chance(), keeping.scenario(), true)));
            }
        }
        return session.mustStop() ? Finding.UNDECIDED : Finding.BY_SCENARIOS;
    }

    private List<BitSet> chosen(@Nullable Choice node, boolean dropped) {
        List<BitSet> sets = problem.chances.stream().map(chance -> new BitSet()).toList();
        for (Choice choice = node; choice != null; choice = choice.parent()) {
            sets.get(choice.chance()).set(choice.scenario(), choice.dropped() == dropped);
        }
        return sets;
    }

    /** The choice to keep the open scenario that leans most against the ray, or null if none does. */
    private @Nullable Choice stopper(@Nullable Choice node, double[] ray, List<BitSet> dropped, List<BitSet> kept) {
        Choice best = null;
        double steepest = 1e-11;
        for (int c = 0; c < problem.chances.size(); c++) {
            for (ScenarioRow row : problem.chances.get(c).rows) {
                for (int s = 0; s < row.rightSides.length; s++) {
                    double slope = 0;
                    double size = Double.MIN_NORMAL;
                    for (int k = 0; k < row.terms(); k++) {
                        slope -= row.coefficient(k, s) * ray[row.columns[k]];
                        size += Math.abs(row.coefficient(k, s) * ray[row.columns[k]]);
                    }
                    if (slope / size > steepest
                            && !dropped.get(c).get(s)
                            && !kept.get(c).get(s)) {
                        steepest = slope / size;
                        best = new Choice(node, c, s, false);
                    }
                }
            }
        }
        return best;
    }

    private Problem ignoring(List<BitSet> dropped) {
        List<Chance> rest = IntStream.range(0, dropped.size())
                .mapToObj(c -> problem.chances.get(c).without(dropped.get(c)))
                .toList();
        return problem.withConstraints(problem.rows, rest).withCost(new double[problem.size()], 0);
    }
}
