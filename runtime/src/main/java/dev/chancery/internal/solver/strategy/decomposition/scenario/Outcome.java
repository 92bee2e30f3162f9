package dev.chancery.internal.solver.strategy.decomposition.scenario;

/** A scenario's least cost and its recourse, or infinity; and the plane that proves it, with its multipliers. */
public final class Outcome {
    public final double cost;
    public final double[] recourse;
    public final Plane plane;
    public final double[] multipliers;

    Outcome(double cost, double[] recourse, Plane plane, double[] multipliers) {
        this.cost = cost;
        this.recourse = recourse;
        this.plane = plane;
        this.multipliers = multipliers;
    }

    public boolean isFeasible() {
        return cost < Double.POSITIVE_INFINITY;
    }
}
