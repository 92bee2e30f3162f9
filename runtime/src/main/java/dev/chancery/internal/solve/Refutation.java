package dev.chancery.internal.solve;

import dev.chancery.Method;
import dev.chancery.internal.heuristic.KeptLp;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.stage.SecondStage;
import dev.chancery.internal.verify.VerifiedPlan;

/**
 * Tries to beat a plan that is about to be called optimal, on the model as written: with no presolving, no M and no cut.
 * With the plan's whole numbers and dropped scenarios fixed, what is left is a linear program. If that cannot prove the
 * bound, the bound is void. The check is given about a tenth of the time of the solve, and a model that is too large for
 * that goes without.
 */
final class Refutation {
    private static final double LEAST_SECONDS = 0.5;
    private static final double SHARE = 0.1;

    /** About how many coefficients of a deterministic equivalent SoPlex gets through. */
    private static final double TERMS_A_SECOND = 60_000;

    private Refutation() {}

    static void attempt(Scaling scaling, Incumbent incumbent, VerifiedPlan plan) {
        Session session = incumbent.session;
        Specification model = scaling.model();
        double seconds = LEAST_SECONDS + SHARE * session.seconds();
        double end = session.seconds() + seconds;
        boolean searchesWeights = model.columns().stream()
                .anyMatch(column -> column.atom() instanceof Atom.WorstCvar worst
                        && !session.weights().of(worst, model.scenarios()).isEasy());
        if (searchesWeights || incumbent.model.objective().size() == 0) {
            return;
        }
        Staging staging = Staging.of(model, Method.BIG_M, true, session);
        SecondStage stage = staging.stage();
        if (stage != null && stage.terms() > TERMS_A_SECOND * seconds) {
            return;
        }
        Statement statement = Statement.of(staging);
        try (KeptLp lp =
                new KeptLp(statement.problem(), () -> session.deadline().mustGiveUp() || session.seconds() > end)) {
            lp.fixChoices(statement.encode(scaling, plan));
            double cost = lp.solve() * scaling.costUnit();
            double reach = incumbent.bound() - 2e-6 * Math.max(incumbent.size(), scaling.costUnit() / 16);
            if (lp.bound() * scaling.costUnit() < reach) {
                if (cost < reach) {
                    incumbent.offer(scaling.restore(statement.decode().apply(lp.values())));
                }
                incumbent.refute();
            }
        }
    }
}
