package dev.chancery.internal.solver;

import dev.chancery.internal.concurrent.Turns;
import dev.chancery.internal.solver.strategy.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Runs lanes by turns, and gives most work to the one that is closing the gap. No rule picks the right method for
 * every model, so the others go on with a small share, from which they can take the lead.
 *
 * <p>Lanes see each other's plans, bounds and shrunken problems only between turns, and turns are measured in counted
 * work. So a solve that ends by itself takes the same course on every run, however its threads are timed.
 */
final class Portfolio {
    private static final long TURN = 40_000;

    /** Shares beside the leader's 1: the most that the second and any further lane get, and the least of any. */
    private static final double SECOND = 0.3;

    private static final double THIRD = 0.12;
    private static final double LEAST = 0.03;
    private static final double HEURISTICS = 0.5;

    /** What heuristics get besides, for each share of the gap that they have lately closed. */
    private static final double REWARD = 8;

    /** The first lane is the likeliest to win, so it leads until another has a gap below this part of its own. */
    private static final double HANDICAP = 0.7;

    /** After this much work without a plan, the delays of the other lanes shrink by this factor. */
    private static final long PLANLESS_WORK = 800_000;

    private static final long HURRY = 20;

    private final Task task;
    private final List<Lane> waiting;
    private final Lane favourite;
    private final List<Runner> runners = new ArrayList<>();
    private long work;

    private Portfolio(Task task, List<Lane> lanes) {
        this.task = task;
        waiting = new ArrayList<>(lanes);
        favourite = lanes.get(0);
    }

    /** Returns when the task is over, or no lane that could finish it is left. */
    static void run(Task task, List<Lane> lanes) {
        if (!lanes.isEmpty()) {
            new Portfolio(task, lanes).run();
        }
    }

    private void run() {
        try {
            while (!task.isOver() && admit()) {
                takeTurns(choose());
            }
        } finally {
            Turns.cancel(runners.stream().map(runner -> runner.turns).toList());
            runners.forEach(runner -> task.gather(runner.task));
        }
    }

    /** Starts the lanes whose time has come, and says whether one is running that could finish the task. */
    private boolean admit() {
        while (true) {
            boolean proving = runners.stream().anyMatch(Runner::proves);
            boolean planless = work > PLANLESS_WORK
                    && task.cost(runners.stream().map(runner -> runner.task)) == Double.POSITIVE_INFINITY;
            Optional<Lane> next = waiting.stream()
                    .filter(lane -> proving
                            ? lane.delay() <= work * (planless ? HURRY : 1)
                            : lane.main().proves())
                    .min(Comparator.comparingLong(Lane::delay));
            if (next.isEmpty()) {
                return proving;
            }
            waiting.remove(next.get());
            if (next.get().main().fit(task).applies()) {
                runners.add(new Runner(next.get(), task));
            }
        }
    }

    /** The lane that is owed most; and if that needs one thread alone, others like it for the other threads. */
    private List<Runner> choose() {
        List<Runner> byCredit = runners.stream()
                .sorted(Comparator.comparingDouble(runner -> -runner.credit))
                .toList();
        return byCredit.get(0).lane.main().usesThreads() || !task.allowsThreads()
                ? byCredit.subList(0, 1)
                : byCredit.stream()
                        .filter(runner -> !runner.lane.main().usesThreads())
                        .limit(task.session.options().threads())
                        .toList();
    }

    private void takeTurns(List<Runner> chosen) {
        double before = task.cost(runners.stream().map(runner -> runner.task));

        double bound = runners.stream().mapToDouble(Runner::bound).reduce(task.ownBound(), Math::max);
        chosen.forEach(runner -> runner.turns.start(TURN));
        long done = 0;
        long longest = 0;
        for (Runner runner : chosen) {
            long own = runner.turns.await();
            double after = task.cost(Stream.of(runner.task));
            double closed = (before - after) / (before - bound);
            runner.record(own, after < before, closed > 0 && closed <= 1 ? closed : 0);

            done += own;
            longest = Math.max(longest, own);
        }
        chosen.forEach(runner -> task.gather(runner.task));
        chosen.forEach(runner -> runner.turns.rethrow());
        runners.removeIf(runner -> runner.turns.isDone());
        runners.forEach(runner -> task.spread(runner.task));
        work += done;
        Map<Runner, Double> shares = shares();
        double total = shares.values().stream().mapToDouble(share -> share).sum();
        for (Runner runner : runners) {
            // A lane that idle threads have served owes nothing for it.
            runner.credit = Math.max(runner.credit, -20.0 * Math.max(TURN, longest))
                    + done * Objects.requireNonNull(shares.get(runner)) / total;
        }
        task.session.spend(longest);
    }

    private Map<Runner, Double> shares() {
        double known = task.cost(runners.stream().map(runner -> runner.task));
        double best = runners.stream().mapToDouble(Runner::bound).max().orElse(0);
        double cost = Double.isFinite(known) ? known : best + 0.1 * Math.abs(best) + 1;
        ToDoubleFunction<Runner> gap = runner -> {
            boolean first = runner.lane.equals(favourite);
            return Double.isFinite(runner.bound())
                    ? (first ? HANDICAP : 1) * runner.projectedGap(cost, work)
                    : first ? 0 : Double.POSITIVE_INFINITY;
        };
        List<Runner> ranked = runners.stream()
                .filter(Runner::proves)
                .sorted(Comparator.comparingDouble(gap))
                .toList();
        Map<Runner, Double> shares = new LinkedHashMap<>();
        for (Runner runner : ranked) {
            double ratio = gap.applyAsDouble(ranked.get(0)) / gap.applyAsDouble(runner);
            // A lane without a bound cannot be judged yet, and loses the benefit of the doubt only slowly.
            double merit = ratio > 0 ? ratio * ratio : 1 / (1 + 20.0 * runner.work() / work);
            shares.put(runner, shares.isEmpty() ? 1 : Math.max(LEAST, (shares.size() == 1 ? SECOND : THIRD) * merit));
        }
        // Where the best bound has stalled, a better plan is the likelier way to close the gap.
        double stalled = ranked.isEmpty() ? 0 : Math.max(0, (ranked.get(0).shrinkage(cost) - 0.7) / 0.3);
        for (Runner runner : runners) {
            double hope = HEURISTICS * (1 + stalled) * Math.pow(runner.freshness(), 2 - stalled);
            shares.putIfAbsent(runner, Math.max(LEAST, hope + Math.min(2, REWARD * runner.recentGain)));
        }
        return shares;
    }
}
