package dev.chancery.dsl.internal.model;

import dev.chancery.dsl.internal.source.Span;
import java.util.List;

/** A set where one is used: to index a declaration, to loop over, or as a type. */
public sealed interface IndexSet {
    Span span();

    /** The kind of the members; never {@code REAL}. */
    Kind kind();

    /** The set of each part of a tuple; empty unless the members are tuples. Parts are never tuples themselves. */
    default List<IndexSet> components() {
        return List.of();
    }

    /** A declared set. */
    record Named(Declaration.SetDecl declaration, Span span) implements IndexSet {
        @Override
        public Kind kind() {
            return declaration.kind();
        }

        @Override
        public List<IndexSet> components() {
            return declaration.content() instanceof SetContent.Tuples tuples ? tuples.components() : List.of();
        }
    }

    /** {@code from..to}, inclusive, of plain whole numbers; empty when to is less than from. */
    record Range(Expr from, Expr to, Span span) implements IndexSet {
        @Override
        public Kind kind() {
            return Kind.INTEGER;
        }
    }
}
