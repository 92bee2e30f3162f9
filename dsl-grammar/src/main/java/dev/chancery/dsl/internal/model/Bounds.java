package dev.chancery.dsl.internal.model;

import org.jspecify.annotations.Nullable;

/** Inclusive bounds: plain numbers that may use the declaration's own index names. Null is no bound. */
public record Bounds(@Nullable Expr lower, @Nullable Expr upper) {}
