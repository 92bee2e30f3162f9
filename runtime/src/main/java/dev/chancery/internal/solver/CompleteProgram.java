package dev.chancery.internal.solver;

import dev.chancery.Method;
import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.solver.formulation.Formulations;
import dev.chancery.internal.solver.formulation.Reformulation;
import dev.chancery.internal.solver.problem.Curve;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.bounding.Boundedness;
import java.util.List;

/**
 * A model as one mixed-integer program that needs no handler, separator or cutting plane of ours.
 *
 * @param factor the program's objective divided by the author's
 */
public record CompleteProgram(Reformulation reformulation, List<Curve> curves, double factor) {
    public static CompleteProgram of(Specification model, SolveOptions options) {
        Method method = formulation(options.method());
        try (Session session = new Session(options)) {
            Scaling scaling = Scaling.of(model);
            Task task = Schedule.idleTask(model, scaling, true, method, session);
            List<Curve> curves = task.goal().orElseThrow().statement().curves();
            Reformulation built = Formulations.build(task.problem(), method, session, false);
            return new CompleteProgram(
                    curves.isEmpty() ? withFloor(built, task) : built, curves, model.sign() / scaling.costUnit());
        }
    }

    private static Method formulation(Method asked) {
        return switch (asked) {
            case AUTO, DETERMINISTIC_EQUIVALENT, TIGHTENED -> Method.TIGHTENED;
            case BIG_M, EXTENDED -> asked;
            default ->
                throw new ModelException("The method " + asked.id()
                        + " is a way of searching, which no file can hold. Export with tightened, big-m or extended.");
        };
    }

    /** Indicators leave the relaxation unbounded where only the scenarios bound the objective, which misleads solvers. */
    private static Reformulation withFloor(Reformulation built, Task task) {
        if (built.indicators().isEmpty()) {
            return built;
        }
        new Boundedness().run(task);
        if (task.search().isUnbounded()) {
            throw new ModelException(
                    "The model is unbounded, and its indicator constraints could make a solver call it optimal, so"
                            + " it is not exported. Solve it to see which variables need a bound.");
        }
        if (!Double.isFinite(task.floor())) {
            return built;
        }
        Problem program = built.program().plusRows(List.of(task.problem().costWellAbove(task.floor())));
        return new Reformulation(program, built.lazyRows(), built.indicators(), built.encodings());
    }
}
