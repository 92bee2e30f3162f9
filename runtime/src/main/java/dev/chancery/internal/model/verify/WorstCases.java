package dev.chancery.internal.model.verify;

import dev.chancery.Name;
import dev.chancery.WorstWeights;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.weights.Candidate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Names the worst weights that a verification found, by where each worst case stands in the model. */
final class WorstCases {
    private WorstCases() {}

    static List<WorstWeights> of(Specification model, Map<Integer, Candidate> found) {
        if (found.isEmpty()) {
            return List.of();
        }
        List<WorstWeights> named = new ArrayList<>();
        new AtomWalk(model, (place, column) -> {
                    Candidate worst = found.get(column);
                    if (worst != null && model.columns().get(column).atom() instanceof Atom.WorstCvar measure) {
                        named.add(describe(place, measure, worst));
                    }
                })
                .visitModel();
        return List.copyOf(named);
    }

    private static WorstWeights describe(Name place, Atom.WorstCvar measure, Candidate worst) {
        Map<Name, Double> weights = new LinkedHashMap<>();
        // Twelve digits keep round-off out of what users read.
        measure.polytope()
                .criteria
                .forEach(name -> weights.put(name, Math.rint(1e12 * worst.weights[weights.size()]) / 1e12 + 0.0));
        return new WorstWeights(
                place,
                weights,
                worst.cvar,
                measure.benchmark().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(worst.benchmark));
    }
}
