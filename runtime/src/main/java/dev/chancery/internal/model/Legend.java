package dev.chancery.internal.model;

import dev.chancery.Name;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * What an author says of a model beside its mathematics, for those who read its results.
 *
 * @param descriptions by declared name; the model's own stands under the empty name
 * @param indices by declared name, what each of its indices is called; empty text for one that has no name
 * @param values the expressions whose values are to be shown
 */
public record Legend(Map<String, String> descriptions, Map<String, List<String>> indices, Map<Name, Quadratic> values) {
    public static final Legend NONE = new Legend(Map.of(), Map.of(), Map.of());

    /** The description, or empty text. */
    public String of(String name) {
        return descriptions.getOrDefault(name, "");
    }

    /** What an index, counted from 0, is called; or empty text. */
    public String index(String name, int position) {
        List<String> known = indices.getOrDefault(name, List.of());
        return position < known.size() ? known.get(position) : "";
    }

    public Legend map(UnaryOperator<Linear> change) {
        Map<Name, Quadratic> changed = new LinkedHashMap<>();
        values.forEach((name, value) -> changed.put(name, value.map(change)));
        return new Legend(descriptions, indices, changed);
    }
}
