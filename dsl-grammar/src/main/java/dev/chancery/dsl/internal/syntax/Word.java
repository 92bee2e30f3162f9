package dev.chancery.dsl.internal.syntax;

import dev.chancery.dsl.internal.source.Span;

/** A name or an operator, as written. */
public record Word(String text, Span span) {}
