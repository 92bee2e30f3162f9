package dev.chancery.dsl.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code i in I, (j, k) in Arcs where c}, or the dimensions of a declaration. */
public record Loops(List<Loop> loops, @Nullable Node where) {
    public static final Loops NONE = new Loops(List.of(), null);

    /** A dimension may have no names. */
    public record Loop(List<Word> names, Node set) {}
}
