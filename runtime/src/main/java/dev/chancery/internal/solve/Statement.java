package dev.chancery.internal.solve;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.problem.Lowering;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.stage.ExtensiveForm;
import dev.chancery.internal.stage.SecondStage;
import dev.chancery.internal.verify.VerifiedPlan;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * A model as one problem: its first stage, or its deterministic equivalent.
 *
 * @param decode gives each column's value from the problem's values
 * @param encoder gives the problem's values from each column's; those that only a solver needs are 0
 */
public record Statement(
        Problem problem,
        Function<double[], IntFunction<Coefficient>> decode,
        Function<IntFunction<Coefficient>, double[]> encoder) {
    public static Statement of(Staging staging) {
        Lowering lowering = staging.lowering();
        SecondStage stage = staging.stage();
        if (stage == null) {
            return new Statement(
                    lowering.problem,
                    values -> column -> Coefficient.of(values[lowering.place(column)]),
                    lowering::encode);
        }
        ExtensiveForm form = new ExtensiveForm(stage);
        return new Statement(form.problem(), form::decode, form::encode);
    }

    /** The problem's values at a plan of the author's model. */
    double[] encode(Scaling scaling, VerifiedPlan plan) {
        IntFunction<Coefficient> scaled = scaling.apply(plan.valuation()::of);
        int known = scaling.model().columns().size();
        return problem.snap(encoder.apply(column -> column < known ? scaled.apply(column) : Coefficient.ZERO));
    }
}
