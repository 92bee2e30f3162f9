package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Status;
import dev.chancery.StopReason;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Prices;
import dev.chancery.internal.model.verify.VerifiedPlan;
import dev.chancery.internal.model.verify.Verifier;
import dev.chancery.internal.model.weights.WeightSearches;
import dev.chancery.internal.solver.sensitivity.ShadowPrices;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * An answer without its model, so that it can be serialised.
 *
 * @param decisions by column, the value of each decision in each scenario, or its only one; none for an atom, or without a plan
 */
record PortableAnswer(
        Status status,
        StopReason stopReason,
        double objective,
        double bound,
        SavedPlan plan,
        List<double[]> decisions,
        String method,
        Map<String, Long> cuts,
        long nodes,
        double seconds,
        List<Name> runaway,
        List<String> notes)
        implements Serializable {
    static PortableAnswer of(Answer answer) {
        boolean solved = answer.hasSolution();
        List<double[]> decisions = new ArrayList<>();
        for (Column column : solved ? answer.model().columns() : List.<Column>of()) {
            int count = column.varies() ? answer.model().scenarios().count() : 1;
            decisions.add(
                    column.atom() == null
                            ? answer.solution().value(decisions.size()).spread(count)
                            : new double[0]);
        }
        return new PortableAnswer(
                answer.status(),
                answer.stopReason(),
                solved ? answer.objective() : Double.NaN,
                answer.bound(),
                SavedPlan.of(solved ? answer.values() : Map.of()),
                decisions,
                answer.method(),
                new TreeMap<>(answer.cuts()),
                answer.nodes(),
                answer.seconds(),
                List.copyOf(answer.runaway()),
                List.copyOf(answer.notes()));
    }

    /** Of a solve that never began. The sign is its model's. */
    static PortableAnswer unstarted(double sign, StopReason reason) {
        return new PortableAnswer(
                Status.UNKNOWN,
                reason,
                Double.NaN,
                sign * Double.NEGATIVE_INFINITY,
                SavedPlan.of(Map.of()),
                List.of(),
                "",
                Map.of(),
                0,
                0,
                List.of(),
                List.of());
    }

    boolean hasSolution() {
        return !Double.isNaN(objective);
    }

    /** With its model again, against which the plan is checked once more. */
    Answer over(Specification model) {
        VerifiedPlan verified = hasSolution()
                ? Verifier.verify(model, column -> value(model, column), new WeightSearches(() -> false))
                : null;
        if (hasSolution() && verified == null) {
            throw new ModelException("A plan that was found for a sample of " + model.name()
                    + " fails when that sample is drawn again. Give every worker the same model and data.");
        }
        Answer answer = new Answer(
                model,
                status,
                stopReason,
                verified,
                bound,
                method,
                cuts,
                nodes,
                seconds,
                runaway,
                notes,
                List.of(),
                Optional.empty(),
                Prices.none());
        return answer.withPrices(ShadowPrices.inPassing(answer, Double.POSITIVE_INFINITY));
    }

    private Coefficient value(Specification model, int column) {
        double[] values = decisions.get(column);
        return model.columns().get(column).varies() ? Coefficient.of(values) : Coefficient.of(values[0]);
    }
}
