package dev.chancery.internal.solver.strategy.neighbourhood;

import dev.chancery.Method;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Compaction;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.box.BoxStrategy;
import dev.chancery.internal.solver.strategy.tree.BranchAndCut;
import dev.chancery.internal.solver.tighten.Presolve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Improves the best plan by solving small problems around it. Each frees some whole numbers, and takes back some of the
 * scenarios that the plan drops, so that as many can be chosen anew among all the rest. A kind of neighbourhood grows
 * while its problems are finished in the work allowed and shrinks while they are not, and those that find plans are
 * picked more often. Its seed is fixed, so its answers are too.
 */
public final class NeighbourhoodSearch implements Strategy {
    private static final long FIRST_ALLOWANCE = 100_000;
    private static final double GROWTH = 1.25;

    private final SplittableRandom random = new SplittableRandom(0);

    /** A neighbourhood, or none where only scenarios are freed; and its record. */
    private static final class Kind {
        final @Nullable Neighbourhood neighbourhood;
        double size;
        double successes = 1;
        double work = FIRST_ALLOWANCE;

        Kind(@Nullable Neighbourhood neighbourhood, double size) {
            this.neighbourhood = neighbourhood;
            this.size = size;
        }
    }

    @Override
    public Fit fit(Task task) {
        boolean choices = task.problem().hasIntegers() || task.lacksChoice().isEmpty();
        return new Fit(
                choices,
                "search around the best plan",
                choices ? "small problems find plans soonest" : "there is no choice to make");
    }

    @Override
    public boolean proves() {
        return false;
    }

    @Override
    public void run(Task task) {
        // Tightening keeps only the plans that beat the best one, which would leave nothing to start from.
        Problem problem = Presolve.apply(task.original());
        Search search = task.search();
        List<Kind> kinds = kinds(problem, task.session);
        Restarts restarts = new Restarts(problem, search);
        double allowance = FIRST_ALLOWANCE
                + 20.0
                        * problem.rows.stream()
                                .mapToLong(row -> row.columns.length)
                                .sum();
        for (int failures = 0; !task.isOver(); ) {
            double before = search.cost();
            double[] plan = search.best();
            if (plan == null || (failures % 4 == 3 && !problem.hasIntegers())) {
                restarts.next((long) allowance);
            } else {
                attempt(pick(kinds), task, problem, plan, (long) allowance);
            }
            failures = search.cost() < before ? 0 : failures + 1;
            allowance *= failures > 8 ? 1.04 : 1;
            task.session.spend(1000);
        }
    }

    private static List<Kind> kinds(Problem problem, Session session) {
        int[] whole = IntStream.range(0, problem.size())
                .filter(i -> problem.integer[i] && problem.lower[i] < problem.upper[i])
                .toArray();
        List<Kind> kinds = new ArrayList<>();
        if (whole.length > 0) {
            kinds.add(new Kind(new Disagreement(problem, whole, session), 0.25));
            kinds.add(new Kind(new SharedIndex(problem, whole), 0.25));
            kinds.add(new Kind(new SharedRows(problem, whole), 0.25));
        }
        int most = problem.chances.stream().mapToInt(Chance::mostDropped).sum();
        if (kinds.isEmpty() || (most > 0 && whole.length < problem.size() && !problem.hasOnlyBinaryChances())) {
            kinds.add(new Kind(null, Math.min(0.5, 6.0 / most)));
        }
        return kinds;
    }

    private Kind pick(List<Kind> kinds) {
        double[] merits = kinds.stream()
                .mapToDouble(kind -> random.nextDouble(0.2, 1) * kind.successes / kind.work)
                .toArray();
        return kinds.get(Order.descending(merits)[0]);
    }

    private void attempt(Kind kind, Task task, Problem problem, double[] plan, long allowance) {
        Search search = task.search();
        double before = search.cost();
        Session session = task.session.limitedTo(allowance);
        Compaction part = new Compaction(Presolve.propagate(around(problem, plan, kind)));
        Search inner = new Search(session, part.problem, 0.2 * search.gap(), values -> {
            double[] whole = part.expand(values);
            boolean holds = part.problem.costOf(values) < search.cost() ? search.offer(whole) : problem.admits(whole);
            return holds ? part.problem.costOf(values) : Double.POSITIVE_INFINITY;
        });
        inner.learnPlan(part.compress(plan), before);
        Task small = task.part(part.problem, inner);
        Strategy box = BoxStrategy.small();
        (box.fit(small).applies() ? box : new BranchAndCut(Method.AUTO)).run(small);
        //T "lns " + (kind.neighbourhood == null ? "-" : kind.neighbourhood.getClass().getSimpleName()) + String.format(" size %.2f cols %d spent %d stop %b cost %.8g", kind.size, part.problem.size(), session.spent(), session.mustStop(), search.cost())
boolean improved =  search.cost() < before - 1e-7 * Math.abs(before);
        kind.size = Math.min(1, kind.size * (improved ? 1 : session.mustStop() ? 1 / GROWTH : GROWTH));
        kind.successes = 0.9 * kind.successes + (improved ? 1 : 0.02);
        kind.work = 0.9 * kind.work + session.spent() + 2000;
        if (improved) {
            search.ran("neighbourhood search");
        }
    }

    private Problem around(Problem problem, double[] plan, Kind kind) {
        double[] lower = problem.lower.clone();
        double[] upper = problem.upper.clone();
        int[] order = kind.neighbourhood == null
                ? IntStream.range(0, plan.length)
                        .filter(i -> problem.integer[i])
                        .toArray()
                : kind.neighbourhood.order(plan, random);
        for (int k = kind.neighbourhood == null ? 0 : (int) Math.ceil(kind.size * order.length);
                k < order.length;
                k++) {
            lower[order[k]] = plan[order[k]];
            upper[order[k]] = plan[order[k]];
        }
        List<Chance> chances = problem.chances.stream()
                .map(chance -> problem.isBinary(chance) && chance.hasRandomCoefficients()
                        ? chance
                        : chance.without(
                                stayDropped(chance, plan, kind.neighbourhood == null ? kind.size : kind.size / 2)))
                .toList();
        return problem.withBounds(lower, upper).withConstraints(problem.rows, chances);
    }

    /** All but a share of the scenarios that a plan drops. Those that it barely violates are likelier to be taken back. */
    private BitSet stayDropped(Chance chance, double[] plan, double share) {
        double[] violations = chance.violations(plan);
        BitSet dropped = chance.dropGreedily(violations);
        double bias = random.nextDouble(2);
        int[] order = Neighbourhood.byKey(
                dropped.stream().toArray(), s -> random.nextDouble() * Math.pow(Math.max(1e-9, violations[s]), bias));
        int count = (int) (share * order.length + random.nextDouble());
        Arrays.stream(order).limit(count).forEach(dropped::clear);
        return dropped;
    }
}
