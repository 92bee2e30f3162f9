package dev.chancery.internal.model.verify;

import dev.chancery.ChanceOutcome;
import dev.chancery.Diagnosis;
import dev.chancery.MomentOutcome;
import dev.chancery.Name;
import dev.chancery.Progress;
import dev.chancery.RiskOutcome;
import dev.chancery.RowOutcome;
import dev.chancery.Status;
import dev.chancery.StopReason;
import dev.chancery.WorstWeights;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.numeric.Figures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a solve found, in the author's terms, with the model as it was solved. Every output is written from this alone.
 *
 * @param bound in the objective's own sense
 */
public record Answer(
        Specification model,
        Status status,
        StopReason stopReason,
        @Nullable VerifiedPlan plan,
        double bound,
        String method,
        Map<String, Long> cuts,
        long nodes,
        double seconds,
        List<Name> runaway,
        List<String> notes,
        List<Progress> history,
        Optional<Diagnosis> diagnosis,
        Prices prices) {
    public Answer withHistory(List<Progress> states) {
        return with(states, diagnosis, prices);
    }

    public Answer withDiagnosis(Diagnosis found) {
        return with(history, Optional.of(found), prices);
    }

    public Answer withPrices(Prices found) {
        return with(history, diagnosis, found);
    }

    private Answer with(List<Progress> states, Optional<Diagnosis> cause, Prices found) {
        return new Answer(
                model,
                status,
                stopReason,
                plan,
                bound,
                method,
                cuts,
                nodes,
                seconds,
                runaway,
                notes,
                states,
                cause,
                found);
    }

    /** The slack and price of each row; none without a plan. */
    public List<RowOutcome> rows() {
        return IntStream.range(0, plan == null ? 0 : plan.readings().rows().size())
                .mapToObj(this::row)
                .toList();
    }

    public RowOutcome row(int place) {
        Readings readings = solution().readings();
        return new RowOutcome(readings.rows().get(place).name(), readings.slacks()[place], prices.of(place));
    }

    /** Whether prices are worth showing: with whole numbers alone, which are held, each is 0 or infinite. */
    public boolean hasPrices() {
        return hasSlopes() && model.columns().stream().anyMatch(column -> column.atom() == null && !column.integer());
    }

    /** Whether there is an objective that moves with the right sides. A probability moves only in steps. */
    public boolean hasSlopes() {
        return model.objectiveName().isPresent() && model.likeliest() < 0;
    }

    /** The notes, and one more if some prices are missing. */
    public List<String> notesWithPrices() {
        long missing = !hasSlopes()
                ? 0
                : rows().stream().filter(row -> Double.isNaN(row.price())).count();
        String sentence = "The price of " + Figures.count(missing, "row")
                + " was not found in the time given to it. Allow more with --prices, or in Java with withPrices().";
        return Stream.concat(notes.stream(), missing == 0 ? Stream.empty() : Stream.of(sentence))
                .toList();
    }

    public List<Readings.NamedValue> namedValues() {
        return plan == null ? List.of() : plan.readings().values();
    }

    public List<RiskOutcome> risks() {
        return plan == null ? List.of() : plan.readings().risks();
    }

    /** The labels of the scenarios in which a chance constraint fails; none if the data has no labels. */
    public List<String> violatedLabels(ChanceOutcome outcome) {
        List<String> labels = model.scenarios().labels();
        return labels.isEmpty()
                ? labels
                : outcome.failingScenarios().stream().map(labels::get).toList();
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

    public Optional<MomentOutcome> moments(Part constraint) {
        return solution().moments(constraint.position());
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
