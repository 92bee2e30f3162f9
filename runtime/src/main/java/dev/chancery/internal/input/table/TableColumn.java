package dev.chancery.internal.input.table;

import dev.chancery.internal.input.text.Heading;
import dev.chancery.internal.input.text.Schema;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a column holds.
 *
 * @param item the name that heads it; null for labels, and for a heading that the model does not know
 * @param index the members in brackets after the name
 */
record TableColumn(String heading, Schema.@Nullable Item item, List<Heading> index) {
    private static final Pattern COMMA = Pattern.compile("\\h*[,;]\\h*");

    /** Reads a heading such as {@code cost} or {@code flow[a, b]}. */
    static TableColumn of(String heading, Schema schema) {
        int open = heading.indexOf('[');
        boolean indexed = open > 0 && heading.endsWith("]");
        Schema.Item item = schema.find(indexed ? heading.substring(0, open).strip() : heading);
        if (item == null || !indexed) {
            return new TableColumn(heading, item, List.of());
        }
        return indexed(heading, item, heading.substring(open + 1, heading.length() - 1), schema, false);
    }

    /** A column for one index of an item. A lone member may hold commas. */
    static TableColumn indexed(String heading, Schema.Item item, String index, Schema schema, boolean mayBeLabel) {
        boolean lone =
                item.sets().size() == 1 && schema.parts(item.sets().get(0)).size() == 1;
        List<Heading> members = (lone ? Stream.of(index) : COMMA.splitAsStream(index))
                .map(member -> new Heading(unquoted(member.strip()), mayBeLabel))
                .toList();
        return new TableColumn(heading, item, members);
    }

    static TableColumn label(String heading) {
        return new TableColumn(heading, null, List.of());
    }

    boolean holdsValues() {
        return item != null && !item.isSet();
    }

    boolean holdsKeys() {
        return item != null && item.isSet();
    }

    boolean isPerScenario() {
        return item != null && item.isPerScenario();
    }

    Schema.Item declared() {
        return Objects.requireNonNull(item);
    }

    private static String unquoted(String member) {
        return member.length() > 1 && member.startsWith("\"") && member.endsWith("\"")
                ? member.substring(1, member.length() - 1)
                : member;
    }
}
