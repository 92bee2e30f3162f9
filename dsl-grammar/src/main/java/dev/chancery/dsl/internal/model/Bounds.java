package dev.chancery.dsl.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * Inclusive bounds, which may use the declaration's own index names. They are plain, except that those of a recourse
 * may be random. Null is no bound.
 */
public record Bounds(@Nullable Expr lower, @Nullable Expr upper) {}
