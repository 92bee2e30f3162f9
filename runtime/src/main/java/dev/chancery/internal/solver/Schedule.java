package dev.chancery.internal.solver;

import dev.chancery.Method;
import dev.chancery.internal.concurrent.Turns;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.solver.problem.Statement;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.bounding.Boundedness;
import dev.chancery.internal.solver.strategy.bounding.IncumbentTightening;
import dev.chancery.internal.solver.strategy.bounding.LinearProgram;
import dev.chancery.internal.solver.strategy.bounding.PriceTightening;
import dev.chancery.internal.solver.strategy.box.BoxStrategy;
import dev.chancery.internal.solver.strategy.decomposition.Decomposition;
import dev.chancery.internal.solver.strategy.dual.ConicSearch;
import dev.chancery.internal.solver.strategy.dual.ScenarioDecomposition;
import dev.chancery.internal.solver.strategy.dual.SplitSearch;
import dev.chancery.internal.solver.strategy.heuristic.FirstPlan;
import dev.chancery.internal.solver.strategy.tangents.TangentPlanes;
import dev.chancery.internal.solver.strategy.tree.BranchAndCut;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which strategies work on a task, in what order and for how long. Solving and explaining both read it. */
final class Schedule {
    /** Work is counted so that a unit takes about a microsecond. */
    private static final long TRIAL = 200_000;

    private static final long LONG_TRIAL = 15 * TRIAL;
    private static final long ALL = Long.MAX_VALUE;

    /** So much work is done before a task that is part of another reports it. */
    private static final long SLICE = 50_000;

    /** A strategy with its allowance; {@code proves} if it can finish the task alone. A second step resumes the first. */
    record Step(Strategy strategy, long work, boolean proves) {}

    private Schedule() {}

    private static Step help(Strategy strategy, long work) {
        return new Step(strategy, work, false);
    }

    private static Step prove(Strategy strategy) {
        return new Step(strategy, ALL, true);
    }

    /** The strategies for a whole model. The first that applies runs alone; without one, the model is one problem. */
    static List<Step> forModel() {
        return List.of(prove(new Decomposition()), prove(new TangentPlanes()));
    }

    private static List<Step> auto() {
        Strategy trial = BoxStrategy.trial();
        return List.of(
                help(new FirstPlan(false), ALL),
                help(new PriceTightening(), ALL),
                prove(BoxStrategy.main()),
                help(trial, TRIAL),
                help(new IncumbentTightening(), ALL),
                help(trial, LONG_TRIAL),
                prove(new BranchAndCut(Method.AUTO)));
    }

    /** What tolerances leave of the gap after a method that was asked for is closed by branch and cut. */
    private static List<Step> asked(Method method) {
        Step rest = prove(new BranchAndCut(Method.TIGHTENED));
        return switch (method) {
            case BIG_M, TIGHTENED, EXTENDED, SCENARIO_FREE -> List.of(prove(new BranchAndCut(method)));
            case NONANTICIPATIVE, QUANTILE_DUAL ->
                List.of(prove(new SplitSearch(method == Method.QUANTILE_DUAL)), rest);
            case CONIC -> List.of(prove(new ConicSearch()), rest);
            case SCENARIO_DECOMPOSITION -> List.of(prove(new ScenarioDecomposition()), rest);
            case BOX_SEARCH ->
                List.of(
                        help(new FirstPlan(false), ALL),
                        help(new PriceTightening(), ALL),
                        prove(BoxStrategy.any()),
                        prove(new BranchAndCut(Method.AUTO)));
            case HEURISTIC ->
                List.of(prove(new FirstPlan(true)), help(BoxStrategy.any(), TRIAL), help(new PriceTightening(), ALL));
            case AUTO, DECOMPOSITION, DETERMINISTIC_EQUIVALENT, CVAR -> auto();
        };
    }

    /** The steps for a task's problem. A method that does not apply steps aside for the automatic choice. */
    static List<Step> forProblem(Task task) {
        boolean onlyRecourseIsLeft = task.goal()
                .map(Task.Goal::statement)
                .filter(statement -> statement.stage().isPresent() && statement.lowering.problem.chances.isEmpty())
                .isPresent();
        boolean direct = task.method != Method.BIG_M
                && (onlyRecourseIsLeft || task.lacksChoice().isPresent());
        List<Step> chosen = asked(direct ? Method.TIGHTENED : task.method);
        Strategy.Fit fit = chosen.stream()
                .filter(Step::proves)
                .findFirst()
                .orElseThrow()
                .strategy()
                .fit(task);
        if (!fit.applies()
                && !Set.of(Method.AUTO, Method.DECOMPOSITION, Method.DETERMINISTIC_EQUIVALENT)
                        .contains(task.method)) {
            task.session.stepAside(fit.why());
            chosen = auto();
        }
        return Stream.concat(Stream.of(help(new Boundedness(), ALL), prove(new LinearProgram())), chosen.stream())
                .toList();
    }

    /** A task to be looked at, whose findings go nowhere. */
    static Task idleTask(Specification model, Scaling scaling, boolean textbook, Method method, Session session) {
        Statement statement = new Statement(scaling.model(), textbook, session.weights());
        Incumbent nothing = new Incumbent(model, session, 0, known -> {});
        return Task.of(new Task.Goal(statement, scaling, nothing), method, Schedule::solve);
    }

    static void solve(Task task) {
        Optional<Step> alone = forModel().stream()
                .filter(step -> step.strategy().fit(task).applies())
                .findFirst();
        run(task, alone.map(List::of).orElseGet(() -> forProblem(task)));
        if (alone.isEmpty() && task.search().methods().isEmpty()) {
            task.search().ran("presolve");
        }
    }

    private static void run(Task task, List<Step> steps) {
        Map<Strategy, Turns> running = new LinkedHashMap<>();
        try {
            for (Step step : steps) {
                if (!task.isOver() && step.strategy().fit(task).applies()) {
                    Turns turns = running.computeIfAbsent(
                            step.strategy(),
                            strategy -> new Turns(own -> strategy.run(task.on(task.session.taking(own)))));
                    for (long left = step.work(); left > 0 && !turns.isDone(); ) {
                        long done = turns.take(Math.min(left, SLICE));
                        left -= done;
                        task.session.spend(done);
                    }
                }
            }
        } finally {
            running.values().forEach(Turns::cancel);
        }
    }
}
