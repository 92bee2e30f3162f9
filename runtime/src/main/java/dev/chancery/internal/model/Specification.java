package dev.chancery.internal.model;

import dev.chancery.Scenarios;
import java.util.List;

/** A snapshot of a whole model, in the author's terms. Solutions are verified against this alone. */
public record Specification(
        String name,
        Scenarios scenarios,
        List<Column> columns,
        Linear objective,
        boolean maximize,
        List<Requirement> constraints,
        List<Requirement> chances) {}
