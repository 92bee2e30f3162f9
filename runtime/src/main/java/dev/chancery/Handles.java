package dev.chancery;

import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Draft;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The public objects of a model's decisions and chance constraints. Each is made once, so that it equals only itself. */
final class Handles {
    private final Model owner;
    private final Draft draft;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Recourse> recourse = new ArrayList<>();
    private final List<ChanceConstraint> chances = new ArrayList<>();
    private final List<@Nullable Decision> byColumn = new ArrayList<>();

    Handles(Model owner, Draft draft) {
        this.owner = owner;
        this.draft = draft;
    }

    /** The object of a decision that was just added. */
    synchronized Decision added(int position, boolean varies) {
        catchUp(position);
        return wrap(varies);
    }

    private Decision wrap(boolean varies) {
        Decision decision;
        if (varies) {
            recourse.add(new Recourse(owner, byColumn.size()));
            decision = recourse.get(recourse.size() - 1);
        } else {
            variables.add(new Variable(owner, byColumn.size()));
            decision = variables.get(variables.size() - 1);
        }
        byColumn.add(decision);
        return decision;
    }

    /** A draft that was filled from another model has parts without an object. */
    private synchronized void catchUp(int columns) {
        while (byColumn.size() < columns) {
            Column column = draft.columns.list().get(byColumn.size());
            if (column.atom() == null) {
                wrap(column.varies());
            } else {
                byColumn.add(null);
            }
        }
        while (chances.size() < draft.chances.size()) {
            chances.add(new ChanceConstraint(owner, chances.size(), draft.chances.get(chances.size())));
        }
    }

    private <T> List<T> all(List<T> kind) {
        catchUp(draft.columns.list().size());
        return Collections.unmodifiableList(kind);
    }

    List<Variable> variables() {
        return all(variables);
    }

    List<Recourse> recourse() {
        return all(recourse);
    }

    List<ChanceConstraint> chances() {
        return all(chances);
    }

    Decision decision(Name name, Draft.Kind kind) {
        return Objects.requireNonNull(all(byColumn).get(position(name, kind)));
    }

    ChanceConstraint chance(Name name) {
        return chances().get(position(name, Draft.Kind.CHANCE));
    }

    private int position(Name name, Draft.Kind kind) {
        return draft.places
                .find(name)
                .filter(place -> place.kind() == kind)
                .orElseThrow(() -> unknown(name, kind))
                .position();
    }

    private ModelException unknown(Name name, Draft.Kind kind) {
        String what = switch (kind) {
            case VARIABLE -> "first-stage variable";
            case RECOURSE -> "recourse decision";
            case CHANCE -> "chance constraint";
        };
        return unknown(
                draft.name,
                what,
                name,
                draft.places.toMap().entrySet().stream()
                        .filter(entry -> entry.getValue().kind() == kind)
                        .map(Map.Entry::getKey));
    }

    static ModelException unknown(String model, String what, Name name, Stream<Name> known) {
        List<String> names = known.map(Name::toString).toList();
        return new ModelException(model + " has no " + what + " named " + name + ". "
                + Spelling.suggestion(name.toString(), names)
                        .orElse(names.isEmpty() ? "It has none at all." : "It has " + Spelling.some(names) + "."));
    }
}
