package dev.chancery.dsl.internal.model;

/** The values that a variable or a number in the data may take. */
public enum NumberType {
    REAL,
    INTEGER,
    BINARY
}
