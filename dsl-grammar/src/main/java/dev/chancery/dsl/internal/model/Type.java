package dev.chancery.dsl.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * What is known of an expression's value. Anything random or with variables is a number.
 *
 * @param set the set that the value is known to be a member of; always present for a tuple
 * @param random whether it differs between scenarios
 * @param variables whether it depends on a decision
 */
public record Type(Kind kind, @Nullable IndexSet set, boolean random, boolean variables) {
    public static final Type REAL = new Type(Kind.REAL, null, false, false);
    public static final Type INTEGER = new Type(Kind.INTEGER, null, false, false);
    public static final Type TEXT = new Type(Kind.TEXT, null, false, false);

    public static Type memberOf(IndexSet set) {
        return new Type(set.kind(), set, false, false);
    }

    /** Whether this is one value, known as soon as the data is: neither random nor with variables. */
    public boolean isPlain() {
        return !random && !variables;
    }
}
