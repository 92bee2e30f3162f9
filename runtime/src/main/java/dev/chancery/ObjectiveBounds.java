package dev.chancery;

import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.solver.DualBounds;
import java.util.OptionalDouble;

/**
 * How good any plan can be, beside a plan that holds (Ahmed, Luedtke, Song and Xie 2016). Each is a value of the
 * objective. One that does not apply or was not reached in time is empty, and an infinite bound on the wrong side proves
 * that no plan exists.
 *
 * @param relaxation the linear relaxation of the big-M formulation
 * @param quantile the quantile of the single scenarios' optima
 * @param grouping the same over groups of scenarios
 * @param nonanticipative the linear program (20)
 * @param quantileDual the program (23)
 * @param heuristic the value of a verified plan
 */
public record ObjectiveBounds(
        OptionalDouble relaxation,
        OptionalDouble quantile,
        OptionalDouble grouping,
        OptionalDouble nonanticipative,
        OptionalDouble quantileDual,
        OptionalDouble heuristic) {
    /** Computes them within the options' time limit, on its threads. With {@code tighten} each M is tightened first. */
    public static ObjectiveBounds of(Model model, SolveOptions options, boolean tighten) {
        return DualBounds.compute(Inside.specification(model), options, tighten);
    }

    /** Computes them with the default options, and each M tightened. */
    public static ObjectiveBounds of(Model model) {
        return of(model, SolveOptions.defaults(), true);
    }
}
