package dev.chancery.internal.solver.strategy.heuristic;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.ScipLoad;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Scip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plan as a planner would without scenarios: each chance row is stated once, with every number worse than its
 * mean by a factor times its deviation. Each constraint's factor is then set to what the last plan would have needed.
 * Such a program is small, so SCIP soon finds whole numbers for it.
 */
public final class SafetyFactors {
    private static final int ROUNDS = 10;
    private static final long WORK_PER_ROUND = 400_000;

    private final Problem problem;
    private final Search search;
    private final List<List<Moments>> moments;
    private final double[] factors;

    /** A row's mean, and the deviations of its coefficients and side, signed so that they harm. */
    private record Moments(SparseRow mean, SparseRow deviation) {}

    public SafetyFactors(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
        moments = problem.chances.stream()
                .map(chance ->
                        chance.rows.stream().map(row -> moments(row, chance)).toList())
                .toList();
        factors = Vectors.filled(moments.size(), 0.4);
    }

    private Moments moments(ScenarioRow row, Chance chance) {
        double[] means = new double[row.terms()];
        double[] deviations = new double[means.length];
        for (int k = 0; k < means.length; k++) {
            double[] values = row.coefficients[k].spread(chance.scenarios());
            means[k] = mean(values, chance);
            deviations[k] = row.coefficients[k].isRandom()
                    ? deviation(values, chance) * (problem.upper[row.columns[k]] > 0 ? 1 : -1)
                    : 0;
        }
        return new Moments(
                SparseRow.atLeast("", row.columns, means, mean(row.rightSides, chance)),
                SparseRow.atLeast("", row.columns, deviations, deviation(row.rightSides, chance)));
    }

    private static double mean(double[] values, Chance chance) {
        return Vectors.dot(values, chance.probabilities) / Vectors.sum(chance.probabilities);
    }

    private static double deviation(double[] values, Chance chance) {
        double mean = mean(values, chance);
        return Math.sqrt(mean(Vectors.of(values.length, s -> Math.pow(values[s] - mean, 2)), chance));
    }

    public void run() {
        for (int round = 0; round < ROUNDS && !search.isOver(); round++) {
            double[] values = solve();
            if (values == null) {
                Arrays.setAll(factors, c -> 0.85 * factors[c]);
                continue;
            }
            double[] plan = problem.snap(values);
            if (search.offer(plan) && round > 0) {
                return;
            }
            for (int c = 0; c < factors.length; c++) {
                double needed = needed(c, plan);
                boolean holds = problem.chances.get(c).holds(plan);
                factors[c] = !Double.isFinite(needed) || (holds && round > 0)
                        ? factors[c]
                        : needed + 0.01 * (round + 1) * Math.abs(needed);
            }
        }
    }

    /** The factor at which a plan would meet the stated rows only if it met the constraint. */
    private double needed(int number, double[] plan) {
        Chance chance = problem.chances.get(number);
        double[] worst = Vectors.filled(chance.scenarios(), Double.NEGATIVE_INFINITY);
        double[] slack = new double[worst.length];
        for (int j = 0; j < chance.rows.size(); j++) {
            Moments row = moments.get(number).get(j);
            double mean = row.mean().activity(plan) - row.mean().lower;
            double deviation = row.deviation().activity(plan) + row.deviation().lower;
            chance.rows.get(j).slack(plan, slack);
            for (int s = 0; s < slack.length && deviation > 1e-9; s++) {
                worst[s] = Math.max(worst[s], (mean - slack[s]) / deviation);
            }
        }
        return chance.floor(worst);
    }

    private double @Nullable [] solve() {
        List<SparseRow> rows = new ArrayList<>();
        for (int c = 0; c < factors.length; c++) {
            for (Moments row : moments.get(c)) {
                double[] values = row.mean().values.clone();
                Vectors.addScaled(values, -factors[c], row.deviation().values);
                rows.add(SparseRow.atLeast(
                        "safe", row.mean().columns, values, row.mean().lower + factors[c] * row.deviation().lower));
            }
        }
        try (Scip scip = new Scip(false)) {
            if (!ScipLoad.load(scip, problem.plusRows(rows), search.session)) {
                return null;
            }
            scip.presolving(Scip.Setting.FAST);
            scip.separating(Scip.Setting.OFF);
            scip.set("limits/gap", 0.01);

            scip.set("branching/relpscost/maxreliable", 0);
            scip.set("branching/relpscost/minreliable", 0);
            Session session = search.session.limitedTo(5 * WORK_PER_ROUND);
            scip.onProgress(node -> {
                if (Double.isFinite(node.incumbent()) && session.spent() > WORK_PER_ROUND) {
                    session.end();
                }
            });
            return session.solve(scip) == Scip.Outcome.UNBOUNDED ? null : scip.best();
        }
    }
}
