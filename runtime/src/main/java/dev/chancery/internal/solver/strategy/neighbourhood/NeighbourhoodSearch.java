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

/**
 * Improves the best plan by solving small problems around it. Each frees some whole numbers, and takes back some of the
 * scenarios that the plan drops, so that as many can be chosen anew among all the rest. A kind of neighbourhood grows
 * while its problems are finished in the work allowed and shrinks while they are not, and those that find plans are
 * picked more often. Its seed is fixed, so its answers are too.
 */
public final class NeighbourhoodSearch implements Strategy {
    private static final long FIRST_ALLOWANCE = 200_000;
    private static final double GROWTH = 1.25;

    private final SplittableRandom random = new SplittableRandom(0);

    /** The attempts in a row that may fail. */
    private final int patience;

    private NeighbourhoodSearch(int patience) {
        this.patience = patience;
    }

    /** For a lane, which the portfolio ends. */
    public static Strategy endless() {
        return new NeighbourhoodSearch(Integer.MAX_VALUE);
    }

    /** For when no exact search follows. */
    public static Strategy brief() {
        return new NeighbourhoodSearch(8);
    }

    /** What an attempt frees. Its size is the share of the first thing that is named. */
    private enum Freed {
        WHOLE_NUMBERS,
        WHOLE_NUMBERS_AND_SCENARIOS,
        SCENARIOS,
        SCENARIOS_AND_ALL_WHOLE_NUMBERS,
        /** Each real decision's range, and every scenario. In a small box few scenarios are in doubt, and each M is small. */
        RANGES_AND_ALL_SCENARIOS
    }

    /** A way of freeing, and its record. */
    private static final class Kind {
        final Neighbourhood neighbourhood;
        final Freed freed;
        double size;
        double successes = 1;
        double work = FIRST_ALLOWANCE;

        Kind(Neighbourhood neighbourhood, Freed freed, double size) {
            this.neighbourhood = neighbourhood;
            this.freed = freed;
            this.size = size;
        }

        double wholeShare() {
            return switch (freed) {
                case SCENARIOS, RANGES_AND_ALL_SCENARIOS -> 0;
                case SCENARIOS_AND_ALL_WHOLE_NUMBERS -> 1;
                case WHOLE_NUMBERS, WHOLE_NUMBERS_AND_SCENARIOS -> size;
            };
        }

        double scenarioShare() {
            return switch (freed) {
                case WHOLE_NUMBERS -> 0;
                case WHOLE_NUMBERS_AND_SCENARIOS -> size / 2;
                case SCENARIOS, SCENARIOS_AND_ALL_WHOLE_NUMBERS -> size;
                case RANGES_AND_ALL_SCENARIOS -> 1;
            };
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
        DoubtfulScenarios doubtful = new DoubtfulScenarios(problem, task.session);
        Restarts restarts = new Restarts(problem, search);
        double allowance = FIRST_ALLOWANCE
                + 20.0
                        * problem.rows.stream()
                                .mapToLong(row -> row.columns.length)
                                .sum();
        for (int failures = 0; failures < patience && !task.isOver(); ) {
            double before = search.cost();
            double[] plan = search.best();
            if (plan == null || (failures % 4 == 3 && !problem.hasIntegers())) {
                restarts.next((long) allowance);
            } else {
                attempt(pick(kinds), task, problem, doubtful, plan, (long) allowance);
            }
            failures = search.cost() < before ? 0 : failures + 1;
            allowance *= failures > 5 ? 1.07 : 1;
            task.session.spend(1000);
        }
    }

    private static List<Kind> kinds(Problem problem, Session session) {
        int[] whole = IntStream.range(0, problem.size())
                .filter(i -> problem.integer[i] && problem.lower[i] < problem.upper[i])
                .toArray();
        List<Kind> kinds = new ArrayList<>();
        int most = problem.chances.stream().mapToInt(Chance::mostDropped).sum();
        boolean scenarios = most > 0 && !problem.hasOnlyBinaryChances();
        double few = Math.min(0.5, 6.0 / most);
        Neighbourhood any = (plan, draws) -> whole;
        if (whole.length > 0) {
            for (Neighbourhood each : List.of(
                    new Disagreement(problem, whole, session),
                    new SharedIndex(problem, whole),
                    new SharedRows(problem, whole))) {
                kinds.add(new Kind(each, Freed.WHOLE_NUMBERS, 0.3));
                if (scenarios) {
                    kinds.add(new Kind(each, Freed.WHOLE_NUMBERS_AND_SCENARIOS, 0.15));
                }
            }
        }
        if (scenarios && whole.length > 0) {
            Kind all = new Kind(any, Freed.SCENARIOS_AND_ALL_WHOLE_NUMBERS, few);
            // With few whole numbers, it is the scenarios that are hard to choose.
            all.successes = whole.length < most ? 10 : 1;
            kinds.add(all);
        }
        if (kinds.isEmpty() || (scenarios && whole.length < problem.size())) {
            kinds.add(new Kind(any, Freed.SCENARIOS, few));
        }
        if (whole.length < problem.size()
                && problem.chances.stream()
                        .anyMatch(chance -> chance.hasRandomCoefficients() && !problem.isBinary(chance))) {
            kinds.add(new Kind(any, Freed.RANGES_AND_ALL_SCENARIOS, 0.02));
        }
        return kinds;
    }

