package dev.chancery.internal.model;

import dev.chancery.Name;
import dev.chancery.Scenarios;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A snapshot of a whole model. Solutions are verified against the author's alone. */
public final class Specification {
    /**
     * What stays the same when a model is restated.
     *
     * @param measuresRisk whether a risk measure was taken. One of data alone has become a number, and has no column
     */
    record Identity(
            String name, @Nullable String objectiveName, boolean maximize, boolean measuresRisk, Legend legend) {}

    final Identity identity;
    private final Scenarios scenarios;
    private final List<Column> columns;
    private final Linear objective;
    private final List<Requirement> constraints;
    private final List<Requirement> chances;
    private @Nullable Magnitudes magnitudes;

    Specification(
            Identity identity,
            Scenarios scenarios,
            List<Column> columns,
            Linear objective,
            List<Requirement> constraints,
            List<Requirement> chances) {
        this.identity = identity;
        this.scenarios = scenarios;
        this.columns = columns;
        this.objective = objective;
        this.constraints = constraints;
        this.chances = chances;
    }

    public Specification with(
            List<Column> newColumns,
            Linear newObjective,
            List<Requirement> newConstraints,
            List<Requirement> newChances) {
        return new Specification(identity, scenarios, newColumns, newObjective, newConstraints, newChances);
    }

    /** Over other scenarios, to which a function takes each expression of the legend. */
    public Specification over(Scenarios others, UnaryOperator<Linear> change) {
        Identity changed =
                new Identity(name(), identity.objectiveName(), maximize(), measuresRisk(), legend().map(change));
        return new Specification(changed, others, columns, objective, constraints, chances);
    }

    public Specification renamed(UnaryOperator<Name> change) {
        return with(
                columns.stream()
                        .map(column -> column.named(change.apply(column.name())))
                        .toList(),
                objective,
                constraints.stream()
                        .map(each -> each.named(change.apply(each.name())))
                        .toList(),
                chances.stream()
                        .map(each -> each.named(change.apply(each.name())))
                        .toList());
    }

    /** Its expressions are in the author's units, and are not restated with the rest. */
    public Legend legend() {
        return identity.legend();
    }

    public String name() {
        return identity.name();
    }

    public Optional<String> objectiveName() {
        return Optional.ofNullable(identity.objectiveName());
    }

    public boolean maximize() {
        return identity.maximize();
    }

    public boolean measuresRisk() {
        return identity.measuresRisk();
    }

    public boolean hasRecourse() {
        return columns.stream().anyMatch(Column::isRecourse);
    }

    public boolean isCurved() {
        return columns.stream().map(Column::atom).anyMatch(atom -> atom != null && atom.isCurved());
    }

    /** If the objective is the probability of a chance constraint's rows, its place among them; otherwise -1. */
    public int likeliest() {
        return objective.size() == 1 && columns.get(objective.column(0)).atom() instanceof Atom.Failure failure
                ? chances.stream().map(Requirement::name).toList().indexOf(failure.chance())
                : -1;
    }

    /** The model in which every chance constraint counts scenarios. */
    public Specification overScenarios() {
        return chances.stream().allMatch(chance -> chance.under() == null)
                ? this
                : with(
                        columns,
                        objective,
                        constraints,
                        chances.stream().map(Requirement::overScenarios).toList());
    }

    /** What turns the objective into a cost. */
    public double sign() {
        return maximize() ? -1 : 1;
    }

    public Scenarios scenarios() {
        return scenarios;
    }

    public List<Column> columns() {
        return columns;
    }

    public Linear objective() {
        return objective;
    }

    public List<Requirement> constraints() {
        return constraints;
    }

    public List<Requirement> chances() {
        return chances;
    }

    /** The constraints, and then the chance constraints. */
    public Stream<Requirement> requirements() {
        return Stream.concat(constraints.stream(), chances.stream());
    }

    /** How large its values typically are; worked out when first needed. */
    public synchronized Magnitudes magnitudes() {
        if (magnitudes == null) {
            magnitudes = Magnitudes.estimate(this);
        }
        return magnitudes;
    }
}
