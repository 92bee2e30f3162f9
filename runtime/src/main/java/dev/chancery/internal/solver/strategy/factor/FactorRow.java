package dev.chancery.internal.solver.strategy.factor;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.Optional;

/**
 * A scenario row of rank one: {@code y + factor(s) u >= need(s)}, where the mean y and the exposure u are fixed sums of
 * decisions. Each scenario is then a line in the plane, above which the point (u, y) must lie.
 */
final class FactorRow {
    /** Coefficients may differ from those of rank one by this share of the largest, which is round-off. */
    private static final double ROUND_OFF = 1e-12;

    final SparseRow mean;
    final SparseRow exposure;
    final double[] factor;
    final double[] needs;

    /** What is known of the exposure. */
    double least = Double.NEGATIVE_INFINITY;

    double most = Double.POSITIVE_INFINITY;

    private FactorRow(SparseRow mean, SparseRow exposure, double[] factor, double[] needs) {
        this.mean = mean;
        this.exposure = exposure;
        this.factor = factor;
        this.needs = needs;
    }

    static Optional<FactorRow> of(ScenarioRow row) {
        int scenarios = row.rightSides.length;
        double[] means = Vectors.of(
                row.terms(),
                k -> row.coefficients[k].isRandom()
                        ? Vectors.sum(row.coefficients[k].spread(scenarios)) / scenarios
                        : row.coefficients[k].number());
        double[] spreads = Vectors.of(
                row.terms(), k -> row.coefficients[k].isRandom() ? Vectors.maxAbs(noise(row, k, means[k])) : 0);
        if (Vectors.maxAbs(spreads) == 0) {
            return Optional.empty();
        }
        int pivot = Order.descending(spreads)[0];
        double[] factor = noise(row, pivot, means[pivot]);
        double length = Vectors.dot(factor, factor);
        RowBuilder mean = new RowBuilder();
        RowBuilder exposure = new RowBuilder();
        for (int k = 0; k < means.length; k++) {
            mean.add(row.columns[k], Math.abs(means[k]) > ROUND_OFF * spreads[k] ? means[k] : 0);
            if (spreads[k] > 0) {
                double[] rest = noise(row, k, means[k]);
                double loading = Vectors.dot(rest, factor) / length;
                Vectors.addScaled(rest, -loading, factor);
                if (Vectors.maxAbs(rest) > ROUND_OFF * (spreads[pivot] + Math.abs(means[k]))) {
                    return Optional.empty();
                }
                exposure.add(row.columns[k], Math.abs(loading) > ROUND_OFF ? loading : 0);
            }
        }
        return Optional.of(new FactorRow(mean.atLeast("", 0), exposure.atLeast("", 0), factor, row.rightSides));
    }

    private static double[] noise(ScenarioRow row, int term, double mean) {
        return Vectors.of(row.rightSides.length, s -> row.coefficient(term, s) - mean);
    }

    boolean isBounded() {
        return most - least <= Problem.LARGEST_BOUND;
    }

    /** What each scenario asks of y at an exposure. */
    double[] demands(double at) {
        double[] demands = needs.clone();
        Vectors.addScaled(demands, -at, factor);
        return demands;
    }

    /** The coefficients of {@code y - slope * u}. */
    double[] tilted(double slope, int columns) {
        return exposure.addTo(mean.addTo(new double[columns], 1), -slope);
    }
}
