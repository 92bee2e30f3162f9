package dev.chancery.internal.solver;

import dev.chancery.Method;
import dev.chancery.Status;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Columns;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.VerifiedPlan;
import dev.chancery.internal.solver.search.Incumbent;
import java.util.ArrayList;
import java.util.List;

/**
 * Replaces each chance constraint by {@code cvar(level, greatest violation of its rows) <= 0}, which is convex and
 * implies it. The result is a plan that holds, at a cost that may be well above the optimum; so it proves nothing.
 */
final class CvarApproximation {
    private CvarApproximation() {}

    static void run(Incumbent incumbent) {
        Specification model = incumbent.model;
        Columns columns = new Columns();
        model.columns().forEach(columns::add);
        List<Requirement> constraints = new ArrayList<>(model.constraints());
        List<Requirement> exact = new ArrayList<>();
        for (Requirement chance : model.chances()) {
            // A recovery depends on which scenarios are dropped, of which the approximation knows nothing.
            // Nor does it know implications; and moments drop no scenario.
            boolean plain = chance.under() == null
                    && chance.rows().stream().allMatch(row -> row.guards().isEmpty());
            if (!plain
                    || chance.level() <= 0
                    || chance.level() >= 1
                    || chance.rows().isEmpty()
                    || !chance.recovery().isEmpty()) {
                exact.add(chance);
            } else {
                Linear tail = columns.cvar(chance.level(), columns.max("max", violations(chance)), model.scenarios());
                constraints.add(Requirement.always(
                        chance.name(), List.of(new Relation(tail.times(Coefficient.of(-1)), false))));
            }
        }
        if (exact.size() == model.chances().size()) {
            Solver.minimize(incumbent, Method.AUTO);
            return;
        }
        Specification approximation = model.with(columns.list(), model.objective(), constraints, exact);
        incumbent.ran("cvar approximation");
        Incumbent inner =
                new Incumbent(approximation, incumbent.session, incumbent.gap, known -> pass(known, incumbent));
        Solver.minimize(inner, Method.AUTO);
        pass(inner, incumbent);
        Answer answer = inner.answer();
        incumbent.ran(answer.method());
        if (answer.status() == Status.UNBOUNDED) {
            incumbent.runsAway(answer.runaway());
        }
        incumbent.session.note(
                incumbent.best() == null && answer.status() != Status.UNBOUNDED
                        ? "The CVaR approximation found no plan; the model itself may have one."
                        : "The CVaR approximation is conservative: a cheaper plan may exist.");
    }

    private static void pass(Incumbent from, Incumbent to) {
        VerifiedPlan plan = from.best();
        if (plan != null && from.cost() < to.cost()) {
            to.offer(plan::value);
        }
    }

    private static List<Linear> violations(Requirement chance) {
        return chance.rows().stream()
                .flatMap(row -> row.sides().stream())
                .map(side -> side.body().times(Coefficient.of(-1)))
                .toList();
    }
}
