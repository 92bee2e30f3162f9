package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;

/** The inequality {@code cost + slopes * x >= side} of one scenario, where a feasibility cut has no cost. */
final class Plane {
    final double[] slopes;
    final double side;

    Plane(double[] slopes, double side) {
        this.slopes = slopes;
        this.side = side;
    }

    static Plane of(ScenarioRow row, int scenario, int size) {
        return new Plane(row.in(scenario, "").addTo(new double[size], 1), row.rightSides[scenario]);
    }

    /** What the plane asks of the cost at a point. */
    double at(double[] x) {
        return side - Vectors.dot(slopes, x);
    }

    /** A lower bound on {@code cost + direction * x} within a box, wherever this plane holds. */
    double leastWith(double[] direction, Problem box) {
        double least = side;
        for (int i = 0; i < slopes.length; i++) {
            least += Bounds.least(direction[i] - slopes[i], box.lower[i], box.upper[i]);
        }
        return least;
    }

    RowBuilder terms() {
        return RowBuilder.of(slopes);
    }
}
