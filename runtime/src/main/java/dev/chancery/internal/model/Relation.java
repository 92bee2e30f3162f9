package dev.chancery.internal.model;

/** The row {@code body >= 0}, or {@code body == 0}. */
public record Relation(Linear body, boolean equality) {}
