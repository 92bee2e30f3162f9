package dev.chancery.internal.solver.problem;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.weights.WeightSearches;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        this.textbook = textbook || scaled.isCurved();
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

    /** What the problem's rows leave unsaid of squares and spreads. */
    public List<Curve> curves() {
        List<Curve> curves = new ArrayList<>();
        for (Flat.Bend bend : lowering.flat.bends()) {
            boolean varies = lowering.flat.model().columns().get(bend.column()).varies();
            List<Curve.Base> pool = new ArrayList<>();
            for (int s = 0; s < (varies || bend.pooled() ? lowering.possible.length : 1); s++) {
                int scenario = s;
                int own = lowering.possible[s];
                double weight = bend.pooled()
                        ? Math.sqrt(lowering.flat.model().scenarios().probability(own))
                        : 1;
                List<Curve.Base> bases = bend.parts().stream()
                        .map(part -> Curve.Base.of(part, own, weight, column -> place(column, scenario)))
                        .toList();
                if (varies) {
                    curves.add(new Curve(place(bend.column(), s), bases, bend.root()));
                } else {
                    pool.addAll(bases);
                }
            }
            if (!varies) {
                curves.add(new Curve(lowering.place(bend.column()), pool, bend.root()));
            }
        }
        return curves;
    }

    private int place(int column, int scenario) {
        return form().map(whole -> whole.place(column, scenario)).orElseGet(() -> lowering.place(column));
    }

    /** Each column's value, given the problem's values. */
    public IntFunction<Coefficient> decode(double[] values) {
        return form().map(whole -> whole.decode(values))
                .orElse(column -> Coefficient.of(values[lowering.place(column)]));
    }

    /** The problem's values, given those of the model's columns. Those that only a solver needs are 0, but for slacks. */
    public double[] encode(IntFunction<Coefficient> values) {
        int known = lowering.flat.source().columns().size();
        Map<Integer, Coefficient> slacks = new HashMap<>();
        lowering.flat
                .slacks()
                .forEach((guard, slack) -> slacks.put(
                        slack,
                        guard.column() < known
                                ? values.apply(guard.column())
                                        .map(binary -> guard.holdsAt(binary) ? 0 : Problem.USABLE_M)
                                : Coefficient.ZERO));
        IntFunction<Coefficient> all =
                column -> column < known ? values.apply(column) : slacks.getOrDefault(column, Coefficient.ZERO);
        return problem().snap(form().map(whole -> whole.encode(all)).orElseGet(() -> lowering.encode(all)));
    }
}
