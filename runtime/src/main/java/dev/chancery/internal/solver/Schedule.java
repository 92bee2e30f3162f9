package dev.chancery.internal.solver;

import dev.chancery.Method;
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
import dev.chancery.internal.solver.strategy.curved.CurvedPlanes;
import dev.chancery.internal.solver.strategy.decomposition.Decomposition;
import dev.chancery.internal.solver.strategy.decomposition.MeanScenario;
import dev.chancery.internal.solver.strategy.dual.ConicSearch;
import dev.chancery.internal.solver.strategy.dual.ScenarioDecomposition;
import dev.chancery.internal.solver.strategy.dual.SplitSearch;
import dev.chancery.internal.solver.strategy.factor.OneFactor;
import dev.chancery.internal.solver.strategy.heuristic.FirstPlan;
import dev.chancery.internal.solver.strategy.neighbourhood.NeighbourhoodSearch;
import dev.chancery.internal.solver.strategy.pricing.BranchAndPrice;
import dev.chancery.internal.solver.strategy.tangents.TangentPlanes;
import dev.chancery.internal.solver.strategy.tree.BranchAndCut;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which strategies work on a task: some first, one after another, and then a {@link Portfolio} of lanes, of which the
 * first is the likeliest to finish. Solving and explaining both read it.
 */
record Schedule(List<Strategy> first, List<Lane> lanes) {
    /** Work is counted so that a unit takes about a microsecond. */
    private static final long SECOND = 1_000_000;

    private static final int MANY_PLAIN_ROWS = 500;

    /** The delay of a lane that runs only if the others give up. */
    private static final long NEVER = Long.MAX_VALUE;

    /** The ways of stating a whole model. None if it is one problem as it stands. */
    static Optional<Schedule> forModel(Task task) {
        return statements()
                .filter(strategy -> strategy.fit(task).applies())
                .findFirst()
                .map(strategy -> {
                    if (strategy instanceof CurvedPlanes) {
                        return inOrder(strategy);
                    }
                    List<Lane> lanes = new ArrayList<>(List.of(Lane.of(0, strategy)));
                    MeanScenario mean = new MeanScenario();
                    if (mean.fit(task).applies()) {
                        lanes.add(mean.leads(task) ? 0 : 1, Lane.of(mean.leads(task) ? 0 : 2 * SECOND, mean));
                    }
                    lanes.add(Lane.of(task.method == Method.AUTO ? Equivalent.delay(task) : NEVER, new Equivalent()));
                    return new Schedule(List.of(), lanes);
                });
    }

    /** The strategies that state a model in a way of their own. */
    static Stream<Strategy> statements() {
        return Stream.of(new Decomposition(), new TangentPlanes(), new CurvedPlanes());
    }

    private static Schedule auto(Task task) {
        Strategy box = BoxStrategy.main();
        Strategy pricing = new BranchAndPrice();
        boolean specialist = box.fit(task).applies() || pricing.fit(task).applies();
        List<Lane> lanes = new ArrayList<>();

        lanes.add(Lane.of(0, pricing));
        lanes.add(Lane.of(0, box));
        long first = specialist ? 5 * SECOND : SECOND / 5;
        long second = specialist ? 8 * SECOND : 2 * SECOND;
        // SCIP's own cuts and heuristics matter most where the author's whole numbers are the larger part of the
        // problem.
        boolean mostlyPlain = task.problem().hasIntegers()
                && task.plainRows() > MANY_PLAIN_ROWS
                && !task.problem().hasOnlyBinaryChances();
        Lane tuned = Lane.of(mostlyPlain ? second : first, new IncumbentTightening(), new BranchAndCut(Method.AUTO));
        Lane untuned = Lane.of(mostlyPlain ? first : second, BranchAndCut.untuned());
        lanes.add(mostlyPlain ? untuned : tuned);
        lanes.add(Lane.of(0, BoxStrategy.trial()));
        lanes.add(mostlyPlain ? tuned : untuned);
        lanes.add(Lane.of(specialist ? 2 * SECOND : SECOND / 4, NeighbourhoodSearch.endless()));

        return new Schedule(List.of(new FirstPlan(false), new PriceTightening(), new OneFactor()), lanes);
    }

    private static Schedule inOrder(Strategy... steps) {
        return new Schedule(List.of(steps), List.of());
    }

    /** What tolerances leave of the gap after a method that was asked for is closed by branch and cut. */
    private static Schedule asked(Method method, Task task) {
        Strategy rest = new BranchAndCut(Method.TIGHTENED);
        return switch (method) {
            case BIG_M, TIGHTENED, EXTENDED, SCENARIO_FREE -> inOrder(new BranchAndCut(method));
            case NONANTICIPATIVE, QUANTILE_DUAL -> inOrder(new SplitSearch(method == Method.QUANTILE_DUAL), rest);
            case CONIC -> inOrder(new ConicSearch(), rest);
            case SCENARIO_DECOMPOSITION -> inOrder(new ScenarioDecomposition(), rest);
            case BOX_SEARCH ->
                inOrder(new FirstPlan(false), new PriceTightening(), BoxStrategy.any(), new BranchAndCut(Method.AUTO));
            case HEURISTIC ->
                inOrder(new FirstPlan(true), BoxStrategy.brief(), new PriceTightening(), NeighbourhoodSearch.brief());
            case AUTO, DECOMPOSITION, DETERMINISTIC_EQUIVALENT, CVAR -> auto(task);
        };
    }

    /** The schedule for a task's problem. A method that does not apply steps aside for the automatic choice. */
    static Schedule forProblem(Task task) {
        boolean automatic = Set.of(Method.AUTO, Method.DECOMPOSITION, Method.DETERMINISTIC_EQUIVALENT)
                .contains(task.method);
        boolean direct =
                !automatic && task.method != Method.BIG_M && task.lacksChoice().isPresent();
        Schedule chosen = asked(direct ? Method.TIGHTENED : task.method, task);
        Strategy.Fit fit = chosen.strategies()
                .filter(Strategy::proves)
                .findFirst()
                .orElseThrow()
                .fit(task);
        if (!fit.applies() && !automatic) {
            task.session.stepAside(fit.why());
            chosen = auto(task);
        }
        return new Schedule(
                Stream.concat(Stream.of(new Boundedness(), new LinearProgram()), chosen.first.stream())
                        .toList(),
                chosen.lanes);
    }

    Stream<Strategy> strategies() {
        return Stream.concat(first.stream(), lanes.stream().flatMap(lane -> lane.steps().stream()));
    }

    /** A task to be looked at, whose findings go nowhere. */
    static Task idleTask(Specification model, Scaling scaling, boolean textbook, Method method, Session session) {
        Statement statement = new Statement(scaling.model(), textbook, session.weights());
        Incumbent nothing = new Incumbent(model, session, 0, known -> {});
        return Task.of(new Task.Goal(statement, scaling, nothing), method, Schedule::solve);
    }

    static void solve(Task task) {
        forModel(task).ifPresentOrElse(schedule -> schedule.run(task), () -> solveProblem(task));
    }

    static void solveProblem(Task task) {
        forProblem(task).run(task);
        if (task.search().methods().isEmpty()) {
            task.search().ran("presolve");
        }
    }

    private void run(Task task) {
        new Lane(first, 0).run(task);
        if (!task.isOver()) {
            Portfolio.run(
                    task,
                    lanes.stream()
                            .dropWhile(lane -> !lane.main().fit(task).applies())
                            .toList());
        }
    }
}
