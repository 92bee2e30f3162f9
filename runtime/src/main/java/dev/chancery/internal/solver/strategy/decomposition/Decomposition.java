package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.Method;
import dev.chancery.internal.input.text.Shape;
import dev.chancery.internal.solver.formulation.Formulations;
import dev.chancery.internal.solver.problem.Flat;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.internal.solver.problem.Statement;
import dev.chancery.internal.solver.search.ScipRun;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.search.Target;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.decomposition.scenario.NotDecomposable;
import dev.chancery.internal.solver.strategy.decomposition.scenario.StageLines;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Subproblems;
import dev.chancery.scip.internal.Scip;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Branch-and-cut decomposition of a two-stage model (Liu 2016, section 2.3). */
public final class Decomposition implements Strategy {
    /** A deterministic equivalent with fewer recourse variables than this solves at once. */
    private static final int WORTHWHILE = 500;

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
        } else if (!statement.lowering.flat.bends().isEmpty()) {
            obstacle = Optional.of("the model is not linear");
        } else if (statement.lowering.flat.switchesRecourse()) {
            obstacle = Optional.of("an implication on a recourse decision has no M");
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
        return Fit.unless(obstacle, "branch-and-cut decomposition", "each scenario's recourse can be solved alone");
    }

    @Override
    public Optional<Shape> shape(Task task) {
        Problem master = Master.of(new StageLines(stage())).problem(List.of());
        return Optional.of(new Shape(
                fit(task).what(),
                "master",
                master.size(),
                master.rows,
                new TreeSet<>(Set.of("feasibility", "optimality"))));
    }

    /** Why the model is not decomposed, if it is not. */
    static Optional<String> obstacle(SecondStage stage, boolean askedFor) {
        if (stage.events.size() > StageLines.MOST_EVENTS) {
            return Optional.of("more than " + StageLines.MOST_EVENTS + " chance constraints share the recourse");
        }
        return askedFor || (long) stage.columns.size() * stage.scenarios() >= WORTHWHILE
                ? Optional.empty()
                : Optional.of("it is small");
    }

    @Override
    public boolean usesThreads() {
        return true;
    }

    /** The second stage, once the strategy is known to fit. */
    SecondStage stage() {
        return Objects.requireNonNull(whole);
    }

    @Override
    public void run(Task task) {
        withMaster(task, (completion, search) -> {
            RootLoop root = new RootLoop(completion, search);
            root.start();
            Optional.ofNullable(root.point())
                    .ifPresent(near -> new Projection(root.master(), completion, search, near).run());
            root.tighten();
            if (!search.isOver()) {
                branchAndCut(root, completion, search);
            }
        });
    }

    /** Aims the task at the master, whose points the scenarios' programs complete to plans, and does some work on it. */
    void withMaster(Task task, BiConsumer<Completion, Search> work) {
        SecondStage stage = stage();
        Task.Goal goal = task.goal().orElseThrow();
        try (Subproblems subproblems = new Subproblems(stage, task.session)) {
            Master master = Master.of(subproblems.lines);
            Completion completion = new Completion(master, new Oracle(subproblems, task.session));
            Target target = new Target(
                    stage.lowering,
                    master.problem(List.of()),
                    completion::decode,
                    completion::encode,
                    goal.scaling(),
                    goal.incumbent());
            Search search = task.aimAt(target);
            search.ran("decomposition");
            target.catchUp();
            target.start().ifPresent(start -> completion.price(start, search));
            work.accept(completion, search);
        } catch (NotDecomposable e) {
            return; // The plan and bound so far stand, and the deterministic equivalent goes on.
        }
    }

    private static void branchAndCut(RootLoop root, Completion completion, Search search) {
        Session session = search.session;
        Master master = root.master();
        Problem problem = master.problem(root.cuts());
        double tolerance = search.gap() < 1e-5 ? 1e-9 : 1e-6;
        BendersHandler handler = new BendersHandler(master, completion, search, problem, tolerance);
        try (Scip scip = new Scip(session.options().solverLog())) {
            if (!Formulations.build(problem, Method.TIGHTENED, session, false).loadInto(scip, session)) {
                return;
            }
            // Only a first stage with whole numbers gives SCIP's own cuts and heuristics something to work on.
            scip.presolving(Scip.Setting.FAST);
            scip.heuristics(master.stage.hasCosts() ? Scip.Setting.OFF : Scip.Setting.FAST);
            scip.separating(master.box.hasIntegers() ? Scip.Setting.DEFAULT : Scip.Setting.OFF);
            scip.set("numerics/feastol", tolerance);
            Arrays.stream(handler.branchFirst()).forEach(scip::branchFirst);
            scip.include(handler);
            double bound = ScipRun.solve(scip, search);
            search.believe(Math.min(bound, handler.leastAccepted()));
        }
    }
}
