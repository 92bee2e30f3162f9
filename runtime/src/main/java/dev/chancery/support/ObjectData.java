package dev.chancery.support;

import dev.chancery.data.DataException;
import dev.chancery.data.DataSource;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.naming.MemberText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Copies the members of an annotated object into a {@link DataSource}. An enum constant goes by its name, and any other
 * object stands for itself. Values are checked when the model is built, where each has its name and index.
 */
@ForGeneratedCode
public final class ObjectData {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private final Map<String, List<Object>> owners = new HashMap<>();
    private final Map<String, Consumer<Object>> gatherers = new HashMap<>();
    private final Set<String> unordered = new HashSet<>();
    private final List<Column> columns = new ArrayList<>();

    private final Map<String, Function<Object, @Nullable Object>> keyMembers = new LinkedHashMap<>();

    /** One member of all the objects of a set. */
    private record Column(
            String set,
            String name,
            List<Object> owners,
            Function<Object, @Nullable Object> member,
            List<@Nullable Object> values) {}

    /** Starts on the object that holds the data, which is called {@code type} in messages. */
    public ObjectData(String type, @Nullable Object root) {
        if (root == null) {
            throw new DataException("The " + type + " is null. Give the object that holds the data.");
        }
    }

    /** Gives a set. */
    public void set(String name, @Nullable Collection<?> members) {
        objects(name, members);
        value(name, members);
        if (members instanceof Set<?> && !members.spliterator().hasCharacteristics(Spliterator.ORDERED)) {
            unordered.add(name);
        }
    }

    /** Gives a set. */
    public void set(String name, Object @Nullable [] members) {
        set(name, members == null ? null : Arrays.asList(members));
    }

    /** Lists objects whose members are read, though the model does not take them as a set: scenarios or constants. */
    public void objects(String name, @Nullable Collection<?> members) {
        if (members == null) {
            throw new DataException("Java data: " + name + " is null. Give a collection.");
        }
        List<Object> list = new ArrayList<>();
        for (Object member : members) {
            if (member == null) {
                throw new DataException(
                        "Java data: element " + (list.size() + 1) + " of " + name + " is null. Remove it.");
            }
            list.add(member);
        }
        owners.put(name, list);
    }

    /** As {@link #objects(String, Collection)}. */
    public void objects(String name, Object @Nullable [] members) {
        objects(name, members == null ? null : Arrays.asList(members));
    }

    /** Gives a set that consists of whatever the data named in {@link #refers} points to. */
    public void gathered(String set) {
        List<Object> members = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        unordered.add(set);
        owners.put(set, members);
        values.put(set, members);
        gatherers.put(set, member -> {
            if (seen.add(member)) {
                members.add(member);
            }
        });
    }

    /** Adds to a gathered set what each of some objects holds. A null is left for the reading of that member to report. */
    public <T> void gather(String set, @Nullable Iterable<? extends T> holders, Function<T, @Nullable Object> held) {
        for (T holder : holders == null ? List.<T>of() : holders) {
            if (holder != null) {
                copy(set, held.apply(holder), () -> set);
            }
        }
    }

    /** As {@link #gather(String, Iterable, Function)}. */
    public <T> void gather(String set, T @Nullable [] holders, Function<T, @Nullable Object> held) {
        gather(set, holders == null ? null : Arrays.asList(holders), held);
    }

    /** Gives the member by which results name the objects of a set, which are of type {@code T}. */
    @SuppressWarnings("unchecked") // The processor has read T from the declaration of the set.
    public <T> void keys(String set, Function<T, @Nullable Object> member) {
        keyMembers.put(set, owner -> member.apply((T) owner));
    }

    /** Says, before they are given, that the values of a name are members of a gathered set. */
    public void refers(String name, String set) {
        gatherers.put(name, Objects.requireNonNull(gatherers.get(set), set));
    }

    /** Gives a value. */
    public void value(String name, @Nullable Object value) {
        values.put(name, copy(name, value, () -> name));
    }

    /** Gives one value for each of the objects of a set, which are of type {@code T}. */
    @SuppressWarnings("unchecked") // The processor has read T from the declaration of the set.
    public <T> void each(String set, String name, Function<T, @Nullable Object> member) {
        Column column = new Column(
                set,
                name,
                Objects.requireNonNull(owners.get(set), set),
                owner -> member.apply((T) owner),
                new ArrayList<>());
        columns.add(column);
        values.put(name, column.values());
    }

