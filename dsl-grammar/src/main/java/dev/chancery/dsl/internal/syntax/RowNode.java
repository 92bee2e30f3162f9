package dev.chancery.dsl.internal.syntax;

import dev.chancery.dsl.internal.source.Span;
import java.util.List;

/** A row as written. */
public sealed interface RowNode {
    /** A {@link Node.Comparison}, unless the row is faulty. */
    record Single(Node comparison) implements RowNode {}

    record Implication(Node premise, Word arrow, List<RowNode> rows) implements RowNode {}

    record ForAll(Loops loops, List<RowNode> rows) implements RowNode {}

    record ForAllWeights(Word weights, List<RowNode> rows, Span span) implements RowNode {}
}
