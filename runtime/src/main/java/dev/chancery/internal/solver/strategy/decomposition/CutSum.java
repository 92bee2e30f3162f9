package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Plane;

/** A weighted sum of scenarios' planes, as a row of the master. */
final class CutSum {
    private final Master master;
    private final double[] slopes;
    private final RowBuilder others = new RowBuilder();
    private double side;

    CutSum(Master master) {
        this.master = master;
        slopes = new double[master.size];
    }

    /** How far the point is from the modes in which a plane holds, in the terms of {@link #add}. */
    static double relaxation(Master master, Plane plane, int scenario, double fall, double[] values) {
        double sum = 0;
        for (long open = plane.conditions() & master.open(scenario); open != 0; open &= open - 1) {
            int event = Long.numberOfTrailingZeros(open);
            double z = values[master.drop(event, scenario)];
            sum += Math.min(fall, plane.relief(event)) * ((plane.keeps >> event & 1) == 1 ? z : 1 - z);
        }
        return sum;
    }

    /** Adds a plane whose side falls by at most {@code fall} in the modes in which it does not hold. */
    CutSum add(double weight, Plane plane, int scenario, double fall) {
        side += weight * plane.side;
        for (int i = 0; i < plane.slopes.length; i++) {
            if (i < slopes.length) {
                slopes[i] += weight * plane.slopes[i];
            } else {
                others.add(master.allowance(i - slopes.length, scenario), weight * plane.slopes[i]);
            }
        }
        for (long open = plane.conditions() & master.open(scenario); open != 0; open &= open - 1) {
            int event = Long.numberOfTrailingZeros(open);
            double step = weight * Math.min(fall, plane.relief(event));
            boolean kept = (plane.keeps >> event & 1) == 1;
            others.add(master.drop(event, scenario), kept ? step : -step);
            side -= kept ? 0 : step;
        }
        return this;
    }

    CutSum plus(int column, double value) {
        others.add(column, value);
        return this;
    }

    SparseRow row(String name) {
        return RowBuilder.of(slopes).add(others.atLeast("", 0)).atLeast(name, side);
    }
}
