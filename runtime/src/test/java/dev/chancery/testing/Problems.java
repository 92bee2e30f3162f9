package dev.chancery.testing;

import dev.chancery.Model;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.weights.WeightSearches;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.Statement;

/** The problem of a model that has first-stage decisions alone. */
public final class Problems {
    private Problems() {}

    public static Problem of(Model model) {
        return new Statement(Inside.specification(model), true, WeightSearches.unlimited()).problem();
    }
}
