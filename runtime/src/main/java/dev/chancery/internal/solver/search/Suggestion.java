package dev.chancery.internal.solver.search;

import dev.chancery.Name;
import dev.chancery.internal.model.Lookup;
import dev.chancery.internal.model.Specification;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A plan that the options suggest, matched to a model.
 *
 * @param values by column; 0 where the plan has none
 * @param unknown the plan's names that are no first-stage variable of the model
 * @param missing the variables that it has no value for
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Suggestion(double[] values, List<Name> unknown, List<Name> missing) {
    public static Optional<Suggestion> of(Specification model, Map<Name, Double> start) {
        if (start.isEmpty()) {
            return Optional.empty();
        }
        Lookup<Integer> variables = new Lookup<>();
        BitSet open = new BitSet();
        for (int i = 0; i < model.columns().size(); i++) {
            if (model.columns().get(i).isFirstStage()) {
                variables.add(model.columns().get(i).name(), i);
                open.set(i);
            }
        }
        double[] values = new double[model.columns().size()];
        List<Name> unknown = new ArrayList<>();
        start.forEach((name, value) -> variables
                .find(name)
                .ifPresentOrElse(
                        column -> {
                            values[column] = value;
                            open.clear(column);
                        },
                        () -> unknown.add(name)));
        return Optional.of(new Suggestion(
                values,
                unknown,
                open.stream().mapToObj(i -> model.columns().get(i).name()).toList()));
    }
}