    /** A collection as a map with 1 for each of its elements. */
    public static @Nullable Map<Object, Integer> flags(@Nullable Collection<?> elements) {
        if (elements == null) {
            return null;
        }
        Map<Object, Integer> flags = new LinkedHashMap<>();
        elements.forEach(element -> flags.put(element, 1));
        return flags;
    }

    /** An array as a map with 1 for each of its elements. */
    public static @Nullable Map<Object, Integer> flags(Object @Nullable [] elements) {
        return flags(elements == null ? null : Arrays.asList(elements));
    }

    /** Reads the members. One may add objects to a gathered set, whose members are then read in turn. */
    public DataSource source() {
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Column column : columns) {
                while (column.values().size() < column.owners().size()) {
                    int position = column.values().size();
                    Object value = column.member().apply(column.owners().get(position));
                    column.values()
                            .add(copy(
                                    column.name(),
                                    value,
                                    () -> column.name() + " of " + element(column.set(), position)));
                    grew = true;
                }
            }
        }
        Map<Object, String> keys = new HashMap<>();
        keyMembers.forEach((set, member) -> addKeys(set, member, keys));
        return Inside.of(DataSource.of(values)).telling(provenance -> {
            provenance.nameMembers(keys);
            provenance.unorderedSets().addAll(unordered);
        });
    }

    private void addKeys(String set, Function<Object, @Nullable Object> member, Map<Object, String> keys) {
        Map<String, Object> taken = new HashMap<>();
        List<Object> objects = Objects.requireNonNull(owners.get(set), set);
        for (int i = 0; i < objects.size(); i++) {
            String place = "the @Key of element " + (i + 1) + " of " + set;
            Object key = copy("", member.apply(objects.get(i)), () -> place);
            if (key == null) {
                throw new DataException("Java data: " + place + " is null. Give each object a key.");
            }
            String text = MemberText.of(key);
            Object other = taken.putIfAbsent(text, objects.get(i));
            if (other != null && !other.equals(objects.get(i))) {
                throw new DataException(
                        "Java data: " + place + " is " + Spelling.quoted(text) + ", as is that of element "
                                + (objects.indexOf(other) + 1) + ". Put @Key on a member that differs, such as an id.");
            }
            keys.put(objects.get(i), text);
        }
    }

    /** One object of a set, as a message names it. */
    private String element(String set, int position) {
        Object owner = Objects.requireNonNull(owners.get(set), set).get(position);
        Object key = keyMembers.getOrDefault(set, self -> self).apply(owner);
        return MemberText.of(key == null ? owner : key) + " (element " + (position + 1) + " of " + set + ")";
    }

    /** What an optional value holds; any other value itself. */
    private static @Nullable Object unwrapped(@Nullable Object value, Supplier<String> place) {
        Supplier<DataException> empty = () -> new DataException("Java data: " + place.get()
                + " is empty. Give it a value, or let the model read a method that supplies one.");
        if (value instanceof Optional<?> optional) {
            return optional.orElseThrow(empty);
        } else if (value instanceof OptionalDouble optional) {
            return optional.orElseThrow(empty);
        } else if (value instanceof OptionalInt optional) {
            return optional.orElseThrow(empty);
        } else if (value instanceof OptionalLong optional) {
            return optional.orElseThrow(empty);
        }
        return value;
    }

    private @Nullable Object copy(String name, @Nullable Object given, Supplier<String> place) {
        Object value = unwrapped(given, place);
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, entry) -> copy.put(
                    key instanceof Enum<?> constant ? constant.name() : key,
                    copy(name, entry, () -> place.get() + " at " + (key == null ? null : MemberText.of(key)))));
            return copy;
        } else if (value instanceof Collection<?> collection) {
            return collection.stream()
                    .map(element -> copy(name, element, () -> "an element of " + place.get()))
                    .toList();
        } else if (value instanceof Object[] array) {
            return copy(name, Arrays.asList(array), place);
        } else if (value != null && gatherers.containsKey(name)) {
            gatherers.get(name).accept(value);
        }
        return value instanceof Enum<?> constant ? constant.name() : value;
    }
}
