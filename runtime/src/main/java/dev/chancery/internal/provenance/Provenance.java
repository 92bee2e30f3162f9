package dev.chancery.internal.provenance;

import dev.chancery.internal.naming.MemberKeys;
import java.util.HashMap;
import java.util.HashSet;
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
    public record Item(String name, String origin, String size, Supplier<String> lazyRange) {
        public Item(String name, String origin, String size, String range) {
            this(name, origin, size, () -> range);
        }

        public String range() {
            return lazyRange.get();
        }
    }

    /** The keys of the members of the declared sets, to which further sets can be added. */
    public MemberKeys memberKeys() {
        if (memberKeys == null) {
            memberKeys = new MemberKeys();
            memberKeys.name(namedKeys);
        }
        return memberKeys;
    }

    /** Those keys, for a model over these scenarios; fresh ones if no set was declared. */
    public MemberKeys keysForModel() {
        return memberKeys == null ? new MemberKeys() : memberKeys;
    }

    /** Takes the keys that the user named, before any set is read. */
    public void nameMembers(Map<Object, String> keys) {
        namedKeys.putAll(keys);
    }

    /** The sets whose members came in no order of their own, as those of a hash set do. */
    public Set<String> unorderedSets() {
        return unorderedSets;
    }

    public Viewpoint viewpoint() {
        return viewpoint;
    }

    public void seeAs(Viewpoint chosen) {
        viewpoint = chosen;
    }

    /** A scenario, counted from 0, as its number from 1 and any label. */
    public String numberAndLabel(int scenario) {
        return (scenario + 1) + (labels.isEmpty() ? "" : " (" + labels.get(scenario) + ")");
    }

    /** What to call a scenario, counted from 0: its label, or else its number from 1. */
    public String nameOf(int scenario) {
        return labels.isEmpty() ? Integer.toString(scenario + 1) : labels.get(scenario);
    }

    private final Map<String, Item> items = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<Object, String> namedKeys = new HashMap<>();
    private final Set<String> unorderedSets = new HashSet<>();
    private @Nullable MemberKeys memberKeys;
    private Viewpoint viewpoint = Viewpoint.AS_GIVEN;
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

    /** Takes over another's notes and named keys, which are on the data as a whole, and none of its labels. */
    public void adoptNotes(Provenance other) {
        notes.addAll(other.notes);
        namedKeys.putAll(other.namedKeys);
        unorderedSets.addAll(other.unorderedSets);
        infinity = infinity == null ? other.infinity : infinity;
    }
}
