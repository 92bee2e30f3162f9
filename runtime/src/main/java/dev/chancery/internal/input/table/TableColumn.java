package dev.chancery.internal.input.table;

import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a column's heading says.
 *
 * @param item the name that heads it; null for a heading that the model does not know
 * @param index what stands in brackets after the name, if anything
 * @param choice the position of the option that gave it this meaning, or -1. Chosen without an item, it holds labels
 */
record TableColumn(
        String heading,
        Schema.@Nullable Item item,
        @Nullable String index,
        int choice) {
    /** Reads a heading such as {@code cost} or {@code flow[a, b]}. */
    static TableColumn of(String heading, Schema schema) {
        int open = heading.indexOf('[');
        boolean indexed = open > 0 && heading.endsWith("]");
        Schema.Item item = schema.find(indexed ? heading.substring(0, open).strip() : heading);
        return new TableColumn(
                heading, item, item != null && indexed ? heading.substring(open + 1, heading.length() - 1) : null, -1);
    }

    /** Reads a header. A column that an option names takes the place of one that the name itself heads. */
    static List<TableColumn> of(List<String> headings, Schema schema, TableOptions options) {
        List<TableColumn> columns = new ArrayList<>(
                headings.stream().map(heading -> of(heading, schema)).toList());
        for (int choice = 0; choice < options.columns.size(); choice++) {
            TableColumn meant = of(options.columns.get(choice).name(), schema);
            String heading = options.columns.get(choice).heading();
            UnaryOperator<String> form = headings.contains(heading) ? text -> text : Spelling::folded;
            int[] chosen = IntStream.range(0, headings.size())
                    .filter(k ->
                            !heading.isEmpty() && form.apply(headings.get(k)).equals(form.apply(heading)))
                    .filter(k -> !meant.isOtherThan(options.vector, schema))
                    .toArray();
            if (chosen.length > 0 || heading.isEmpty()) {
                columns.replaceAll(column -> !column.isChosen()
                                && meant.item != null
                                && meant.item.equals(column.item)
                                && Objects.equals(meant.index, column.index)
                        ? new TableColumn(column.heading, null, null, -1)
                        : column);
            }
            for (int k : chosen) {
                columns.set(k, new TableColumn(headings.get(k), meant.item, meant.index, choice));
            }
        }
        return columns;
    }

    /** A file that is given as {@code name=file} holds that random value alone. */
    private boolean isOtherThan(@Nullable String vector, Schema schema) {
        return vector != null
                && item != null
                && !item.isSet()
                && item.role() != Schema.Role.WEIGHT
                && !item.equals(schema.find(vector));
    }

    boolean isChosen() {
        return choice >= 0;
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
}
