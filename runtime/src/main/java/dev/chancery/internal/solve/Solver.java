package dev.chancery.internal.solve;

import dev.chancery.Progress;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.internal.cuts.Families;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.problem.Lowering;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.run.Search;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.verify.VerifiedPlan;
import dev.chancery.internal.verify.Verifier;

/** The way from a specification to a verified answer. */
public final class Solver {
    private Solver() {}

    public static Answer solve(Specification model, SolveOptions options) {
        options.cuts().ifPresent(Families::checkNames);
        try (Session session = new Session(options)) {
            Problem problem = Lowering.lower(model);
            double factor = Lowering.objectiveFactor(model);
            Search search = new Search(session, problem, options.gap(), values -> {
                VerifiedPlan plan = Verifier.verify(model, values);
                return plan == null ? Double.POSITIVE_INFINITY : factor * plan.objective();
            });
            options.progress()
                    .ifPresent(listener -> search.onProgress((cost, bound) -> listener.accept(new Progress(
                            session.seconds(),
                            Double.isFinite(cost) ? cost / factor : Double.NaN,
                            bound / factor,
                            session.nodes()))));
            boolean bounded = Engine.minimize(problem, options.method(), search);
            double[] best = search.best();
            VerifiedPlan plan = bounded && best != null ? Verifier.verify(model, best) : null;
            return new Answer(
                    bounded ? status(search) : Status.UNBOUNDED,
                    plan,
                    search.bound() / factor + 0.0,
                    search.methods(),
                    session.cuts(),
                    session.nodes(),
                    session.seconds());
        }
    }

    private static Status status(Search search) {
        if (search.best() == null) {
            return search.isClosed() ? Status.INFEASIBLE : Status.UNKNOWN;
        }
        return search.isClosed() ? Status.OPTIMAL : Status.FEASIBLE;
    }
}
