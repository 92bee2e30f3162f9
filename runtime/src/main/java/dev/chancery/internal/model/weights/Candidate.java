package dev.chancery.internal.model.weights;

import org.jspecify.annotations.Nullable;

/** Weights, with the CVaR of the loss and of the benchmark under them. Without a benchmark the latter is 0. */
public final class Candidate {
    public final double[] weights;
    public final double cvar;
    public final double benchmark;

    Candidate(double[] weights, double cvar, double benchmark) {
        this.weights = weights;
        this.cvar = cvar;
        this.benchmark = benchmark;
    }

    static Candidate at(double[] weights, CriteriaLoss loss, @Nullable CriteriaLoss benchmark) {
        return new Candidate(weights, loss.cvar(weights), benchmark == null ? 0 : benchmark.cvar(weights));
    }

    public double value() {
        return cvar - benchmark;
    }

    Candidate orWorse(Candidate other) {
        return other.value() > value() ? other : this;
    }
}
