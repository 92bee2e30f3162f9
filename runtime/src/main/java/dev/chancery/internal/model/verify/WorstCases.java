package dev.chancery.internal.model.verify;

import dev.chancery.Name;
import dev.chancery.WorstWeights;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.weights.Candidate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Names the worst weights that a verification found, by where each worst case stands in the model. */
final class WorstCases {
    private final Specification model;
    private final Map<Integer, Candidate> found;
    private final List<WorstWeights> named = new ArrayList<>();
    private final BitSet visited = new BitSet();

    private WorstCases(Specification model, Map<Integer, Candidate> found) {
        this.model = model;
        this.found = found;
    }

    static List<WorstWeights> of(Specification model, Name objective, Map<Integer, Candidate> found) {
        if (found.isEmpty()) {
            return List.of();
        }
        WorstCases cases = new WorstCases(model, found);
        cases.visit(objective, model.objective());
        Stream.concat(model.constraints().stream(), model.chances().stream())
                .forEach(requirement -> Stream.concat(requirement.rows().stream(), requirement.recovery().stream())
                        .forEach(row -> cases.visit(requirement.name(), row.body())));
        return List.copyOf(cases.named);
    }

    private void visit(Name place, Linear linear) {
        for (int k = 0; k < linear.size(); k++) {
            int column = linear.column(k);
            Atom atom = model.columns().get(column).atom();
            if (atom != null && !visited.get(column)) {
                visited.set(column);
                Candidate worst = found.get(column);
                if (worst != null && atom instanceof Atom.WorstCvar measure) {
                    named.add(describe(place, measure, worst));
                }
                atom.arguments().forEach(argument -> visit(place, argument));
            }
        }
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
