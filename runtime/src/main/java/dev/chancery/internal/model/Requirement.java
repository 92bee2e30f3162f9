package dev.chancery.internal.model;

import dev.chancery.Name;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Rows that hold together with at least this probability; an ordinary constraint has level 1. The recovery rows hold in
 * each scenario in which the others do not.
 */
public record Requirement(Name name, double level, List<Relation> rows, List<Relation> recovery) {
    public static Requirement always(Name name, List<Relation> rows) {
        return new Requirement(name, 1, rows, List.of());
    }

    /** With its rows changed, and its recovery rows in the same way. */
    public Requirement map(UnaryOperator<List<Relation>> change) {
        return new Requirement(name, level, change.apply(rows), change.apply(recovery));
    }

    public Stream<Linear> bodies() {
        return Stream.concat(rows.stream(), recovery.stream()).map(Relation::body);
    }

    Requirement named(Name other) {
        return new Requirement(other, level, rows, recovery);
    }
}
