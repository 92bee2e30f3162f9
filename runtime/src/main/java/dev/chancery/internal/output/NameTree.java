package dev.chancery.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chancery.Name;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Things nested by their names: first by the declared name, then by each index in turn. */
final class NameTree<T> {
    /** Writes one thing as a JSON value. */
    interface LeafWriter<T> {
        void write(T leaf) throws IOException;
    }

    private final Map<String, NameTree<T>> children = new LinkedHashMap<>();
    private @Nullable T leaf;

    private NameTree() {}

    static <T> NameTree<T> of(List<T> things, Function<T, Name> naming) {
        NameTree<T> root = new NameTree<>();
        for (T thing : things) {
            Name name = naming.apply(thing);
            NameTree<T> node = root.child(name.base());
            for (String key : name.keys()) {
                node = node.child(key);
            }
            while (node.leaf != null) {
                node = node.child("");
            }
            node.leaf = thing;
        }
        return root;
    }

    private NameTree<T> child(String key) {
        return children.computeIfAbsent(key, unused -> new NameTree<>());
    }

    /** A hand-built model may have both {@code x} and {@code x[1]}; the former then stands under an empty key. */
    void write(JsonGenerator json, LeafWriter<T> leaves) throws IOException {
        if (leaf != null && children.isEmpty()) {
            leaves.write(leaf);
            return;
        }
        json.writeStartObject();
        String ownKey = "";
        while (children.containsKey(ownKey)) {
            ownKey += "'";
        }
        if (leaf != null) {
            json.writeFieldName(ownKey);
            leaves.write(leaf);
        }
        for (Map.Entry<String, NameTree<T>> child : children.entrySet()) {
            json.writeFieldName(child.getKey());
            child.getValue().write(json, leaves);
        }
        json.writeEndObject();
    }
}
