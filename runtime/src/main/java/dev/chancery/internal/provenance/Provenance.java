package dev.chancery.internal.provenance;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What was read for one model and what was passed over. It is filled while the data is bound, by one thread. */
public class Provenance {
    /** Where a name's values came from, how many they are, and their range. */
    public record Item(String name, String origin, String size, String range) {}

    private final Map<String, Item> items = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private List<String> labels = List.of();
    private @Nullable String infinity;

    /** That of a model's scenarios; it is empty if they came from no data. */
    public static Provenance of(Sourced scenarios) {
        return scenarios.provenance;
    }

    public void attachTo(Sourced scenarios) {
        scenarios.provenance = this;
    }

    public void add(Item item) {
        items.put(item.name(), item);
    }

    public List<Item> items() {
        return List.copyOf(items.values());
    }

    /** Records, as a sentence, something that was passed over or assumed. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public void label(List<String> all) {
        labels = all;
    }

    /** One for each scenario, or none. */
    public List<String> labels() {
        return labels;
    }

    /** Keeps the name and place of the first value that stands for no limit. */
    public void noteInfinity(Supplier<String> which) {
        infinity = infinity == null ? which.get() : infinity;
    }

    public Optional<String> infinity() {
        return Optional.ofNullable(infinity);
    }

    /** Takes over another's notes, which are on the data as a whole, and none of its labels. */
    public void adoptNotes(Provenance other) {
        notes.addAll(other.notes);
    }
}
