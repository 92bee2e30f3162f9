package dev.chancery.benchmarks.internal;

import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.SolveOptions;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.solver.CompleteProgram;
import dev.chancery.internal.solver.formulation.Formulations;
import dev.chancery.internal.solver.formulation.Reformulation;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.Statement;
import dev.chancery.internal.solver.search.Session;

/**
 * The program that {@code --method big-m} gives to SCIP: with a second stage, the deterministic equivalent.
 *
 * @param scale what the scaling multiplied the objective's size by
 */
record BigM(Problem problem, Reformulation reformulation, double scale) {
    static BigM of(Model model) {
        Scaling scaling = Scaling.of(Inside.specification(model));
        try (Session session = new Session(SolveOptions.defaults().withThreads(1))) {
            Problem problem = new Statement(scaling.model(), true, session.weights()).problem();
            return new BigM(problem, Formulations.build(problem, Method.BIG_M, session, false), 1 / scaling.costUnit());
        }
    }

    /** The same with the program that {@code ccp export} writes by default. */
    static BigM tightened(Model model) {
        CompleteProgram complete = CompleteProgram.of(
                Inside.specification(model), SolveOptions.defaults().withThreads(1));
        return new BigM(complete.reformulation().program(), complete.reformulation(), Math.abs(complete.factor()));
    }

    Problem program() {
        return reformulation.program().plusRows(reformulation.lazyRows());
    }

    /** False where the variables' bounds give no M, and SCIP gets indicator constraints. */
    boolean isLinear() {
        return reformulation.indicators().isEmpty();
    }
}
