package dev.chancery.dsl.internal.model;

import java.util.List;

/**
 * One loop, or one dimension of a declaration.
 *
 * @param names none for {@code [Plants]}; one for {@code p in Plants} or {@code a in Arcs}; one for each part for
 *     {@code (i, j) in Arcs}
 */
public record Binding(List<Local> names, IndexSet set) {
    public Binding {
        names = List.copyOf(names);
    }
}
