package dev.chancery.internal.solver.problem;

import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Specification;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A model without atoms, in which the author's columns keep their numbers. The objective's recourse terms count in the
 * mean, as do those of the {@code meanRows}.
 *
 * @param source the author's model
 * @param unused the columns of atoms that no longer occur anywhere
 * @param epigraphs columns that must be at least their atom in the source, which no row yet says
 */
public record Flat(
        Specification source, Specification model, List<Relation> meanRows, BitSet unused, List<Integer> epigraphs) {
    /** Whether there is a second stage: recourse decisions, or rows that hold in dropped scenarios. */
    public boolean hasSecondStage() {
        return IntStream.range(0, model.columns().size())
                        .anyMatch(i -> model.columns().get(i).varies() && !unused.get(i))
                || model.chances().stream()
                        .anyMatch(chance -> !chance.recovery().isEmpty());
    }
}
