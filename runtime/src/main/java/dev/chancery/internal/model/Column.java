package dev.chancery.internal.model;

import dev.chancery.Name;

/** A decision variable. */
public record Column(Name name, double lower, double upper, boolean integer) {}
