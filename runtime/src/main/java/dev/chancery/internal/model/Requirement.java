package dev.chancery.internal.model;

import dev.chancery.Name;
import java.util.List;

/** Rows that hold together with at least this probability; an ordinary constraint has level 1. */
public record Requirement(Name name, double level, List<Relation> rows) {}
