package dev.chancery.internal.solve;

import dev.chancery.Method;
import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.internal.formulation.Formulations;
import dev.chancery.internal.formulation.Reformulation;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.tighten.Presolve;
import java.util.List;

/**
 * A model as one mixed-integer program that needs no handler, separator or cutting plane of ours.
 *
 * @param factor the program's objective divided by the author's
 */
public record CompleteProgram(Reformulation reformulation, double factor) {
    public static CompleteProgram of(Specification model, SolveOptions options) {
        Method method = formulation(options.method());
        try (Session session = new Session(options)) {
            Scaling scaling = Scaling.of(model);
            Problem original = Statement.of(Staging.of(scaling.model(), method, true, session))
                    .problem();
            Problem problem = method == Method.BIG_M ? original : Presolve.apply(original);
            return new CompleteProgram(
                    withFloor(Formulations.build(problem, method, session, false), problem, session),
                    model.sign() / scaling.costUnit());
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
    private static Reformulation withFloor(Reformulation built, Problem problem, Session session) {
        if (built.indicators().isEmpty()) {
            return built;
        }
        Boundedness boundedness = new Boundedness(problem, session, part -> Engine.hasPlan(part, session));
        Boundedness.Finding finding = boundedness.examine();
        if (finding == Boundedness.Finding.UNBOUNDED) {
            throw new ModelException(
                    "The model is unbounded, and its indicator constraints could make a solver call it optimal, so"
                            + " it is not exported. Solve it to see which variables need a bound.");
        }
        if (finding != Boundedness.Finding.BY_SCENARIOS || !Double.isFinite(boundedness.floor())) {
            return built;
        }
        double floor = boundedness.floor() - 1 - 0.1 * Math.abs(boundedness.floor());
        Problem program = built.program().plusRows(List.of(problem.costBetween(floor, Double.POSITIVE_INFINITY)));
        return new Reformulation(program, built.lazyRows(), built.indicators(), built.encodings());
    }
}
