package dev.chancery.internal.input.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a reader must know of a model to tell what a file's keys and columns mean. */
public final class Schema {
    /** What a name stands for. A COMPUTED one is a set that the model defines. */
    public enum Role {
        SET,
        COMPUTED,
        PARAM,
        RANDOM,
        WEIGHT
    }

    /** A name, with the sets that index it or that its tuples come from. */
    public record Item(String name, Role role, List<String> sets) {
        public boolean isPerScenario() {
            return role == Role.RANDOM || role == Role.WEIGHT;
        }

        public boolean isSet() {
            return role == Role.SET || role == Role.COMPUTED;
        }
    }

    private final Map<String, Item> items = new LinkedHashMap<>();
    private final Map<String, List<Item>> folded = new HashMap<>();

    public Schema(List<Item> declared) {
        declared.forEach(item -> items.putIfAbsent(item.name(), item));
        for (Item item : declared) {
            item.sets().forEach(set -> items.putIfAbsent(set, new Item(set, Role.COMPUTED, List.of())));
        }
        for (Item item : items.values()) {
            folded.computeIfAbsent(Spelling.folded(item.name()), key -> new ArrayList<>())
                    .add(item);
        }
    }

    public Collection<Item> items() {
        return items.values();
    }

    public List<String> names() {
        return List.copyOf(items.keySet());
    }

    public boolean isPerScenario(String name) {
        Item item = items.get(name);
        return item != null && item.isPerScenario();
    }

    /** The item of that name, or else the only one that differs just in case, spaces, hyphens and underscores. */
    public @Nullable Item find(String written) {
        Item exact = items.get(written);
        if (exact != null) {
            return exact;
        }
        List<Item> near = folded.getOrDefault(Spelling.folded(written), List.of());
        return near.size() == 1 ? near.get(0) : null;
    }

    /** The plain sets that the parts of a set's members come from; just the set itself unless it holds tuples. */
    public List<String> parts(String set) {
        Item item = items.get(set);
        return item == null || item.sets().isEmpty()
                ? List.of(set)
                : item.sets().stream().flatMap(part -> parts(part).stream()).toList();
    }

    /** The plain sets of all the parts of an item's index. */
    public List<String> parts(Item item) {
        return item.sets().stream().flatMap(set -> parts(set).stream()).toList();
    }
}
