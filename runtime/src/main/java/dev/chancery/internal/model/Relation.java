package dev.chancery.internal.model;

import dev.chancery.Name;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The row {@code body >= 0}, or {@code body == 0}.
 *
 * @param unit what the body is to be multiplied by to give the author's
 * @param rightSide what the author's body gains by one unit more on the right side: 1 or -1
 * @param within the name that tells it from the other rows of its constraint, or null
 * @param guards the row asks nothing unless all of these hold
 */
public record Relation(
        Linear body,
        boolean equality,
        double unit,
        int rightSide,
        @Nullable Name within,
        List<Guard> guards) {
    public Relation(Linear body, boolean equality, double unit) {
        this(body, equality, unit, -1, null, List.of());
    }

    public Relation(Linear body, boolean equality) {
        this(body, equality, 1);
    }

    public Relation with(Linear other) {
        return new Relation(other, equality, unit, rightSide, within, guards);
    }

    public Relation guardedBy(List<Guard> others) {
        return new Relation(body, equality, unit, rightSide, within, others);
    }

    /** The row as one or two inequalities. */
    public List<Relation> sides() {
        return equality
                ? Stream.of(body, body.times(Coefficient.of(-1)))
                        .map(side -> new Relation(side, false, unit, rightSide, within, guards))
                        .toList()
                : List.of(this);
    }

    /** Whether it may hold in one scenario and not in another. */
    public boolean varies(List<Column> columns) {
        return Columns.varies(columns, body)
                || guards.stream().anyMatch(guard -> columns.get(guard.column()).varies());
    }
}
