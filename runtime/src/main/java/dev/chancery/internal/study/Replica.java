package dev.chancery.internal.study;

import dev.chancery.StopReason;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.solver.Solver;
import java.util.Optional;

/**
 * A job that solves one independent sample. Their streams go down from a plain solve's, and those of tests go up.
 *
 * @param number counted from 0
 * @param tail by how much the levels are lowered, as {@link OrderRule#relaxed} takes it
 * @param options with this solve's own time limit
 * @param sign the model's
 */
record Replica(Subject inputs, int number, double tail, PortableOptions options, Limit limit, double sign)
        implements LimitedJob<PortableAnswer> {
    Specification model() {
        return OrderRule.relaxed(inputs.withStream(-number).build(), tail);
    }

    @Override
    public PortableAnswer run() {
        Budget budget = new Budget(limit.within(options.get()));
        return (budget.isSpent() ? Optional.<Specification>empty() : budget.within(this::model))
                .map(model -> PortableAnswer.of(Solver.solve(model, budget.share(1))))
                .orElseGet(this::unreached);
    }

    @Override
    public PortableAnswer unreached() {
        return PortableAnswer.unstarted(sign, limit.isPast() ? StopReason.TIME_LIMIT : StopReason.CANCELLED);
    }
}
