package dev.chancery.internal.model;

import dev.chancery.Scenarios;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A snapshot of a whole model. Solutions are verified against the author's alone. */
public final class Specification {
    private final String name;
    private final Scenarios scenarios;
    private final List<Column> columns;
    private final Linear objective;
    private final boolean maximize;
    private final List<Requirement> constraints;
    private final List<Requirement> chances;
    private @Nullable Magnitudes magnitudes;

    public Specification(
            String name,
            Scenarios scenarios,
            List<Column> columns,
            Linear objective,
            boolean maximize,
            List<Requirement> constraints,
            List<Requirement> chances) {
        this.name = name;
        this.scenarios = scenarios;
        this.columns = columns;
        this.objective = objective;
        this.maximize = maximize;
        this.constraints = constraints;
        this.chances = chances;
    }

    public String name() {
        return name;
    }

    public Scenarios scenarios() {
        return scenarios;
    }

    public List<Column> columns() {
        return columns;
    }

    public Linear objective() {
        return objective;
    }

    public boolean maximize() {
        return maximize;
    }

    /** What turns the objective into a cost. */
    public double sign() {
        return maximize ? -1 : 1;
    }

    public List<Requirement> constraints() {
        return constraints;
    }

    public List<Requirement> chances() {
        return chances;
    }

    /** The constraints, and then the chance constraints. */
    public Stream<Requirement> requirements() {
        return Stream.concat(constraints.stream(), chances.stream());
    }

    /** How large its values typically are; worked out when first needed. */
    public synchronized Magnitudes magnitudes() {
        if (magnitudes == null) {
            magnitudes = Magnitudes.estimate(this);
        }
        return magnitudes;
    }
}
