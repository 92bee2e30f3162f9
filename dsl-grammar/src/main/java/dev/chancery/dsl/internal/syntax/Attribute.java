package dev.chancery.dsl.internal.syntax;

/** What follows the name and dimensions of a param, random, var or recourse. */
public sealed interface Attribute {
    /** {@code : int} or {@code : Nodes}. */
    record Typed(Word type) implements Attribute {}

    /** {@code >= 0}. */
    record Bound(Word relation, Node value) implements Attribute {}

    /** {@code in 0..1}. */
    record Within(Node range) implements Attribute {}

    record Default(Node value) implements Attribute {}

    /** {@code ~ normal(0, 1)}. */
    record Drawn(Node.Call distribution) implements Attribute {}
}
