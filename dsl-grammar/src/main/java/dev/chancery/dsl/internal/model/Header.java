package dev.chancery.dsl.internal.model;

import dev.chancery.dsl.internal.source.Span;

/**
 * What every declaration has.
 *
 * @param doc the {@code ///} lines above it, without the slashes and joined by {@code \n}; or empty
 * @param span where the name stands
 */
public record Header(String name, String doc, Span span) {}
