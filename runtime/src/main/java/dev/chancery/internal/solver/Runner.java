package dev.chancery.internal.solver;

import dev.chancery.internal.concurrent.Turns;
import dev.chancery.internal.solver.strategy.Task;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A lane under way, and its record: how its own bound has risen with its work, and when it last found a plan. */
final class Runner {
    /** A lane of heuristics is judged as if it had found a plan this much work before it began. */
    private static final double BENEFIT_OF_DOUBT = 600_000;

    final Lane lane;
    final Task task;
    final Turns turns;

    /** The work that it is owed. */
    double credit;

    /** The shares of the gap that its plans have closed, each fading with the work since. */
    double recentGain;

    private final NavigableMap<Long, Double> bounds = new TreeMap<>();
    private long work;
    private long workAtLastPlan;

    Runner(Lane lane, Task whole) {
        this.lane = lane;
        task = whole.branch();
        turns = new Turns(own -> lane.run(task.on(whole.session.taking(own))));
    }

    boolean proves() {
        return lane.main().proves();
    }

    /** {@code closed} is the share of the gap that its plans closed in this turn. */
    void record(long done, boolean foundPlan, double closed) {
        recentGain = recentGain * Math.pow(0.5, done / BENEFIT_OF_DOUBT) + closed;
        work += done;
        credit -= done;
        workAtLastPlan = foundPlan ? work : workAtLastPlan;
        if (task.ownBound() > bound()) {
            bounds.put(work, task.ownBound());
        }
    }

    long work() {
        return work;
    }

    double bound() {
        return bounds.isEmpty() ? Double.NEGATIVE_INFINITY : bounds.lastEntry().getValue();
    }

    /**
     * The gap that it would leave after so much more work, if each doubling of its work shrank the gap as the last one
     * did. The first bounds come in leaps, so no doubling is expected to do more than halve it.
     */
    double projectedGap(double cost, long more) {
        return Math.max(cost - bound(), Double.MIN_NORMAL)
                * Math.pow(shrinkage(cost), Math.min(2, Math.log1p(more / (work + 1.0)) / Math.log(2)));
    }

    /** The part of its gap that the last doubling of its work left. */
    double shrinkage(double cost) {
        Map.Entry<Long, Double> halfway = bounds.floorEntry(work / 2);
        double gap = Math.max(cost - bound(), Double.MIN_NORMAL);
        return halfway == null ? 0.7 : Math.max(0.5, gap / Math.max(gap, cost - halfway.getValue()));
    }

    /** From 1 just after a better plan, falling towards 0 as the work since then outgrows the work before. */
    double freshness() {
        return (workAtLastPlan + BENEFIT_OF_DOUBT) / (work + BENEFIT_OF_DOUBT);
    }
}
