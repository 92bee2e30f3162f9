package dev.chancery.data;

import dev.chancery.internal.input.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Looks over a set that nobody has listed, and that a table of scenarios has filled. */
final class FilledSets {
    private FilledSets() {}

    /** A sentence on why the members may not be those meant. */
    static Optional<String> doubt(IndexSet<?> set) {
        if (set.size() == 1) {
            return Optional.of(set + " gets the one member " + Extent.ends(set.members())
                    + ". If the set runs down the rows, add --fold.");
        }
        Map<String, Object> spellings = new HashMap<>();
        for (Object member : set.members()) {
            Object alike = member instanceof String text ? spellings.putIfAbsent(Spelling.folded(text), member) : null;
            if (alike != null) {
                return Optional.of(Extent.ends(List.of(alike, member)) + " are read as two members of " + set
                        + ". If they are one, spell them alike.");
            }
        }
        return Optional.empty();
    }
}
