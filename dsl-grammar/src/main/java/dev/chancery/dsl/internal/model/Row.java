package dev.chancery.dsl.internal.model;

import dev.chancery.dsl.internal.source.Span;
import java.util.List;

/** What a constraint asks. {@code lo <= e <= hi} arrives as two comparisons. */
public sealed interface Row {
    /** Two numbers, of which neither need hold a variable. */
    record Compare(Expr left, Relation relation, Expr right, Span span) implements Row {}

    /** Rows that hold if a binary decision has a value, which is a plain number. */
    record Implication(Expr.Ref binary, Expr value, List<Row> rows) implements Row {
        public Implication {
            rows = List.copyOf(rows);
        }
    }

    record ForAll(Domain domain, List<Row> rows) implements Row {
        public ForAll {
            rows = List.copyOf(rows);
        }
    }

    /** {@code forall(c) cvar <= benchmark}. Both losses are affine in the weights, and the second has no variables. */
    record Benchmark(Declaration.Weights weights, Expr.Risk cvar, Expr.Risk benchmark, Span span) implements Row {}
}
