package dev.chancery.benchmarks.internal;

import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.SolveOptions;
import dev.chancery.internal.Internals;
import dev.chancery.internal.formulation.Formulations;
import dev.chancery.internal.formulation.Reformulation;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.problem.Lowering;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.run.Session;

/**
 * The program that {@code --method big-m} gives to SCIP.
 *
 * @param scale what the lowering multiplied the objective's size by
 */
record BigM(Problem problem, Reformulation reformulation, double scale) {
    static BigM of(Model model) {
        Specification specification = Internals.specification(model);
        Problem problem = Lowering.lower(specification);
        try (Session session = new Session(SolveOptions.defaults().withThreads(1))) {
            return new BigM(
                    problem,
                    Formulations.build(problem, Method.BIG_M, session, false),
                    Math.abs(Lowering.objectiveFactor(specification)));
        }
    }

    Problem program() {
        return reformulation.program();
    }

    /** False where the variables' bounds give no M, and SCIP gets indicator constraints. */
    boolean isLinear() {
        return reformulation.indicators().isEmpty();
    }
}
