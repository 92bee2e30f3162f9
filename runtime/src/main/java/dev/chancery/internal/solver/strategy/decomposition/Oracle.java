package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Outcome;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Subproblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Puts points of the master to the scenarios' programs, and keeps what they prove in the pool. */
final class Oracle {
    final PlanePool pool;
    final Subproblems subproblems;
    private final SecondStage stage;

    /** Without costs, programs are solved this many at a time, since the first few rays are enough. */
    private final int batch;

    /** Scenarios in the order in which to try them: the last to be infeasible first, then the most demanding. */
    private final List<Integer> suspects = new ArrayList<>();

    Oracle(Subproblems subproblems, Session session) {
        this.subproblems = subproblems;
        stage = subproblems.lines.stage;
        pool = new PlanePool(subproblems.lines);
        batch = Math.max(2, session.options().threads());
        Arrays.stream(Order.descending(subproblems.lines.demands())).forEach(suspects::add);
    }

    /** Solves these scenarios, each in its mode. An outcome is null if the session had to stop. */
    @Nullable
    Outcome[] solve(Master master, double[] values, int[] scenarios, IntToLongFunction mode, boolean whole) {
        double[] x = Arrays.copyOf(values, master.size);
        List<Subproblems.Request> requests = Arrays.stream(scenarios)
                .mapToObj(s -> new Subproblems.Request(
                        s, mode.applyAsLong(s), stage.means.isEmpty() ? x : master.seenBy(s, values)))
                .toList();
        @Nullable Outcome[] outcomes = subproblems.solve(requests, whole);
        pool.learn(subproblems.takeNew());
        return outcomes;
    }

    /**
     * Solves the scenarios in the modes between which their z lie, and says whether all were feasible. Without costs it
     * tries the {@code most} likeliest, and stops once new rays give what {@code enough} asks for.
     */
    boolean examine(Master master, double[] values, int most, BooleanSupplier enough) {
        boolean all = stage.hasCosts() || !stage.means.isEmpty();
        int[] order = suspects.stream()
                .limit(all ? Integer.MAX_VALUE : most)
                .mapToInt(s -> s)
                .toArray();
        boolean feasible = true;
        for (int start = 0, end; start < order.length; start = end) {
            end = all ? order.length : Math.min(order.length, start < 4 * batch ? start + batch : 3 * start);
            int[] scenarios = Arrays.copyOfRange(order, start, end);
            long known = pool.barriersLearnt();
            feasible &= allFeasible(
                    scenarios, solve(master, values, scenarios, s -> master.mode(values, s, 1 - 1e-6), false));
            int[] between = Arrays.stream(scenarios)
                    .filter(s -> master.mode(values, s, 1e-6) != master.mode(values, s, 1 - 1e-6))
                    .toArray();
            solve(master, values, between, s -> master.mode(values, s, 1e-6), false);
            if (end < order.length && pool.barriersLearnt() > known && enough.getAsBoolean()) {
                return false;
            }
        }
        return feasible;
    }

    private boolean allFeasible(int[] scenarios, @Nullable Outcome[] outcomes) {
        boolean feasible = true;
        for (int k = 0; k < scenarios.length; k++) {
            Outcome outcome = outcomes[k];
            feasible &= outcome != null && outcome.isFeasible();
            if (outcome != null && !outcome.isFeasible() && !stage.hasCosts()) {
                suspects.remove(Integer.valueOf(scenarios[k]));
                suspects.add(0, scenarios[k]);
            }
        }
        return feasible;
    }
}
