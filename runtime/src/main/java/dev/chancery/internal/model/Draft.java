package dev.chancery.internal.model;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Scenarios;
import dev.chancery.internal.numeric.NumberText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A model under construction. */
public final class Draft {
    private static final int MOST_VARIABLES = 5_000_000;

    public final String name;
    public final Scenarios scenarios;
    public final Columns columns = new Columns();
    public final List<Requirement> constraints = new ArrayList<>();
    public final List<Requirement> chances = new ArrayList<>();
    private final Set<Name> resultNames = new HashSet<>();
    private @Nullable String objectiveName;
    private Linear objective = Linear.of(Coefficient.ZERO);
    private boolean maximize;

    public Draft(String name, Scenarios scenarios) {
        this.name = name;
        this.scenarios = scenarios;
    }

    public void addDecision(Name decision, double lower, double upper, boolean integer, boolean varies) {
        if (Double.isNaN(lower)
                || Double.isNaN(upper)
                || lower > upper
                || lower >= NumberCheck.HUGE
                || upper <= -NumberCheck.HUGE) {
            throw new ModelException(decision + " has the bounds " + NumberText.text(lower) + " and "
                    + NumberText.text(upper) + ", which leave it no value. Put the lower bound at or below the upper.");
        }
        claim(decision);
        double least = lower <= -NumberCheck.HUGE ? Double.NEGATIVE_INFINITY : lower;
        double most = upper >= NumberCheck.HUGE ? Double.POSITIVE_INFINITY : upper;
        columns.add(new Column(decision, least, most, integer, varies, null));
    }

    public void addChance(Requirement chance) {
        claim(chance.name());
        chances.add(chance);
    }

    private void claim(Name resultName) {
        Growth.ofThisThread().add();
        if (resultNames.size() == MOST_VARIABLES) {
            throw new ModelException("The model has more than the limit of 5 million variables. Use smaller sets.");
        }
        if (!resultNames.add(resultName)) {
            throw new ModelException(
                    "The name " + resultName + " is used twice. Give each variable and chance constraint its own.");
        }
    }

    public void setObjective(String newName, Linear linear, boolean greatest) {
        if (objectiveName != null) {
            throw new ModelException(
                    "The model has two objectives, " + objectiveName + " and " + newName + ". Keep one.");
        }
        columns.checkCurvature("The objective " + newName, linear, greatest ? -1 : 1);
        if (Columns.varies(columns.list(), linear)) {
            throw new ModelException("The objective " + newName + " is random. Put it inside expect(...).");
        }
        objectiveName = newName;
        objective = linear;
        maximize = greatest;
    }

    public Optional<String> objectiveName() {
        return Optional.ofNullable(objectiveName);
    }

    public Specification specification() {
        Specification.Identity identity =
                new Specification.Identity(name, objectiveName, maximize, columns.measuresRisk());
        return new Specification(
                identity,
                scenarios,
                List.copyOf(columns.list()),
                objective,
                List.copyOf(constraints),
                List.copyOf(chances));
    }

    /** Fills an empty draft with a model over the same scenarios. */
    public void restate(Specification model) {
        model.columns().forEach(columns::add);
        model.columns().forEach(column -> resultNames.add(column.name()));
        model.chances().forEach(this::addChance);
        constraints.addAll(model.constraints());
        objectiveName = model.identity.objectiveName();
        objective = model.objective();
        maximize = model.maximize();
    }
}
