package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.Method;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.solver.formulation.Formulations;
import dev.chancery.internal.solver.problem.Flat;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.problem.Statement;
import dev.chancery.internal.solver.search.ScipRun;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.search.Target;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.scip.internal.Scip;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Branch-and-cut decomposition of a two-stage model with linear recourse (Liu 2016, section 2.3). */
public final class Decomposition implements Strategy {
    /** A deterministic equivalent with fewer recourse variables than this solves at once. */
    private static final int WORTHWHILE = 1500;

    /** The second stage with every atom in it, as planes and scenario programs do not mix. */
    private @Nullable SecondStage whole;

    @Override
    public Fit fit(Task task) {
        Statement statement = task.goal().map(Task.Goal::statement).orElse(null);
        boolean asked = task.method == Method.DECOMPOSITION;
        Optional<String> obstacle;
        if (statement == null || statement.stage().isEmpty()) {
            obstacle = Optional.of("the model has no second stage to decompose");
        } else if (!asked && task.method != Method.AUTO) {
            obstacle = Optional.of("another method was asked for");
        } else if (statement.textbook) {
            obstacle = Optional.of("a bound is missing, or the recourse is unbounded or badly scaled");
        } else {
            Flat flat = statement.lowering.flat;
            if (whole == null) {
                whole = (flat.epigraphs().isEmpty()
                                ? statement
                                : new Statement(flat.source(), true, task.session.weights()))
                        .stage()
                        .orElseThrow();
            }
            obstacle = obstacle(whole, asked);
        }
        obstacle.filter(reason -> asked && statement != null).ifPresent(task.session::stepAside);
        return Fit.unless(
                obstacle, "branch-and-cut decomposition", "the recourse is linear, and separate for each scenario");
    }

    @Override
    public Optional<Shape> shape(Task task) {
        Problem master = new Master(Objects.requireNonNull(whole)).problem(List.of());
        return Optional.of(new Shape(
                fit(task).what(),
                "master",
                master.size(),
                master.rows,
                new TreeSet<>(Set.of("feasibility", "optimality"))));
    }

    /** Why the model is not decomposed, if it is not. */
    static Optional<String> obstacle(SecondStage stage, boolean askedFor) {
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

    @Override
    public void run(Task task) {
        SecondStage stage = Objects.requireNonNull(whole);
        Task.Goal goal = task.goal().orElseThrow();
        Session session = task.session;
        Master master = new Master(stage);
        try (Subproblems subproblems = new Subproblems(stage, session)) {
            Completion completion = new Completion(master, subproblems);
            Target target = new Target(
                    stage.lowering, master.problem(List.of()), completion::decode, goal.scaling(), goal.incumbent());
            Search search = target.search.on(session);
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
            if (!search.isOver()) {
                task.fallBack();
            }
        } catch (NotDecomposable e) {
            task.fallBack();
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
