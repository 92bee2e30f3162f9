package dev.chancery.internal.model.verify;

import dev.chancery.ChanceOutcome;
import dev.chancery.Diagnosis;
import dev.chancery.Name;
import dev.chancery.Progress;
import dev.chancery.Status;
import dev.chancery.WorstWeights;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Specification;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a solve found, in the author's terms, with the model as it was solved. Every output is written from this alone.
 *
 * @param bound in the objective's own sense
 */
public record Answer(
        Specification model,
        Status status,
        @Nullable VerifiedPlan plan,
        double bound,
        String method,
        Map<String, Long> cuts,
        long nodes,
        double seconds,
        List<Name> runaway,
        List<String> notes,
        List<Progress> history,
        Optional<Diagnosis> diagnosis) {
    public Answer withHistory(List<Progress> states) {
        return new Answer(model, status, plan, bound, method, cuts, nodes, seconds, runaway, notes, states, diagnosis);
    }

    public Answer withDiagnosis(Diagnosis found) {
        return new Answer(
                model, status, plan, bound, method, cuts, nodes, seconds, runaway, notes, history, Optional.of(found));
    }

    public boolean hasSolution() {
        return plan != null;
    }

    public VerifiedPlan solution() {
        if (plan == null) {
            throw new IllegalStateException("There is no plan: the status is " + status + ". Ask hasSolution() first.");
        }
        return plan;
    }

    public double objective() {
        return solution().objective();
    }

    public double gap() {
        return hasSolution() ? Gaps.relative(objective(), bound) : Double.POSITIVE_INFINITY;
    }

    public List<Part> variables() {
        return parts(Column::isFirstStage);
    }

    public List<Part> recourseVariables() {
        return parts(Column::isRecourse);
    }

    private List<Part> parts(Predicate<Column> wanted) {
        List<Column> columns = model.columns();
        return IntStream.range(0, columns.size())
                .filter(i -> wanted.test(columns.get(i)))
                .mapToObj(i -> new Part(columns.get(i).name(), columns.get(i).integer(), i))
                .toList();
    }

    public List<Part> chanceConstraints() {
        return IntStream.range(0, model.chances().size())
                .mapToObj(c -> new Part(model.chances().get(c).name(), false, c))
                .toList();
    }

    /** The first-stage values, by name. */
    public Map<Name, Double> values() {
        Map<Name, Double> values = new LinkedHashMap<>();
        variables().forEach(variable -> values.put(variable.name(), value(variable)));
        return values;
    }

    public double value(Part variable) {
        return value(variable, 0);
    }

    public double value(Part variable, int scenario) {
        return solution().value(variable.position()).at(scenario);
    }

    public ChanceOutcome chance(Part constraint) {
        return solution().chances().get(constraint.position());
    }

    public double costThreshold(Part constraint) {
        return solution().costThreshold(constraint.position());
    }

    public String mode(Part constraint, int scenario) {
        return solution().keeps(constraint.position(), scenario) ? "normal" : "recovery";
    }

    public List<WorstWeights> worstWeights() {
        return solution().worstWeights();
    }

    /** Whether the model has recourse decisions or recovery rows. */
    public boolean isTwoStage() {
        return model.hasRecourse()
                || model.chances().stream()
                        .anyMatch(chance -> !chance.recovery().isEmpty());
    }
}
