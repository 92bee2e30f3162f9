package dev.chancery.internal.solve;

import dev.chancery.SolveOptions;
import dev.chancery.SolverException;
import dev.chancery.internal.model.Specification;

/** The way from a specification to an answer. */
public final class Solver {
    private Solver() {}

    public static Answer solve(Specification model, SolveOptions options) {
        throw new SolverException("No formulation is available for " + model.name() + " and " + options.method().id());
    }
}
