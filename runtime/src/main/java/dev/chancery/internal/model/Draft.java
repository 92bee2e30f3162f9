package dev.chancery.internal.model;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Scenarios;
import dev.chancery.internal.naming.KeyedIndex;
import dev.chancery.internal.naming.MemberKeys;
import dev.chancery.internal.numeric.NumberText;
import dev.chancery.internal.provenance.Provenance;
import dev.chancery.internal.provenance.Viewpoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model under construction. */
public final class Draft {
    private static final int MOST_VARIABLES = 5_000_000;

    public final String name;
    public final Scenarios scenarios;
    public final Columns columns = new Columns();
    public final List<Requirement> constraints = new ArrayList<>();
    public final List<Requirement> chances = new ArrayList<>();
    public final Map<String, String> descriptions = new HashMap<>();
    public final Map<String, List<String>> indices = new HashMap<>();

    /** The place of each decision among the columns, and of each chance constraint among those. */
    public final Lookup<Place> places = new Lookup<>();

    public final Lookup<Quadratic> values = new Lookup<>();

    /** With foresight every decision is made once the scenario is known. */
    private final boolean foresight;

    private MemberKeys memberKeys;
    private @Nullable String objectiveName;
    private Linear objective = Linear.of(Coefficient.ZERO);
    private boolean maximize;

    /** What a name stands for. */
    public enum Kind {
        VARIABLE,
        RECOURSE,
        CHANCE
    }

    public record Place(Kind kind, int position) {}

    public Draft(String name, Scenarios scenarios) {
        this.name = name;
        this.scenarios = scenarios;
        memberKeys = Provenance.of(scenarios).keysForModel();
        foresight = Provenance.of(scenarios).viewpoint().kind() == Viewpoint.Kind.FORESIGHT;
    }

    /** The same name, which now knows the keys of its members. */
    public Name keyed(Name given) {
        List<Object> index = memberKeys.index(given.base(), given.index());
        return index instanceof KeyedIndex ? new Name(given.base(), index) : given;
    }

    /** Returns its place among the columns. */
    public int addDecision(Name given, double lower, double upper, boolean integer, boolean varies) {
        Column column =
                bounded(new Column(keyed(given), lower, upper, integer, varies || foresight, null), lower, upper);
        claim(
                column.name(),
                new Place(varies ? Kind.RECOURSE : Kind.VARIABLE, columns.list().size()));
        return columns.add(column);
    }

    public void setBounds(int position, double lower, double upper) {
        Column changed = bounded(columns.list().get(position), lower, upper);
        if (columns.list().get(position).isBinary() && !changed.isBinary() && isGuard(position)) {
            throw new ModelException(
                    changed.name() + " switches a row, so it must stay binary. Keep its bounds in 0..1.");
        }
        columns.replace(position, changed);
    }

    private boolean isGuard(int position) {
        return Stream.concat(constraints.stream(), chances.stream())
                .flatMap(Requirement::relations)
                .flatMap(row -> row.guards().stream())
                .anyMatch(guard -> guard.column() == position);
    }

    private static Column bounded(Column decision, double lower, double upper) {
        if (Double.isNaN(lower)
                || Double.isNaN(upper)
                || lower > upper
                || lower >= NumberCheck.HUGE
                || upper <= -NumberCheck.HUGE) {
            throw new ModelException(decision.name() + " has the bounds " + NumberText.text(lower) + " and "
                    + NumberText.text(upper) + ", which leave it no value. Put the lower bound at or below the upper.");
        }
        return decision.between(
                lower <= -NumberCheck.HUGE ? Double.NEGATIVE_INFINITY : lower,
                upper >= NumberCheck.HUGE ? Double.POSITIVE_INFINITY : upper);
    }

    /** Returns its place among the chance constraints. */
    public int addChance(Requirement chance) {
        claim(chance.name(), new Place(Kind.CHANCE, chances.size()));
        chances.add(chance);
        return chances.size() - 1;
    }

    public void addValue(Name given, Quadratic value) {
        if (!values.add(keyed(given), value)) {
            throw new ModelException("The name " + given + " is given to two values. Give each its own.");
        }
    }

    private void claim(Name resultName, Place place) {
        Growth.ofThisThread().add();
        if (places.size() == MOST_VARIABLES) {
            throw new ModelException("The model has more than the limit of 5 million variables. Use smaller sets.");
        }
        if (!places.add(resultName, place)) {
            throw new ModelException(
                    "The name " + resultName + " is used twice. Give each variable and chance constraint its own.");
        }
    }

    public void setObjective(String newName, Linear given, boolean greatest) {
        if (objectiveName != null) {
            throw new ModelException(
                    "The model has two objectives, " + objectiveName + " and " + newName + ". Keep one.");
        }
        Linear linear = foresight ? columns.mean(given, scenarios) : given;
        columns.checkCurvature("The objective " + newName, linear, greatest ? -1 : 1);
        if (Columns.varies(columns.list(), linear)) {
            throw new ModelException("The objective " + newName + " is random. Put it inside expect(...).");
        }
        objectiveName = newName;
        objective = linear;
        maximize = greatest;
    }

    /** Adds a chance constraint that asks for nothing, and the objective of making its rows likely. Returns its place. */
    public int setLikelihood(Name event, List<Relation> rows) {
        Linear failure = columns.define(new Atom.Failure(event), false);
        setObjective(event.base(), Linear.of(Coefficient.ONE).plus(-1, failure), true);
        return addChance(new Requirement(event, 0, rows, List.of()));
    }

    public Optional<String> objectiveName() {
        return Optional.ofNullable(objectiveName);
    }

    public Specification specification() {
        Legend legend = new Legend(Map.copyOf(descriptions), Map.copyOf(indices), values.toMap());
        return new Specification(
                new Specification.Identity(name, objectiveName, maximize, columns.measuresRisk(), legend),
                scenarios,
                List.copyOf(columns.list()),
                objective,
                List.copyOf(constraints),
                List.copyOf(chances));
    }

    /** Fills an empty draft with all that another holds. */
    public void copy(Draft other) {
        memberKeys = other.memberKeys;
        restate(other.specification());
    }

    /** Fills an empty draft with a model over the same scenarios. */
    public void restate(Specification model) {
        for (Column column : model.columns()) {
            int position = columns.add(column);
            if (column.atom() == null) {
                places.add(column.name(), new Place(column.varies() ? Kind.RECOURSE : Kind.VARIABLE, position));
            }
        }
        if (model.measuresRisk()) {
            columns.noteRiskMeasure();
        }
        model.chances().forEach(this::addChance);
        constraints.addAll(model.constraints());
        descriptions.putAll(model.legend().descriptions());
        indices.putAll(model.legend().indices());
        model.legend().values().forEach(values::add);
        objectiveName = model.identity.objectiveName();
        objective = model.objective();
        maximize = model.maximize();
    }
}
