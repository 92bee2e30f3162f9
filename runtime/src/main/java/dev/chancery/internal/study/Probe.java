package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Columns;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Learns from a model's first few scenarios whether, and in what chunks, the others can be tested. */
final class Probe {
    private static final int VALUES_IN_A_CHUNK = 500_000;
    private static final int MOST_SCENARIOS = 32_768;
    private static final int MOST_WITH_RECOURSE = 1024;

    final Specification model;
    private final Subject subject;
    private final Map<Name, Double> plan;

    Probe(Subject subject, SavedPlan plan) {
        this.subject = subject;
        model = subject.build().overScenarios();
        this.plan = plan.valuesFor(model);
    }

    /** It depends on the model alone, so that the draws do not depend on the machine. */
    static int chunkSize(Specification model) {

        long values = 1 + model.columns().stream().filter(Column::varies).count();
        Stream<Linear> arguments = model.columns().stream()
                .flatMap(column -> Stream.ofNullable(column.atom()))
                .flatMap(atom -> atom.arguments().stream());
        for (Linear body : Stream.concat(bodies(model), arguments).toList()) {
            values += (body.constant().isRandom() ? 1 : 0)
                    + IntStream.range(0, body.size())
                            .filter(k -> body.coefficient(k).isRandom())
                            .count();
        }
        return (int) Math.max(
                16, Math.min(model.hasRecourse() ? MOST_WITH_RECOURSE : MOST_SCENARIOS, VALUES_IN_A_CHUNK / values));
    }

    /**
     * A chunk knows only its own expectations. That does no harm if no scenario's row holds one, and the other rows and
     * the objective are affine in them. So the scenarios are weighed in two ways and in the mean of both: a random row
     * must stay as it is, and any other must take the mean of its values.
     *
     * <p>A risk measure is never affine in the chunks, though it may look so on a few scenarios that miss its tail.
     */
    boolean isSeparable() {
        if (model.measuresRisk()) {
            return false;
        }
        int count = model.scenarios().count();
        if (count < 2) {
            return true;
        }
        double[] first = new double[count];
        double[] others = Vectors.filled(count, 1.0 / (count - 1));
        double[] both = Vectors.filled(count, 0.5 / (count - 1));
        // The first scenario alone may happen to be average, so the last is tried too.
        for (int alone : new int[] {0, count - 1}) {
            double[][] weights = {first.clone(), others.clone(), both.clone()};
            weights[0][alone] = 1;
            weights[1][alone] = 0;
            weights[2][alone] = 0.5;
            try {
                if (!mixes(activities(weights[0]), activities(weights[1]), activities(weights[2]))) {
                    return false;
                }
            } catch (ModelException dependsOnTheWeights) {
                return false;
            }
        }
        return true;
    }

    private boolean mixes(List<Coefficient> left, List<Coefficient> right, List<Coefficient> mixed) {
        for (int r = 0; r < mixed.size(); r++) {
            boolean random = mixed.get(r).isRandom();
            for (int s = 0; s < (random ? model.scenarios().count() : 1); s++) {
                double one = left.get(r).at(s);
                double other = right.get(r).at(s);
                double difference =
                        random ? one - other : (one + other) / 2 - mixed.get(r).at(s);
                if (Math.abs(difference) > 1e-9 * (1 + Math.abs(one) + Math.abs(other))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The value of each row and of the objective, with every recourse decision at 1. Chance rows count as random. */
    private List<Coefficient> activities(double[] weights) {
        Specification weighed = subject.reweighted(weights).overScenarios();
        Valuation values = new Valuation(
                weighed,
                weighed.columns().stream()
                        .map(column ->
                                column.atom() == null ? Coefficient.of(plan.getOrDefault(column.name(), 1.0)) : null)
                        .toArray(Coefficient[]::new),
                () -> false);
        long inChances = weighed.chances().stream().flatMap(Requirement::bodies).count();
        List<Coefficient> activities = new ArrayList<>();
        for (Linear body : bodies(weighed).toList()) {
            boolean random = activities.size() < inChances || Columns.varies(weighed.columns(), body);
            activities.add(random ? Coefficient.of(values.of(body).spread(weights.length)) : values.of(body));
        }
        return activities;
    }

    private static Stream<Linear> bodies(Specification model) {
        return Stream.concat(
                Stream.concat(model.chances().stream(), model.constraints().stream())
                        .flatMap(Requirement::bodies),
                Stream.of(model.objective()));
    }
}
