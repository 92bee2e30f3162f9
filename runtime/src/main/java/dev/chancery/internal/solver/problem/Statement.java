package dev.chancery.internal.solver.problem;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.weights.WeightSearches;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A scaled model as one problem: its first stage, or its deterministic equivalent, which is built when first needed. */
public final class Statement {
    public final Lowering lowering;

    /** Whether every atom has variables, so that none is left to cutting planes. */
    public final boolean textbook;

    private final @Nullable SecondStage stage;
    private @Nullable ExtensiveForm form;

    public Statement(Specification scaled, boolean textbook, WeightSearches searches) {
        this.textbook = textbook;
        lowering = new Lowering(Flattening.apply(scaled, textbook, searches));
        stage = lowering.flat.hasSecondStage() ? new SecondStage(lowering) : null;
    }

    /** The second stage, if any is left once simple recourse is taken out. */
    public Optional<SecondStage> stage() {
        return Optional.ofNullable(stage);
    }

    private synchronized Optional<ExtensiveForm> form() {
        form = form == null && stage != null ? new ExtensiveForm(stage) : form;
        return Optional.ofNullable(form);
    }

    public Problem problem() {
        return form().map(ExtensiveForm::problem).orElse(lowering.problem);
    }

    /** Each column's value, given the problem's values. */
    public IntFunction<Coefficient> decode(double[] values) {
        return form().map(whole -> whole.decode(values))
                .orElse(column -> Coefficient.of(values[lowering.place(column)]));
    }

    /** The problem's values, given those of the model's columns. Those that only a solver needs are 0. */
    public double[] encode(IntFunction<Coefficient> values) {
        int known = lowering.flat.source().columns().size();
        IntFunction<Coefficient> all = column -> column < known ? values.apply(column) : Coefficient.ZERO;
        return problem().snap(form().map(whole -> whole.encode(all)).orElseGet(() -> lowering.encode(all)));
    }
}
