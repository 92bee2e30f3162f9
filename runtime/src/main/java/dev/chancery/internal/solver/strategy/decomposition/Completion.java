package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Completes a first-stage point to a plan, with each scenario in the mode that its z names. */
record Completion(Master master, Subproblems subproblems) {

    private int mode(double[] values, int scenario) {
        return values[master.drop(scenario)] > 0.5 ? Subproblems.DROPPED : Subproblems.NORMAL;
    }

    /** Null if some scenario has no recourse. */
    @Nullable
    IntFunction<Coefficient> decode(double[] values) {
        double[][] recourse = new double[master.stage.scenarios()][];
        subproblems.moveTo(values);
        for (int mode = 0; mode < 2; mode++) {
            int wanted = mode;
            int[] scenarios = IntStream.range(0, recourse.length)
                    .filter(s -> mode(values, s) == wanted)
                    .toArray();
            subproblems.solve(mode, scenarios);
            for (int s : scenarios) {
                ScenarioLp.Outcome outcome = subproblems.outcome(mode, s);
                if (outcome == null || !outcome.isFeasible()) {
                    return null;
                }
                recourse[s] = outcome.recourse;
            }
        }
        return master.stage.decode(values, s -> recourse[s]);
    }

    /** The point with the modes that suit its first stage best, chosen greedily, and with its true costs. */
    double[] withBestModes(double[] values) {
        int[] all = Vectors.range(master.stage.scenarios());
        subproblems.moveTo(values);
        subproblems.solve(Subproblems.NORMAL, all);
        subproblems.solve(
                Subproblems.DROPPED, Arrays.stream(all).filter(master::mayDrop).toArray());
        double[] savings = Vectors.of(
                all.length,
                s -> cost(Subproblems.DROPPED, s) == Double.POSITIVE_INFINITY
                        ? -1
                        : cost(Subproblems.NORMAL, s) - cost(Subproblems.DROPPED, s));
        BitSet dropped = master.budget.dropGreedily(savings);
        double[] point = values.clone();
        for (int s : all) {
            point[master.drop(s)] = dropped.get(s) && savings[s] > 1e-9 ? 1 : 0;
        }
        return withTrueCosts(point);
    }

    /** The point with each scenario's cost as last solved. */
    double[] withTrueCosts(double[] values) {
        double[] point = values.clone();
        for (int s = 0; s < master.stage.scenarios() && master.stage.hasCosts(); s++) {
            point[master.cost(s)] = Math.min(1e18, cost(mode(values, s), s));
        }
        return point;
    }

    private double cost(int mode, int scenario) {
        ScenarioLp.Outcome outcome = subproblems.outcome(mode, scenario);
        return outcome == null ? Double.POSITIVE_INFINITY : outcome.cost;
    }
}
