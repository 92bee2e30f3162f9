package dev.chancery.internal.solver.strategy;

import dev.chancery.Method;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.Statement;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.search.Target;
import dev.chancery.internal.solver.tighten.Presolve;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What strategies work on and share: a problem, which they may shrink, and a search, which holds the best plan and bound.
 * The task of a whole model also has a {@link Goal}; that of a subproblem has none.
 */
public final class Task {
    /** A model as it is stated for one round, and where its findings go. */
    public record Goal(Statement statement, Scaling scaling, Incumbent incumbent) {}

    public final Session session;
    public final Method method;
    private final Shared shared;

    private static final class Shared {
        final Consumer<Task> solver;
        private @Nullable Goal goal;
        private @Nullable Target target;
        private @Nullable Search search;
        private @Nullable Problem original;
        private @Nullable Problem problem;

        int plainRows;
        double floor = Double.NEGATIVE_INFINITY;
        boolean ended;
        boolean shrunk;
        /** Tells the search of the model's best plan, where the search is not a fork of its parent's. */
        private @Nullable Runnable catchUp;

        /** For a whole model whose lanes each state it in their own way: the best of their bounds. */
        double bound = Double.NEGATIVE_INFINITY;

        Shared(Consumer<Task> solver) {
            this.solver = solver;
        }
    }

    private Task(Session session, Method method, Shared shared) {
        this.session = session;
        this.method = method;
        this.shared = shared;
    }

    /** The solver works off a task; subproblems go to it too. */
    public static Task of(Goal goal, Method method, Consumer<Task> solver) {
        Task task = new Task(goal.incumbent().session, method, new Shared(solver));
        task.shared.goal = goal;
        return task;
    }

    /** Solves a subproblem, of whose rows only the first {@code plainRows} are the author's. */
    public void solve(Problem subproblem, int plainRows, Method way, Search search) {
        shared.solver.accept(part(subproblem, plainRows, way, search));
    }

    /** The task of a subproblem, for a strategy that the caller chooses. */
    public Task part(Problem subproblem, Search search) {
        return part(subproblem, subproblem.rows.size(), Method.AUTO, search);
    }

    private Task part(Problem subproblem, int plainRows, Method way, Search search) {
        Task task = new Task(search.session, way, new Shared(shared.solver));
        task.shared.original = subproblem;
        task.shared.plainRows = plainRows;
        task.shared.search = search;
        return task;
    }

    /** The same task, for work at another session's pace. */
    public Task on(Session other) {
        return new Task(other, method, shared);
    }

    /** A task for one lane. What either learns reaches the other only by {@link #gather} and {@link #spread}. */
    public Task branch() {
        Task lane = new Task(session, method, new Shared(shared.solver));
        lane.shared.goal = shared.goal;
        lane.shared.target = shared.search == null ? null : shared.target;
        lane.shared.search = shared.search == null ? null : shared.search.fork();
        lane.shared.original = shared.original;
        lane.shared.problem = shared.problem;
        lane.shared.plainRows = shared.plainRows;
        lane.shared.floor = shared.floor;
        return lane;
    }

    /** Takes what a paused lane has found. */
    public void gather(Task lane) {
        Search found = lane.shared.search;
        if (found != null && shared.search != null) {
            shared.search.learnFrom(found);
            shared.problem = lane.shared.shrunk ? lane.shared.problem : shared.problem;
            lane.shared.shrunk = false;
            shared.ended |= lane.shared.ended;
        } else if (found != null && !shared.ended) {
            shared.bound = Math.max(shared.bound, found.bound());
            shared.ended = lane.shared.ended || found.isClosed() || found.isUnbounded();
            shared.target = shared.ended || lane.shared.target != null ? lane.shared.target : shared.target;
        }
    }

