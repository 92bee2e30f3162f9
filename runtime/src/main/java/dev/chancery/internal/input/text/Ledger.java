package dev.chancery.internal.input.text;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What was read for one model and what was passed over. It is filled while the data is bound, by one thread. */
public final class Ledger {
    /** Where a name's values came from, how many they are, and their range. */
    public record Item(String name, String origin, String size, String range) {}

    public final Leftovers leftovers = new Leftovers();
    private final Map<String, Item> items = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private List<String> labels = List.of();
    private @Nullable String infinity;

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

    /** Takes over what another has on the data as a whole, and so none of its labels. */
    public Ledger adopt(Ledger other) {
        leftovers.adopt(other.leftovers);
        notes.addAll(other.notes);
        return this;
    }
}
