package dev.chancery.internal.model;

/**
 * The row {@code body >= 0}, or {@code body == 0}.
 *
 * @param unit what the body is to be multiplied by to give the author's
 */
public record Relation(Linear body, boolean equality, double unit) {
    public Relation(Linear body, boolean equality) {
        this(body, equality, 1);
    }
}
