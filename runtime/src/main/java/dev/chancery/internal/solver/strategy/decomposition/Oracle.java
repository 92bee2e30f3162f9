package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Says of a master point what is wrong with it: first by the cuts already known, then by the scenario programs. */
final class Oracle {
    /** With recourse costs, programs are solved this many at a time between looks at whether to stop. */
    private static final int BATCH = 16 * Subproblems.LANES;

    final FeasibilityCuts feasibility;
    final OptimalityCuts optimality;
    private final Master master;
    private final Subproblems subproblems;
    private final Session session;
    /** Scenarios in the order in which to try them: the last to be infeasible first, then the most demanding. */
    private final List<Integer> suspects = new ArrayList<>();

    private boolean allFeasible;

    Oracle(Master master, Subproblems subproblems, Session session) {
        this.master = master;
        this.subproblems = subproblems;
        this.session = session;
        feasibility = new FeasibilityCuts(master, subproblems);
        optimality = new OptimalityCuts(master, subproblems);
        double[] ease = new double[master.stage.scenarios()];
        for (SecondStage.StageRow row : subproblems.modes.get(Subproblems.NORMAL).rows) {
            Vectors.addScaled(ease, 1, row.first().constant().spread(ease.length));
        }
        Arrays.stream(Order.ascending(ease)).forEach(suspects::add);
    }

    List<SparseRow> fromMemory(double[] values, double tolerance) {
        List<SparseRow> cuts = new ArrayList<>(feasibility.separate(values, tolerance));
        if (master.stage.hasCosts()) {
            cuts.addAll(optimality.separate(values, tolerance));
        }
        return cuts;
    }

    /** Whether the last call of {@link #fromPrograms} solved every scenario in the point's modes, and all were feasible. */
    boolean allFeasible() {
        return allFeasible;
    }

    /** Solves scenarios until some feasibility cut removes the point, or {@code most} have been tried. */
    List<SparseRow> fromPrograms(double[] values, double tolerance, int most) {
        subproblems.moveTo(values);
        List<SparseRow> cuts = new ArrayList<>();
        int[] order = suspects.stream().limit(most).mapToInt(s -> s).toArray();
        int batch = master.stage.hasCosts() ? BATCH : Subproblems.LANES;
        allFeasible = order.length == suspects.size();
        for (int start = 0; start < order.length && (cuts.isEmpty() || master.stage.hasCosts()); start += batch) {
            for (int mode = 0; mode < 2; mode++) {
                int wanted = mode;
                int[] scenarios = Arrays.stream(order, start, Math.min(order.length, start + batch))
                        .filter(s -> Math.abs(values[master.drop(s)] - wanted) < 1 - 1e-6)
                        .toArray();
                subproblems.solve(mode, scenarios);
                for (int s : scenarios) {
                    learn(mode, s, values, cuts, tolerance);
                }
            }
        }
        return cuts;
    }

    private void learn(int mode, int scenario, double[] values, List<SparseRow> cuts, double tolerance) {
        ScenarioLp.Outcome outcome = subproblems.outcome(mode, scenario);
        allFeasible &= outcome != null && outcome.isFeasible();
        List<SparseRow> found = List.of();
        if (outcome != null && !outcome.isFeasible()) {
            // One ray often serves many scenarios, and each new one costs a pass over all of them.
            if (cuts.stream().filter(cut -> cut.name.startsWith("feasibility")).count() < 2 * Subproblems.LANES) {
                found = feasibility.learn(mode, scenario, outcome.multipliers, values);
                suspects.remove(Integer.valueOf(scenario));
                suspects.add(0, scenario);
            }
        } else if (outcome != null && master.stage.hasCosts()) {
            found = List.of(optimality.cut(mode, scenario, optimality.learn(mode, scenario, outcome.multipliers)));
        }
        for (SparseRow cut : found) {
            if (Master.violates(cut, values, tolerance)
                    && (outcome == null || outcome.isFeasible() || cuts.stream().noneMatch(cut::sameAs))) {
                cuts.add(cut);
            }
        }
    }

    void count(List<SparseRow> cuts) {
        cuts.forEach(cut -> session.countCuts(cut.name, 1));
    }
}
