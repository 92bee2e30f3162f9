package dev.chancery.internal.solver.strategy.heuristic;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.ScenarioRow;
import java.util.Arrays;

/**
 * How far a plan is from breaking one chance constraint, kept up to date as single variables move. Each row is measured
 * in units of its mean coefficient. Serves one thread.
 */
final class Margins {
    /** The scenarios within this share of the probability on either side of the quantile shape the joint slope. */
    private static final double BAND = 0.04;

    final Chance chance;

    /** By row: the mean of each term's coefficient, in the row's units. */
    final double[][] means;

    private final double[] units;
    private final double[][] slacks;
    private final double[] worst;
    private final double[] shortfall;
    private final Quantile quantile;

    Margins(Chance chance) {
        this.chance = chance;
        int scenarios = chance.scenarios();
        means = new double[chance.rows.size()][];
        units = new double[means.length];
        slacks = new double[means.length][scenarios];
        worst = new double[scenarios];
        shortfall = new double[scenarios];
        quantile = new Quantile(scenarios);
        for (int j = 0; j < means.length; j++) {
            double[] mean = Arrays.stream(chance.rows.get(j).coefficients)
                    .mapToDouble(a -> a.isRandom() ? Vectors.sum(a.spread(scenarios)) / scenarios : a.number())
                    .toArray();
            double size = Arrays.stream(mean).map(Math::abs).average().orElse(0);
            units[j] = size > Tolerance.ABSOLUTE ? 1 / size : 1;
            means[j] = Vectors.scaled(units[j], mean);
        }
    }

    void reset(double[] plan) {
        for (int j = 0; j < slacks.length; j++) {
            chance.rows.get(j).slack(plan, slacks[j]);
        }
    }

    void move(int column, double step) {
        for (int j = 0; j < slacks.length; j++) {
            ScenarioRow row = chance.rows.get(j);
            int term = Arrays.binarySearch(row.columns, column);
            if (term >= 0) {
                Vectors.addScaled(slacks[j], step, row.coefficients[term].spread(worst.length));
            }
        }
    }

    boolean holds() {
        Arrays.fill(worst, Double.NEGATIVE_INFINITY);
        for (int j = 0; j < slacks.length; j++) {
            double[] slack = slacks[j];
            double unit = -units[j];
            for (int s = 0; s < worst.length; s++) {
                worst[s] = Math.max(worst[s], unit * slack[s]);
            }
        }
        double lost = 0;
        for (int s = 0; s < worst.length; s++) {
            lost += worst[s] > FlipPlan.SLIGHT ? chance.probabilities[s] : 0;
        }
        return lost <= chance.risk;
    }

    /** The slack that a row has in all scenarios but those that it could drop if it had the risk to itself. */
    double ofRow(int j) {
        for (int s = 0; s < shortfall.length; s++) {
            shortfall[s] = -units[j] * slacks[j][s];
        }
        return -floor(shortfall, chance.risk);
    }

    /**
     * The same for each scenario's worst row, which is negative just when the constraint is broken. Fills in its rate of
     * change with each variable: the mean coefficient in the worst rows of the scenarios near the quantile.
     */
    double joint(double[] slope) {
        holds();
        double high = floor(worst, Math.max(0, chance.risk - BAND));
        double low = floor(worst, chance.risk + BAND);
        double[] counts = new double[slacks.length];
        for (int s = 0; s < worst.length; s++) {
            for (int j = 0; worst[s] >= low && worst[s] <= high && j < slacks.length; j++) {
                counts[j] += -units[j] * slacks[j][s] == worst[s] ? 1 : 0;
            }
        }
        double total = Math.max(1, Vectors.sum(counts));
        Arrays.fill(slope, 0);
        for (int j = 0; j < slacks.length; j++) {
            int[] columns = chance.rows.get(j).columns;
            for (int k = 0; k < columns.length; k++) {
                slope[columns[k]] += counts[j] / total * means[j][k];
            }
        }
        return -floor(worst, chance.risk);
    }

    private double floor(double[] values, double risk) {
        return quantile.floor(values, chance.probabilities, values.length, risk);
    }
}
