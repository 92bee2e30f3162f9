package dev.chancery.internal.solver;

import dev.chancery.Method;
import dev.chancery.Name;
import dev.chancery.SolverException;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.verify.VerifiedPlan;
import dev.chancery.internal.model.weights.SearchStopped;
import dev.chancery.internal.solver.problem.Statement;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.search.Target;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.decomposition.NormalModes;
import dev.chancery.scip.internal.Scip;
import dev.chancery.scip.internal.ScipException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Solves a model until an answer withstands its checks. One round is the rule. Another follows with the bounds that
 * stood for no limit, if they turn out to matter; in other units, if the plan shows that these were misjudged; and by the
 * plainest route, if a solver failed or its bound was refuted. The best plan carries over.
 */
final class Rounds {
    /** A scaled objective whose terms sum to less than this is too near the solvers' tolerances. */
    private static final double SMALL_OBJECTIVE = 1.0 / 64;

    private final Incumbent incumbent;
    private final Session session;
    private final Method method;
    private Scaling scaling;
    private boolean remeasured;

    /** What was solved last, unless by decomposition. */
    private @Nullable Target last;

    Rounds(Incumbent incumbent, Method method) {
        this.incumbent = incumbent;
        this.method = method;
        session = incumbent.session;
        scaling = Scaling.withoutFarBounds(incumbent.model);
    }

    void run() {
        incumbent.measureIn(scaling.costUnit());
        do {
            incumbent.beginRound();
            Optional<List<Name>> runaway = solveOnce();
            if (runaway.isPresent() && !scaling.isRelaxed()) {
                incumbent.runsAway(runaway.get());
                return;
            }
        } while (needsAnother() && !session.mustStop());
        if (last != null && session.reliesOnScip()) {
            Wildness.check(last, scaling, incumbent);
        }
        incumbent.conclude();
    }

    private boolean needsAnother() {
        VerifiedPlan plan = incumbent.best();
        if (plan != null && incumbent.isClosed()) {
            Refutation.attempt(scaling, incumbent, plan);
        }
        boolean closed = incumbent.isClosed();

        boolean enough = method == Method.HEURISTIC && (plan != null || !scaling.isRelaxed());
        if (!closed && (session.mustStop() || session.hasScipLimits() || enough)) {
            return false;
        }
        if (!closed && scaling.isRelaxed()) {
            scaling = Scaling.of(incumbent.model);
            return true;
        }
        if (!remeasured && (plan != null || !closed) && remeasure(plan, closed)) {
            return true;
        }
        if (!closed && session.isCareful()) {
            session.note(Wildness.widestRows(scaling.model()));
            return false;
        }
        if (!closed) {
            session.beCareful();
        }
        return !closed;
    }

    /** Without a plan, the linear relaxation shows the sizes. */
    private boolean remeasure(@Nullable VerifiedPlan plan, boolean closed) {
        Optional<IntFunction<Coefficient>> point = plan == null
                ? Optional.ofNullable(last).flatMap(Target::relaxedPoint)
                : Optional.of(plan.valuation()::of);
        double size = incumbent.size();
        double cost = Math.max(Math.abs(incumbent.cost()), size / 1024);
        boolean small = size > 0 && (closed ? size < SMALL_OBJECTIVE * scaling.costUnit() : cost < scaling.costUnit());
        remeasured = small || point.filter(scaling::misjudges).isPresent();
        if (remeasured) {
            scaling = scaling.measuredAt(point.orElseThrow(), small ? cost : 0);
        }
        if (small) {
            incumbent.refute();
        }
        return remeasured;
    }

    /** Returns the decisions that run away, if the objective is unbounded. */
    private Optional<List<Name>> solveOnce() {
        Method way = session.isCareful() && method != Method.BIG_M ? Method.TIGHTENED : method;
        try {
            solve(way, session.isCareful() || isTextbook(way));
        } catch (SearchStopped stopped) {
            return Optional.empty(); // The time ended while a plan was being judged; what was found so far stands.
        } catch (SolverException | ScipException failure) {
            if (!Scip.isLoaded()) {
                throw failure;
            }
            session.note("A solver failed, and the plan and bound so far were kept: "
                    + String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
        }
        return Optional.ofNullable(last).flatMap(Target::runaway);
    }

    /** Whether a method gives every atom its variables. */
    static boolean isTextbook(Method method) {
        return method == Method.BIG_M || method == Method.DETERMINISTIC_EQUIVALENT;
    }

    private void solve(Method way, boolean textbook) {
        last = null;
        Statement statement = new Statement(scaling.model(), textbook, session.weights());
        Task task = Task.of(new Task.Goal(statement, scaling, incumbent), way, Schedule::solve);
        try {
            Schedule.solve(task);
        } finally {
            last = task.target().orElse(null);
        }
        task.target().ifPresent(target -> statement.stage().ifPresent(stage -> NormalModes.prefer(stage, target)));
    }
}
