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
        boolean needsTextbook;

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
        Task task = new Task(search.session, way, new Shared(shared.solver));
        task.shared.original = subproblem;
        task.shared.plainRows = plainRows;
        task.shared.search = search;
        shared.solver.accept(task);
    }

    /** The same task, for work at another session's pace. */
    public Task on(Session other) {
        return new Task(other, method, shared);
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

    public void shrinkTo(Problem smaller) {
        shared.problem = smaller;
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

    /** Ends the task in favour of the textbook form, when a strategy finds only on the way that it does not apply. */
    public void fallBack() {
        shared.needsTextbook = true;
        end();
    }

    public boolean needsTextbook() {
        return shared.needsTextbook;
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
