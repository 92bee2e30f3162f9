package dev.chancery.dsl.internal.model;

import dev.chancery.dsl.internal.source.Span;
import java.util.List;

/** What a constraint asks. {@code lo <= e <= hi} arrives as two comparisons. */
public sealed interface Row {
    /** Two numbers, of which neither need hold a variable. */
    record Compare(Expr left, Relation relation, Expr right, Span span) implements Row {}

    record ForAll(Domain domain, List<Row> rows) implements Row {
        public ForAll {
            rows = List.copyOf(rows);
        }
    }
}
