package dev.chancery.internal.solver.strategy.decomposition.scenario;

import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Proof;

/**
 * The inequality {@code cost + slopes * x >= side} of one scenario, where a proof of infeasibility has no cost. It holds
 * in each mode that keeps the events {@code keeps} and drops the events {@code drops}, both given as bits.
 */
public final class Plane {
    public final double[] slopes;
    public final double side;
    public final long keeps;
    public final long drops;

    /** By event: the most that the side falls if that event alone is the other way. Empty if that is not known. */
    private final double[] reliefs;

    Plane(double[] slopes, double side, long keeps, long drops, double[] reliefs) {
        this.slopes = slopes;
        this.side = side;
        this.keeps = keeps;
        this.drops = drops;
        this.reliefs = reliefs;
    }

    /** A plane that holds in every mode. */
    public static Plane always(double[] slopes, double side) {
        return new Plane(slopes, side, 0, 0, new double[0]);
    }

    /** The plane that the same multipliers give in another scenario. */
    public Plane movedTo(double[] newSlopes, double newSide) {
        return new Plane(newSlopes, newSide, keeps, drops, new double[0]);
    }

    public boolean holdsIn(long mode) {
        return (keeps & mode) == 0 && (drops & ~mode) == 0;
    }

    /** The events on which it depends. */
    public long conditions() {
        return keeps | drops;
    }

    public double relief(int event) {
        return event < reliefs.length ? reliefs[event] : Double.POSITIVE_INFINITY;
    }

    /** What the plane asks of the cost at a point. */
    public double at(double[] x) {
        return side - Vectors.dot(slopes, x);
    }

    /** A lower bound on {@code cost + direction * x} within a box, wherever this plane holds. */
    public double leastWith(double[] direction, double[] lower, double[] upper) {
        double least = side;
        for (int i = 0; i < slopes.length; i++) {
            double rate = direction[i] - slopes[i];
            least += Bounds.least(Proof.cleaned(rate, Math.abs(slopes[i]), 0), lower[i], upper[i]);
        }
        return least;
    }

    public boolean sameAs(Plane other) {
        double difference = Math.abs(side - other.side);
        for (int i = 0; i < slopes.length && difference < 1; i++) {
            difference += Math.abs(slopes[i] - other.slopes[i]);
        }
        return keeps == other.keeps && drops == other.drops && difference < 1e-11 * (1 + Math.abs(side));
    }
}
