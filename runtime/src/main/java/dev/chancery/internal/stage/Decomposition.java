package dev.chancery.internal.stage;

import dev.chancery.Method;
import dev.chancery.internal.formulation.Formulations;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.problem.SparseRow;
import dev.chancery.internal.run.ScipRun;
import dev.chancery.internal.run.Search;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.scip.Scip;
import dev.chancery.internal.solve.Incumbent;
import dev.chancery.internal.solve.Target;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Branch-and-cut decomposition of a two-stage model with linear recourse (Liu 2016, section 2.3). */
public final class Decomposition {
    /** A deterministic equivalent with fewer recourse variables than this solves at once. */
    private static final int WORTHWHILE = 1500;

    private Decomposition() {}

    /** Why the model is not decomposed, if it is not. */
    public static Optional<String> obstacle(SecondStage stage, boolean askedFor) {
        if (stage.columns.stream().anyMatch(Column::integer)) {
            return Optional.of("some recourse is whole-numbered");
        }
        if (!stage.means.isEmpty()) {
            return Optional.of("an expectation in a constraint ties the scenarios together");
        }
        if (stage.events.size() > 1) {
            return Optional.of("several chance constraints share the recourse");
        }
        return askedFor || (long) stage.columns.size() * stage.scenarios() >= WORTHWHILE
                ? Optional.empty()
                : Optional.of("it is small");
    }

    /** None if the decomposition cannot finish although there is time left. */
    public static Optional<Target> solve(SecondStage stage, Scaling scaling, Incumbent incumbent) {
        Session session = incumbent.session;
        Master master = new Master(stage);
        try (Subproblems subproblems = new Subproblems(stage, session)) {
            Completion completion = new Completion(master, subproblems);
            Target target =
                    new Target(stage.lowering, master.problem(List.of()), completion::decode, scaling, incumbent);
            Search search = target.search;
            search.ran("decomposition");
            target.start().map(completion::withBestModes).ifPresent(search::offer);
            Oracle oracle = new Oracle(master, subproblems, session);
            List<SparseRow> cuts = new RootLoop(master, oracle, completion, search).run();
            if (!search.isOver()) {
                Problem problem = master.problem(cuts);
                double tolerance = search.gap() < 1e-5 ? 1e-9 : 1e-6;
                BendersHandler handler = new BendersHandler(master, oracle, completion, search, problem, tolerance);
                branchAndCut(problem, handler, tolerance, master, search);
            }
            if (search.isClosed() && search.best() != null) {
                target.replaceIfNoDearer(
                        completion.decode(completion.withBestModes(Objects.requireNonNull(search.best()))));
            }
            return search.isOver() ? Optional.of(target) : Optional.empty();
        } catch (NotDecomposable e) {
            return Optional.empty();
        }
    }

    private static void branchAndCut(
            Problem problem, BendersHandler handler, double tolerance, Master master, Search search) {
        Session session = search.session;
        try (Scip scip = new Scip(session.options().solverLog())) {
            if (!Formulations.build(problem, Method.TIGHTENED, session, false).loadInto(scip, session)) {
                return;
            }
            // Only a first stage with whole numbers gives SCIP's own cuts and heuristics something to work on.
            scip.presolving(Scip.Setting.FAST);
            scip.heuristics(master.stage.hasCosts() ? Scip.Setting.OFF : Scip.Setting.FAST);
            scip.separating(master.box.hasIntegers() ? Scip.Setting.DEFAULT : Scip.Setting.OFF);
            scip.set("numerics/feastol", tolerance);

            scip.include(handler);
            double bound = ScipRun.solve(scip, search);
            search.believe(Math.min(bound, handler.leastAccepted()));
        }
    }
}
