package dev.chancery.internal.model;

import dev.chancery.Name;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows that hold together with at least this probability; an ordinary constraint has level 1. The recovery rows hold in each
 * scenario in which the others do not.
 *
 * @param under if there are moments, the only row is their margin, which is not random
 */
public record Requirement(
        Name name,
        double level,
        List<Relation> rows,
        List<Relation> recovery,
        @Nullable Moments under) {
    public Requirement(Name name, double level, List<Relation> rows, List<Relation> recovery) {
        this(name, level, rows, recovery, null);
    }

    public static Requirement always(Name name, List<Relation> rows) {
        return new Requirement(name, 1, rows, List.of());
    }

    /** With its rows changed, and its recovery rows in the same way. Moments stay in the author's terms. */
    public Requirement map(UnaryOperator<List<Relation>> change) {
        return new Requirement(name, level, change.apply(rows), change.apply(recovery), under);
    }

    /** The author's requirement at another level. At level 1, which no moments reach, it keeps every scenario. */
    public Requirement withLevel(double other) {
        return under != null && other < 1
                ? under.requirement(name, other)
                : new Requirement(name, other, overScenarios().rows, recovery);
    }

    /** The author's requirement as one on the scenarios, with no assumption. */
    public Requirement overScenarios() {
        return under == null ? this : new Requirement(name, level, List.of(under.event()), recovery);
    }

    public Stream<Relation> relations() {
        return Stream.concat(rows.stream(), recovery.stream());
    }

    public Stream<Linear> bodies() {
        return relations().map(Relation::body);
    }

    Requirement named(Name other) {
        return new Requirement(other, level, rows, recovery, under);
    }
}
