package dev.chancery.internal.solve;

import dev.chancery.Method;
import dev.chancery.SolverException;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.run.Search;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.tighten.Presolve;

/** Minimises a problem by the chosen method, leaving the best plan and bound in the search. */
public final class Engine {
    private Engine() {}

    /** Returns false if the objective is unbounded. */
    public static boolean minimize(Problem original, Method method, Search search) {
        Problem problem = method == Method.BIG_M ? original : Presolve.apply(original);
        if (problem.chances.isEmpty()) {
            search.ran(
                    method == Method.BIG_M ? "big-m" : original.chances.isEmpty() ? "deterministic" : "quantile floor");
        }
        Boundedness boundedness = new Boundedness(problem, search.session, part -> hasPlan(part, search.session));
        Boundedness.Finding finding = boundedness.examine();
        if (finding == Boundedness.Finding.PLAIN) {
            new BranchAndCut(problem, method, search).run(Double.NEGATIVE_INFINITY);
        } else if (finding == Boundedness.Finding.BY_SCENARIOS) {
            search.raiseBound(boundedness.floor());
            new BranchAndCut(problem, method, search).run(boundedness.floor());
        }
        if (search.methods().isEmpty()) {
            search.ran(method.id());
        }
        return finding != Boundedness.Finding.UNBOUNDED;
    }

    private static boolean hasPlan(Problem problem, Session session) {
        Search search = new Search(session, problem, 0);
        minimize(problem, Method.AUTO, search);
        if (!search.isOver()) {
            throw new SolverException(
                    "The numbers are too badly scaled to tell whether the model is unbounded. Give the variables bounds.");
        }
        return search.best() != null;
    }
}
