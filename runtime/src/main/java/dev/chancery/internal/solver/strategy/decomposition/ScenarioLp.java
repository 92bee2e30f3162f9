package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves one mode's recourse problem in one scenario after another, each from the basis of the last. Feasibility is
 * settled by a second program that eases the rows by a common amount t and minimises it. Its multipliers are a Farkas ray
 * of sum 1 over the eased rows, so the ray of least support tends to win, which makes the strongest cut.
 */
final class ScenarioLp implements AutoCloseable {
    /** Rows that need less easing than this hold, within the language's tolerance. */
    private static final double EASING = 0.4 * Tolerance.ABSOLUTE;

    private final Mode mode;
    private final Pace pace;
    private final boolean hasCosts;
    private final boolean randomCosts;
    private final LoadedRows cost;
    private final LoadedRows feasibility;
    private final int size;

    /** The least cost and its recourse, or infinity; and the multipliers that prove it. */
    static final class Outcome {
        final double cost;
        final double[] recourse;
        final double[] multipliers;

        Outcome(double cost, double[] recourse, double[] multipliers) {
            this.cost = cost;
            this.recourse = recourse;
            this.multipliers = multipliers;
        }

        boolean isFeasible() {
            return cost < Double.POSITIVE_INFINITY;
        }
    }

    ScenarioLp(Mode mode, Pace pace) {
        this.pace = pace;
        this.mode = mode;
        size = mode.stage.columns.size();
        hasCosts = mode.stage.hasCosts();
        randomCosts = Arrays.stream(mode.stage.costs).anyMatch(Coefficient::isRandom);
        cost = new LoadedRows(costs(0), 0);
        feasibility = new LoadedRows(new double[size], 1);
    }

    private double[] costs(int scenario) {
        return Arrays.stream(mode.stage.costs)
                .mapToDouble(coefficient -> coefficient.at(scenario))
                .toArray();
    }

    /** Null if it had to stop. */
    @Nullable
    Outcome solve(int scenario, double[] x) {
        double[] costs = costs(scenario);
        if (randomCosts) {
            cost.lp.setCosts(costs);
        }
        if (hasCosts && cost.solve(scenario, x) == Lp.Status.OPTIMAL) {
            return cost.outcome(Vectors.dot(costs, cost.lp.values()));
        }
        Lp.Status eased = feasibility.solve(scenario, x);
        if (eased == Lp.Status.INFEASIBLE) {
            return new Outcome(Double.POSITIVE_INFINITY, new double[0], feasibility.multipliers());
        }
        if (eased == Lp.Status.OPTIMAL && (feasibility.lp.values()[size] > EASING || !hasCosts)) {
            return feasibility.outcome(feasibility.lp.values()[size] > EASING ? Double.POSITIVE_INFINITY : 0);
        }
        cost.lp.setBounds(size, 0, 2 * EASING);
        Outcome outcome = eased == Lp.Status.OPTIMAL && cost.solve(scenario, x) == Lp.Status.OPTIMAL
                ? cost.outcome(Vectors.dot(costs, cost.lp.values()))
                : null;
        cost.lp.setBounds(size, 0, 0);
        if (outcome == null && !pace.mustStop()) {
            throw new NotDecomposable();
        }
        return outcome;
    }

    @Override
    public void close() {
        cost.lp.close();
        feasibility.lp.close();
    }

    /** The rows in SoPlex. An equality that may be eased is two rows. */
    private final class LoadedRows {
        final Lp lp = new Lp(pace);
        private final List<int[]> origins = new ArrayList<>();

        LoadedRows(double[] costs, double easingCost) {
            for (int r = 0; r < size; r++) {
                lp.addColumn(
                        costs[r],
                        mode.stage.columns.get(r).lower(),
                        mode.stage.columns.get(r).upper());
            }
            lp.addColumn(easingCost, 0, easingCost > 0 ? Double.POSITIVE_INFINITY : 0);
            for (int j = 0; j < mode.rows.size(); j++) {
                SecondStage.StageRow row = mode.rows.get(j);
                boolean eased = row.first().size() > 0;
                for (int sign = 1; sign >= (row.equality() && eased ? -1 : 1); sign -= 2) {
                    new RowBuilder()
                            .add(row.second(), 0, sign, 0)
                            .add(size, eased ? 1 : 0)
                            .atLeast("", 0)
                            .addTo(lp);
                    origins.add(new int[] {j, sign, row.equality() && !eased ? 1 : 0});
                }
            }
        }

        Lp.Status solve(int scenario, double[] x) {
            double[] lower = new double[origins.size()];
            double[] upper = new double[lower.length];
            for (int n = 0; n < lower.length; n++) {
                SecondStage.StageRow row = mode.rows.get(origins.get(n)[0]);
                int sign = origins.get(n)[1];
                double value = row.first().constant().at(scenario);
                for (int k = 0; k < row.first().size(); k++) {
                    value += row.first().coefficient(k).at(scenario)
                            * x[row.first().column(k)];
                }
                lower[n] = -sign * value;
                upper[n] = origins.get(n)[2] == 1 ? lower[n] : Double.POSITIVE_INFINITY;
                for (int k = 0; k < row.second().size(); k++) {
                    if (row.second().coefficient(k).isRandom()) {
                        lp.setCoefficient(
                                n,
                                row.second().column(k),
                                sign * row.second().coefficient(k).at(scenario));
                    }
                }
            }
            if (lower.length > 0) {
                lp.setSides(Vectors.range(lower.length), lower, upper);
            }
            return lp.solve();
        }

        Outcome outcome(double value) {
            return new Outcome(value, Arrays.copyOf(lp.values(), size), multipliers());
        }

        /** By row of the mode. */
        double[] multipliers() {
            double[] duals = lp.proof().multipliers();
            double[] multipliers = new double[mode.rows.size()];
            for (int n = 0; n < duals.length; n++) {
                multipliers[origins.get(n)[0]] += origins.get(n)[1] * duals[n];
            }
            return multipliers;
        }
    }
}
