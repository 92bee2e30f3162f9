package dev.chancery.dsl.internal.model;

/** What sort of value an expression has, or a set holds. */
public enum Kind {
    REAL,
    /** A whole number, such as a member of a range. Only data is ever known to be whole. */
    INTEGER,
    TEXT,
    /** Text or a whole number: the data decides. */
    MEMBER,
    /** A member of a set of tuples. */
    TUPLE;

    public boolean isNumber() {
        return this == REAL || this == INTEGER;
    }
}
