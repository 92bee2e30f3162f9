package dev.chancery.dsl.internal.model;

import dev.chancery.dsl.internal.source.Span;

/** An index name, such as the t of {@code t in Periods}. It never hides another index name or a declaration in use. */
public record Local(String name, Type type, Span span) {}
