package dev.chancery.dsl.internal.model;

import java.util.List;

/** Where the members of a declared set come from. */
public sealed interface SetContent {
    /** {@code set Plants;} */
    record FromData() implements SetContent {}

    /** Java objects from the data, which are no numbers: strings if {@code text}, and else no text either. */
    record Entities(boolean text) implements SetContent {}

    /** {@code set Arcs in (Nodes, Nodes);}: tuples of two or more parts, from the data. */
    record Tuples(List<IndexSet> components) implements SetContent {
        public Tuples {
            components = List.copyOf(components);
        }
    }

    /** {@code set Hubs in Nodes;}: from the data, each a member of the parent, which holds no tuples. */
    record Subset(IndexSet parent) implements SetContent {}

    /** {@code set Periods = 1..n;} */
    record Range(IndexSet.Range range) implements SetContent {}

    /** {@code set Sizes = {"S", "M"};}: distinct, and either all {@code String} or all {@code Integer}. */
    record Listed(List<Object> members) implements SetContent {
        public Listed {
            members = List.copyOf(members);
        }
    }
}
