package dev.chancery.internal.output;

import dev.chancery.StopReason;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.numeric.Figures;
import java.util.Locale;

/** How a solve ended, in words. */
public final class Verdict {
    private Verdict() {}

    /** One sentence on the outcome. */
    public static String of(Answer result) {
        String objective = result.model().objectiveName().orElse("");
        String bound = Double.isFinite(result.bound()) ? "bound " + Figures.number(result.bound()) : "no bound yet";
        if (result.hasSolution() && objective.isEmpty()) {
            return "Found a plan that meets every constraint.";
        }
        return switch (result.status()) {
            case OPTIMAL ->
                "Optimal: " + objective + " = " + Figures.number(result.objective())
                        + (result.gap() > 1e-7 ? " (" + bound + ", gap " + Figures.gap(result.gap()) + ")" : "");
            case FEASIBLE ->
                "Stopped early, best plan so far: " + objective + " = " + Figures.number(result.objective()) + " ("
                        + bound + ", gap " + Figures.gap(result.gap()) + ")";
            case INFEASIBLE ->
                "Infeasible: no plan meets all the constraints. Loosen a bound, a constraint or a level.";
            case UNBOUNDED ->
                "Unbounded: " + objective
                        + " improves without limit. A variable is free unless it has bounds: add the missing one.";
            case UNKNOWN -> "Stopped before any plan was found (" + bound + ").";
        };
    }

    /** Why nothing was proved, and what would help; empty text if there is a proof. */
    public static String reason(StopReason reason) {
        return switch (reason) {
            case PROVED -> "";
            case TIME_LIMIT -> "The time limit was reached. Allow more time.";
            case CANCELLED -> "The solve was cancelled.";
            case SOLVER_LIMIT -> "A limit that was set on SCIP was reached. Raise it, or leave it out.";
            case METHOD -> "The chosen method looks for a plan, and proves nothing. The default method gives a proof.";
            case NUMERICS -> "The solver could prove no more with numbers of these sizes. More time would not help.";
        };
    }

    /** A constant as files write it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
