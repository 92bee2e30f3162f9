package dev.chancery.internal.solve;

import dev.chancery.Method;
import dev.chancery.Name;
import dev.chancery.SolverException;
import dev.chancery.internal.convex.OuterApproximation;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.scip.Scip;
import dev.chancery.internal.stage.Decomposition;
import dev.chancery.internal.stage.NormalModes;
import dev.chancery.internal.stage.SecondStage;
import dev.chancery.internal.verify.VerifiedPlan;
import dev.chancery.internal.weights.SearchStopped;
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
            Wildness.check(last.problem, scaling, incumbent);
        }
        incumbent.conclude();
    }

    private boolean needsAnother() {
        VerifiedPlan plan = incumbent.best();
        if (plan != null && incumbent.isClosed()) {
            Refutation.attempt(scaling, incumbent, plan);
        }
        boolean closed = incumbent.isClosed();
        boolean limited =
                session.options().scipParameters().keySet().stream().anyMatch(name -> name.startsWith("limits/"));
        if (!closed
                && (session.mustStop()
                        || limited
                        || (method == Method.HEURISTIC && (plan != null || !scaling.isRelaxed())))) {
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
        // The textbook form is also the last resort of the methods that find only on the way that they do not apply.
        for (boolean textbook : session.isCareful() ? List.of(true) : List.of(false, true)) {
            try {
                Method asked = session.isCareful() && method != Method.BIG_M ? Method.TIGHTENED : method;
                Optional<Target> target = attempt(Staging.of(scaling.model(), asked, textbook, session));
                if (target.isPresent()) {
                    return target.get().runaway();
                }
            } catch (SearchStopped stopped) {
                break;
            } catch (SolverException failure) {
                if (!Scip.isLoaded()) {
                    throw failure;
                }
                session.note("A solver failed, and the plan and bound so far were kept: "
                        + String.valueOf(failure.getMessage())
                                .lines()
                                .findFirst()
                                .orElse(""));
                break;
            }
            if (session.mustStop()) {
                break;
            }
        }
        return Optional.empty();
    }

    /** None if the route turns out not to apply. */
    private Optional<Target> attempt(Staging staging) {
        SecondStage stage = staging.stage();
        if (method == Method.DECOMPOSITION && !staging.decomposed() && !session.isCareful()) {
            session.stepAside(stage == null ? "the model has no second stage to decompose" : staging.reason());
        }
        if (stage != null && staging.decomposed()) {
            last = null;
            return Decomposition.solve(stage, scaling, incumbent);
        }
        Statement statement = Statement.of(staging);
        Target target = new Target(staging.lowering(), statement.problem(), statement.decode(), scaling, incumbent);
        last = target;
        VerifiedPlan known = incumbent.best();
        if (known != null) {
            target.search.offer(statement.encode(scaling, known));
        } else if (stage == null) {
            target.start().ifPresent(start -> Repair.offer(target.problem, start, target.search));
        }
        if (stage != null) {
            target.search.ran("deterministic equivalent");
        }
        if (!staging.lowering().flat.epigraphs().isEmpty()) {
            return Optional.of(target)
                    .filter(any -> new OuterApproximation(
                                    staging.lowering(), target.problem, staging.method(), target.search)
                            .run());
        }
        if (Engine.minimize(target.problem, staging.method(), target.search) && stage != null) {
            NormalModes.prefer(stage, target);
        }
        return Optional.of(target);
    }
}
