package dev.chancery.internal.solver.problem;

import dev.chancery.internal.model.Guard;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Specification;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A model without atoms, in which the author's columns keep their numbers. The objective's recourse terms count in the mean,
 * as do those of the {@code meanRows}.
 *
 * @param source the author's model
 * @param unused the columns of atoms that no longer occur anywhere
 * @param epigraphs columns that must be at least their atom in the source, which no row yet says
 * @param bends sums of squares that columns must be at least, which no row says either
 * @param slacks for the guards that have no M, a column that must be 0 where the guard holds
 */
public record Flat(
        Specification source,
        Specification model,
        List<Relation> meanRows,
        BitSet unused,
        List<Integer> epigraphs,
        List<Bend> bends,
        Map<Guard, Integer> slacks) {
    /**
     * A column is at least the sum of the squares of some parts, or its root. A part has one term at most.
     *
     * @param pooled whether the squares count in the mean over the scenarios
     */
    public record Bend(int column, List<Linear> parts, boolean root, boolean pooled) {}

    /** Whether there is a second stage: recourse decisions, or rows that hold in dropped scenarios. */
    public boolean hasSecondStage() {
        return IntStream.range(0, model.columns().size())
                        .anyMatch(i -> model.columns().get(i).varies() && !unused.get(i))
                || model.chances().stream()
                        .anyMatch(chance -> !chance.recovery().isEmpty());
    }

    /** Whether a guard of a recourse decision has no M. */
    public boolean switchesRecourse() {
        return slacks.values().stream()
                .anyMatch(slack -> model.columns().get(slack).varies());
    }
}