    private Kind pick(List<Kind> kinds) {
        double[] merits = kinds.stream()
                .mapToDouble(kind -> random.nextDouble(0.2, 1) * kind.successes / kind.work)
                .toArray();
        return kinds.get(Order.descending(merits)[0]);
    }

    private void attempt(
            Kind kind, Task task, Problem problem, DoubtfulScenarios doubtful, double[] plan, long allowance) {
        Search search = task.search();
        double before = search.cost();
        Session session = task.session.limitedTo(allowance);
        Problem near = around(problem, doubtful, plan, kind);
        Compaction part = new Compaction(Presolve.apply(near));
        Search inner = new Search(session, part.problem, 0.2 * search.gap(), values -> {
            double[] whole = part.expand(values);
            boolean holds = part.problem.costOf(values) < search.cost() ? search.offer(whole) : problem.admits(whole);
            return holds ? part.problem.costOf(values) : Double.POSITIVE_INFINITY;
        });
        inner.learnPlan(part.compress(plan), before);
        Task small = task.part(part.problem, inner);
        Strategy box = BoxStrategy.small();
        (box.fit(small).applies() ? box : new BranchAndCut(Method.AUTO)).run(small);
        boolean improved = search.cost() < before - 1e-7 * Math.abs(before);
        // A kind that has been searched to the end at its full size has nothing more to give for now.
        kind.successes *= kind.size == 1 && !improved && !session.mustStop() ? 0.2 : 1;
        kind.size = Math.min(1, kind.size * (improved ? 1 : session.mustStop() ? 1 / GROWTH : GROWTH));
        kind.successes = 0.9 * kind.successes + (improved ? 1 : 0.02);
        kind.work = 0.9 * kind.work + session.spent() + 2000;
        if (improved) {
            search.ran("neighbourhood search");
        }
    }

    private Problem around(Problem problem, DoubtfulScenarios doubtful, double[] plan, Kind kind) {
        double[] lower = problem.lower.clone();
        double[] upper = problem.upper.clone();
        int[] order = kind.neighbourhood.order(plan, random);
        for (int k = (int) Math.ceil(kind.wholeShare() * order.length); k < order.length; k++) {
            lower[order[k]] = plan[order[k]];
            upper[order[k]] = plan[order[k]];
        }
        if (kind.scenarioShare() > 0
                && problem.chances.stream().noneMatch(Chance::hasRandomCoefficients)
                && random.nextInt(4) > 0) {
            return doubtful.around(plan, 4 * kind.scenarioShare(), random).withBounds(lower, upper);
        }
        List<Chance> chances = problem.chances.stream()
                .map(chance -> problem.isBinary(chance) && chance.hasRandomCoefficients()
                        ? chance
                        : chance.without(stayDropped(chance, plan, kind.scenarioShare())))
                .toList();
        Problem near = problem.withBounds(lower, upper).withConstraints(problem.rows, chances);
        return kind.freed == Freed.RANGES_AND_ALL_SCENARIOS ? shaken(near, plan, kind.size) : near;
    }

    /** A box around a plan, of uneven widths, so that each attempt looks far in other directions. */
    private Problem shaken(Problem problem, double[] plan, double share) {
        Problem wide = problem.within(plan, 4 * share);
        double[] lower = wide.lower.clone();
        double[] upper = wide.upper.clone();
        for (int i = 0; i < lower.length; i++) {
            double kept = random.nextDouble();
            lower[i] = plan[i] - kept * (plan[i] - lower[i]);
            upper[i] = plan[i] + kept * (upper[i] - plan[i]);
        }
        return problem.withBounds(lower, upper);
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
