package dev.chancery.internal.solver.strategy.heuristic;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Session;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Local search over the binaries, for packing, covering and mixed signs alike; other variables keep their values. It
 * repairs a plan by the flips that remove most shortfall for their cost, then improves it by flips of one or two
 * variables. Its seed is fixed, so its answers are too. Serves one thread.
 */
public final class FlipSearch {
    /** Pairs are formed among this many binaries: those whose reduced costs are smallest. */
    private static final int CORE = 100;

    /** Moves that pass the forecast and fail the exact test before a plan counts as locally best. */
    private static final int TRIALS = 40;

    private static final int KICK = 3;

    private final Problem problem;
    private final Session session;
    private final FlipPlan plan;
    private final int[] binaries;
    private final BitSet locked = new BitSet();
    private final SplittableRandom random = new SplittableRandom(0);
    private final long stepWork;
    private int[] core;

    /** The second variable is -1 in a single flip. */
    private record Move(int first, int second, double cost) {}

    public FlipSearch(Problem problem, Session session) {
        this.problem = problem;
        this.session = session;
        plan = new FlipPlan(problem);
        stepWork = 20 + problem.chances.stream().mapToLong(Chance::numbers).sum() / 1000;
        binaries = IntStream.range(0, problem.size())
                .filter(i -> problem.isBinary(i) && problem.lower[i] == 0 && problem.upper[i] == 1)
                .toArray();
        core = Arrays.copyOf(binaries, Math.min(CORE, binaries.length));
    }

    /** Turns to the binaries about which a relaxation is least sure. */
    public void focus(double[] reducedCosts) {
        double[] sizes = Arrays.stream(binaries)
                .mapToDouble(i -> Math.abs(reducedCosts[i]))
                .toArray();
        core = Arrays.stream(Order.ascending(sizes))
                .limit(CORE)
                .map(k -> binaries[k])
                .toArray();
    }

    /** A locally best plan near a point, which may be fractional; null if it could not be repaired. */
    public double @Nullable [] from(double[] point) {
        plan.reset(problem.snap(point));
        locked.clear();
        return settle();
    }

    /** The same after a few random flips, which the repair may not undo. */
    public double @Nullable [] around(double[] start) {
        double[] kicked = start.clone();
        locked.clear();
        for (int k = random.nextInt(KICK); k >= 0 && core.length > 0; k--) {
            int variable = core[random.nextInt(core.length)];
            kicked[variable] = 1 - start[variable];
            locked.set(variable);
        }
        plan.reset(kicked);
        return settle();
    }

    private double @Nullable [] settle() {
        if (!repair()) {
            return null;
        }
        improve();
        locked.clear();
        improve();
        return plan.values.clone();
    }

    /** Each binary flips at most once. */
    private boolean repair() {
        BitSet used = (BitSet) locked.clone();
        while (!plan.holds()) {
            int best = -1;
            double bestPrice = Double.POSITIVE_INFINITY;
            for (int i : binaries) {
                double relief = used.get(i) ? 0 : -plan.harm(i);
                double price = cost(i) > 0 ? cost(i) / relief : (cost(i) - FlipPlan.SLIGHT) * relief;
                if (relief > 0 && price < bestPrice) {
                    bestPrice = price;
                    best = i;
                }
            }
            if (best < 0 || session.mustStop()) {
                return false;
            }
            session.spend(stepWork);
            used.set(best);
            plan.flip(best);
            plan.refresh();
        }
        return true;
    }

    private void improve() {
        while (!session.mustStop() && makeOneOf(moves())) {
            session.spend(stepWork);
            plan.refresh();
        }
    }

    /** The moves that lower the cost and pass the forecast, best first. */
    private List<Move> moves() {
        List<Move> moves = new ArrayList<>();
        for (int i : binaries) {
            if (cost(i) < 0 && !locked.get(i) && plan.harm(i) <= FlipPlan.SLIGHT) {
                moves.add(new Move(i, -1, cost(i)));
            }
        }
        for (int i : core) {
            double saving = -cost(i);
            if (saving > 0 && !locked.get(i)) {
                plan.flipForecast(i);
                double shortfall = plan.shortfall();
                for (int k : core) {
                    boolean saves = cost(k) >= 0 && cost(k) < saving * (1 - FlipPlan.SLIGHT);
                    if (saves && !locked.get(k) && shortfall + plan.harm(k) <= FlipPlan.SLIGHT) {
                        moves.add(new Move(i, k, cost(k) - saving));
                    }
                }
                plan.flipForecast(i);
            }
        }
        moves.sort(Comparator.comparingDouble(Move::cost));
        return moves;
    }

    private boolean makeOneOf(List<Move> moves) {
        for (Move move : moves.subList(0, Math.min(TRIALS, moves.size()))) {
            flip(move);
            if (plan.holds()) {
                return true;
            }
            flip(move);
        }
        return false;
    }

    private void flip(Move move) {
        plan.flip(move.first());
        if (move.second() >= 0) {
            plan.flip(move.second());
        }
    }

    private double cost(int variable) {
        return plan.step(variable) * problem.cost[variable];
    }
}
