package dev.chancery.data;

import dev.chancery.ModelException;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Feed;
import dev.chancery.internal.input.text.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Learns what a model asks for, which its definition tells only to a source, and stops the build there. */
final class DeclarationProbe extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private DeclarationProbe() {
        super(null, null, false, false);
    }

    static List<Declaration> of(ModelDefinition definition) {
        List<Declaration> found = new ArrayList<>();
        try {
            definition.build(DataSource.reading((declarations, ledger) -> {
                found.addAll(declarations);
                throw new DeclarationProbe();
            }));
        } catch (DeclarationProbe stopped) {
            return found;
        }
        return List.of();
    }

    /** The shapes of the random values, which follow from the sets and params among the entries. */
    static Map<String, Shape> shapes(ModelDefinition definition, List<Entry> entries) {
        if (entries.stream().allMatch(entry -> entry.feed() == null || entry.feed() instanceof Feed.Counted)) {
            return Map.of();
        }
        Map<String, Shape> found = new HashMap<>();
        Feed stop = shapes -> {
            found.putAll(shapes);
            throw new DeclarationProbe();
        };
        try {
            definition.build(DataSource.holding(entries.stream()
                    .map(entry -> entry.feed() == null ? entry : entry.fedBy(stop))
                    .toList()));
        } catch (DeclarationProbe | ModelException stopped) {
            // A fault shows again when a chunk is built, unless the caller adds what is missing.
            return found;
        }
        return found;
    }
}
