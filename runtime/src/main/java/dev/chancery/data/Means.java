package dev.chancery.data;

import dev.chancery.Expression;
import dev.chancery.Scenarios;
import dev.chancery.internal.model.Tail;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.provenance.Provenance;
import dev.chancery.internal.provenance.Viewpoint;
import java.util.Arrays;
import java.util.Objects;

/** Notes the means of a random value in one build of a model, and puts them in its place in another. */
final class Means {
    private Means() {}

    static void note(String name, Indexed<Expression> values, Scenarios scenarios, Viewpoint viewpoint) {
        int[] possible = Vectors.above(Tail.probabilities(scenarios), 0);
        viewpoint
                .means()
                .put(
                        name,
                        values.toMap().values().stream()
                                .mapToDouble(value -> Arrays.stream(possible)
                                        .mapToDouble(s -> scenarios.probability(s) * value.value(s))
                                        .sum())
                                .toArray());
    }

    static Indexed<Expression> recall(String name, Domain domain, Provenance provenance) {
        double[] means = Objects.requireNonNull(provenance.viewpoint().means().get(name));
        Indexed<Expression> values = new Indexed<>(name, domain);
        for (int cell = 0; cell < means.length; cell++) {
            values.putCell(cell, Expression.constant(means[cell]));
            if (Double.isInfinite(means[cell])) {
                provenance.noteInfinity(() -> "the mean of " + name);
            }
        }
        return values;
    }
}
