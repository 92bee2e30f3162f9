package dev.chancery.support;

import dev.chancery.Expression;
import dev.chancery.internal.facade.Inside;
import org.jspecify.annotations.Nullable;

/**
 * An {@code if} on random data. Each branch is worked out only if some scenario takes it, and its operations can fail only in
 * those that do.
 */
@ForGeneratedCode
public final class Branches {
    private final Trace trace;
    private final Expression condition;
    private final @Nullable Expression outer;

    Branches(Trace trace, Expression condition) {
        this.trace = trace;
        this.condition = condition;
        outer = trace.live;
    }

    /** 1 in the scenarios in which two values stand in a relation, such as {@code <=}, and 0 in the others. */
    public static Expression compare(Expression left, String relation, Expression right) {
        return left.combine(right, (one, other) -> {
            boolean holds = switch (relation) {
                case "<" -> one < other;
                case "<=" -> one <= other;
                case "==" -> one == other;
                case "!=" -> one != other;
                case ">=" -> one >= other;
                case ">" -> one > other;
                default -> throw new IllegalArgumentException(relation);
            };
            return holds ? 1 : 0;
        });
    }

    /** Turns to the scenarios in which the condition is true, or false, and says whether there are any. */
    public boolean enter(boolean value) {
        Expression chosen = condition.map(own -> (own != 0) == value ? 1 : 0);
        Expression live = outer == null ? chosen : chosen.times(outer);
        trace.live = live;
        return Inside.of(live).linear().constant().largest() > 0;
    }

    /** Leaves the branches, and gives each scenario the value of its own. */
    public Expression join(Expression then, Expression otherwise) {
        return leave(Expression.choose(condition, then, otherwise));
    }

    /** Goes back to the scenarios from before, and passes a value on. */
    public Expression leave(Expression value) {
        trace.live = outer;
        return value;
    }
}
