package dev.chancery.internal.verify;

import dev.chancery.ChanceOutcome;
import java.util.List;

/** A plan that meets every constraint. Only the {@link Verifier} makes one. */
public final class VerifiedPlan {
    private final double[] values;
    private final double objective;
    private final List<ChanceOutcome> chances;

    VerifiedPlan(double[] values, double objective, List<ChanceOutcome> chances) {
        this.values = values;
        this.objective = objective;
        this.chances = chances;
    }

    public double value(int column) {
        return values[column];
    }

    public double objective() {
        return objective;
    }

    public List<ChanceOutcome> chances() {
        return chances;
    }
}
