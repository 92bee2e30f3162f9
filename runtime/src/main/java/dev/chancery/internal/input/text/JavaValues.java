package dev.chancery.internal.input.text;

import dev.chancery.data.DataException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies Java values into {@link Tokens}. Whatever is no number, array, collection or map is a member. */
public final class JavaValues {
    private static final String ORIGIN = "Java data";

    private final String name;
    private final Tokens tokens = new Tokens(at -> ORIGIN, 0);

    private JavaValues(String name) {
        this.name = name;
    }

    /** One entry for each of the named values. */
    public static List<Entry> entries(Map<String, ?> values) {
        List<Entry> entries = new ArrayList<>();
        for (Map.Entry<String, ?> value : values.entrySet()) {
            JavaValues copy = new JavaValues(String.valueOf(value.getKey()));
            copy.add(value.getValue(), 0);
            entries.add(new Entry(copy.name, copy.tokens, 0, ORIGIN));
        }
        return entries;
    }

    private void add(@Nullable Object value, int depth) {
        if (depth > JsonReader.MAX_DEPTH) {
            throw fault("is nested more than " + JsonReader.MAX_DEPTH + " levels deep. Does it contain itself?");
        }
        if (value == null) {
            tokens.addNull();
        } else if (value instanceof Float single) {
            // 0.1f means 0.1, not 0.10000000149: the difference would move a level or a sum of probabilities.
            tokens.addNumber(Double.parseDouble(single.toString()));
        } else if (value instanceof Number number) {
            tokens.addNumber(number.doubleValue());
        } else if (value instanceof Boolean truth) {
            tokens.addNumber(truth ? 1 : 0);
        } else if (value instanceof Map<?, ?> map) {
            addMap(map, depth);
        } else if (value instanceof Collection<?> collection) {
            addArray(collection.toArray(), depth);
        } else if (value.getClass().isArray()) {
            addArray(value, depth);
        } else {
            tokens.addMember(value);
        }
    }

    private void addArray(Object array, int depth) {
        int list = tokens.open(Tokens.Kind.LIST);
        int length = Array.getLength(array);
        for (int i = 0; i < length; i++) {
            if (array instanceof double[] doubles) {
                tokens.addNumber(doubles[i]);
            } else if (array instanceof int[] ints) {
                tokens.addNumber(ints[i]);
            } else {
                add(array instanceof Object[] objects ? objects[i] : Array.get(array, i), depth + 1);
            }
        }
        tokens.close(list, length);
    }

    private void addMap(Map<?, ?> map, int depth) {
        int container = tokens.open(Tokens.Kind.MAP);
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Object key = entry.getKey();
            if (key == null || (key instanceof List<?> tuple && tuple.stream().anyMatch(part -> part == null))) {
                throw fault("has null in a key. Key each value by a member of its set.");
            }
            tokens.addMember(Members.canonical(key));
            add(entry.getValue(), depth + 1);
        }
        tokens.close(container, map.size());
    }

    private DataException fault(String message) {
        return new DataException(ORIGIN + ": " + name + " " + message);
    }
}