    /** Tells a paused lane what the others have found. */
    public void spread(Task lane) {
        Search behind = lane.shared.search;
        if (behind != null && shared.search != null) {
            behind.learnFrom(shared.search);
            lane.shared.problem = shared.problem;
        } else if (behind != null) {
            Optional.ofNullable(lane.shared.catchUp).ifPresent(Runnable::run);
            behind.learnBound(shared.bound);
            gather(lane);
        }
    }

    /** The least cost that any of these lanes knows. */
    public double cost(Stream<Task> lanes) {
        return lanes.map(lane -> lane.shared.search)
                .filter(Objects::nonNull)
                .mapToDouble(Search::cost)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The best bound that a lane's own work has shown or claimed. */
    public double ownBound() {
        return shared.search == null ? Double.NEGATIVE_INFINITY : shared.search.ownBound();
    }

    /** Lanes of a subproblem report to code that serves one thread, and searches for weights learn as they go. */
    public boolean allowsThreads() {
        return goal().filter(goal -> !session.weights().takeASearch(goal.incumbent().model))
                .isPresent();
    }

    /** For a lane that has not begun: states the model with variables for every atom. */
    public void restateInFull() {
        Goal goal = goal().orElseThrow();
        if (!goal.statement().lowering.flat.epigraphs().isEmpty()) {
            Statement full = new Statement(goal.scaling().model(), true, session.weights());
            shared.goal = new Goal(full, goal.scaling(), goal.incumbent());
        }
    }

    /** For a lane that has not begun, and states the model in a way of its own. */
    public Search aimAt(Target own) {
        shared.search = own.search;
        shared.catchUp = own::catchUp;
        return search();
    }

    public Optional<Goal> goal() {
        return Optional.ofNullable(shared.goal);
    }

    /** None until a strategy has asked for the problem of a whole model. */
    public Optional<Target> target() {
        return Optional.ofNullable(shared.target);
    }

    public Search search() {
        Search search = shared.search;
        if (search == null) {
            Goal goal = goal().orElseThrow();
            Target target = Target.of(goal.statement(), goal.scaling(), goal.incumbent());
            search = target.search;
            shared.catchUp = target::catchUp;
            shared.target = target;
            shared.search = search;
            shared.original = target.problem;
            shared.plainRows = target.problem.rows.size();
        }
        return search.on(session);
    }

    /** The problem as it was stated. */
    public Problem original() {
        search();
        return Objects.requireNonNull(shared.original);
    }

    /** The problem presolved, unless for the baseline, and shrunk to the plans that could beat the best one. */
    public Problem problem() {
        Problem problem = shared.problem;
        if (problem == null) {
            problem = method == Method.BIG_M ? original() : Presolve.apply(original());
            shared.problem = problem;
            if (problem.chances.isEmpty()
                    && (method == Method.BIG_M || search().methods().isEmpty())) {
                search().ran(
                                method == Method.BIG_M
                                        ? "big-m"
                                        : original().chances.isEmpty() ? "deterministic" : "quantile floor");
            }
        }
        return problem;
    }

    /**
     * The problem must hold every plan that beats the best one, if only by less than the gap: other strategies take a
     * bound on it for a bound on the whole.
     */
    public void shrinkTo(Problem smaller) {
        shared.problem = smaller;
        shared.shrunk = true;
    }

    /** The number of the author's own plain rows, without those that presolving and cutting added. */
    public int plainRows() {
        search();
        return shared.plainRows;
    }

    /** A bound on the cost where only the scenarios give one; minus infinity if the plain rows do. */
    public double floor() {
        return shared.floor;
    }

    public void setFloor(double floor) {
        shared.floor = floor;
        search().raiseBound(floor);
    }

    /** Says that no further strategy is to run. */
    public void end() {
        shared.ended = true;
    }

    public boolean isOver() {
        return shared.ended || session.mustStop() || (shared.search != null && shared.search.isOver());
    }

    /** Why strategies for the choice of scenarios have nothing to do, if they have not. */
    public Optional<String> lacksChoice() {
        return Optional.of("no scenario is left to choose")
                .filter(reason -> problem().chances.isEmpty());
    }
}
