package dev.chancery.internal.model;

import dev.chancery.Name;
import org.jspecify.annotations.Nullable;

/**
 * The row {@code body >= 0}, or {@code body == 0}.
 *
 * @param unit what the body is to be multiplied by to give the author's
 * @param rightSide what the author's body gains by one unit more on the right side: 1 or -1
 * @param within the name that tells it from the other rows of its constraint, or null
 */
public record Relation(
        Linear body,
        boolean equality,
        double unit,
        int rightSide,
        @Nullable Name within) {
    public Relation(Linear body, boolean equality, double unit) {
        this(body, equality, unit, -1, null);
    }

    public Relation(Linear body, boolean equality) {
        this(body, equality, 1);
    }

    public Relation with(Linear other) {
        return new Relation(other, equality, unit, rightSide, within);
    }
}
