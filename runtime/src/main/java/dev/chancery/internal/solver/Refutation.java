package dev.chancery.internal.solver;

import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.VerifiedPlan;
import dev.chancery.internal.solver.problem.Statement;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.heuristic.KeptLp;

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
        // With squares, each plan's choices have been completed on the model as written already.
        if (model.isCurved()
                || session.weights().takeASearch(model)
                || incumbent.model.objective().size() == 0) {
            return;
        }
        Statement statement = new Statement(model, true, session.weights());
        if (statement
                .stage()
                .filter(stage -> stage.terms() > TERMS_A_SECOND * seconds)
                .isPresent()) {
            return;
        }
        try (KeptLp lp =
                new KeptLp(statement.problem(), () -> session.deadline().mustGiveUp() || session.seconds() > end)) {
            lp.fixChoices(statement.encode(scaling.apply(plan.valuation()::of)));
            double cost = lp.solve() * scaling.costUnit();
            double reach = incumbent.bound() - 2e-6 * Math.max(incumbent.size(), scaling.costUnit() / 16);
            if (lp.bound() * scaling.costUnit() < reach) {
                if (cost < reach) {
                    incumbent.offer(scaling.restore(statement.decode(lp.values())));
                }
                incumbent.refute();
            }
        }
    }
}
