package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.Leftovers;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each column of a table from a database is for. Its rows have no order and may be read in parts, so this follows from
 * the columns' names and types alone, and never from a sample of the cells.
 *
 * @param table what messages call it
 * @param labels the columns whose cells together label a scenario
 * @param keys the columns of members
 * @param values the columns of params, or of random values and weights
 * @param headings those of the one label if there is any, the keys, the values, and then the columns that are not read
 * @param choices the user's
 * @param served those of them that name a column here
 * @param weight the column of probabilities or frequencies, with the name that it gives
 * @param leavesRandomValues whether the model has a random value that no column gives, and that may so be drawn
 */
public record TypedColumns(
        String table,
        boolean holdsScenarios,
        List<String> labels,
        List<String> keys,
        List<String> values,
        List<String> headings,
        List<TableOptions.Choice> choices,
        List<TableOptions.Choice> served,
        TableOptions.@Nullable Choice weight,
        boolean leavesRandomValues)
        implements Serializable {
    /** What a column's cells are. */
    public enum Type {
        NUMBER,
        TEXT,
        TIME,
        /** Lists, maps and the like. */
        NESTED
    }

    /** Sorts out the columns, which are given by name and in their order. */
    public static TypedColumns of(String table, Map<String, Type> types, Schema schema, TableOptions options) {
        options.announce(schema, new Leftovers());
        List<String> names = List.copyOf(types.keySet());
        List<TableColumn> plain = TableColumn.of(names, schema, options);
        String vector = options.vector == null
                ? null
                : Tables.vector(table, schema, options.vector).name();
        // In the table of one random value, a column of numbers that has no other meaning is a member's.
        List<TableColumn> columns = plain.stream()
                .map(column -> vector != null
                                && isFree(column)
                                && types.get(column.heading()) == Type.NUMBER
                                && !isNamedLabels(column.heading())
                        ? TableColumn.of(vector + "[" + column.heading() + "]", schema)
                        : column)
                .toList();
        Function<Predicate<TableColumn>, List<String>> where = test -> IntStream.range(0, names.size())
                .filter(k -> test.test(columns.get(k)))
                .boxed()
                .sorted(Comparator.comparingInt(k -> columns.get(k).choice()))
                .map(names::get)
                .toList();
        if (columns.stream().allMatch(column -> column.item() == null)) {
            throw new DataException(table + ": no column has one of the model's names; it has "
                    + Spelling.someQuoted(names) + ". Say which column gives which of " + Spelling.some(schema.names())
                    + " with --column NAME=HEADING.");
        }
        boolean scenarios = columns.stream().anyMatch(TableColumn::isPerScenario);
        List<String> keys = where.apply(TableColumn::holdsKeys);
        List<String> values = where.apply(scenarios ? TableColumn::isPerScenario : TableColumn::holdsValues);
        List<String> chosen = where.apply(column -> column.isChosen() && column.item() == null);
        List<String> labels = !scenarios || !options.joinsByLabel()
                ? List.<String>of()
                : chosen.isEmpty() ? labels(where.apply(TypedColumns::isFree), types, !keys.isEmpty()) : chosen;
        if (scenarios && labels.isEmpty() && !keys.isEmpty()) {
            throw new DataException(table
                    + ": no column says which scenario each row belongs to. Name it with --column scenario=HEADING.");
        }
        List<String> read =
                Stream.of(labels, keys, values).flatMap(List::stream).toList();
        read.forEach(name -> requireFlat(table, name, types.get(name)));

        List<String> headings = new ArrayList<>(labels.isEmpty() ? List.of() : List.of(String.join(" | ", labels)));
        Stream.of(
                        keys,
                        values,
                        names.stream().filter(name -> !read.contains(name)).toList())
                .flatMap(List::stream)
                .forEach(name -> headings.add(columns.get(names.indexOf(name)).heading()));
        return new TypedColumns(
                table,
                scenarios,
                labels,
                keys,
                values,
                headings,
                List.copyOf(options.columns),
                columns.stream()
                        .filter(TableColumn::isChosen)
                        .map(column -> options.columns.get(column.choice()))
                        .toList(),
                columns.stream()
                        .filter(column ->
                                column.holdsValues() && column.declared().role() == Schema.Role.WEIGHT)
                        .map(column -> new TableOptions.Choice(column.declared().name(), column.heading()))
                        .findFirst()
                        .orElse(null),
                schema.items().stream()
                        .anyMatch(item -> item.role() == Schema.Role.RANDOM
                                && columns.stream().noneMatch(column -> item.equals(column.item()))));
    }

    private static boolean isFree(TableColumn column) {
        return column.item() == null && !column.isChosen();
    }

    private static boolean isNamedLabels(String name) {
        return name.equalsIgnoreCase(TableOptions.LABELS);
    }

    /** The column of that name, or else the only one of times, or else the only one that a long table has left. */
    private static List<String> labels(List<String> free, Map<String, Type> types, boolean isLong) {
        return Stream.<Predicate<String>>of(
                        TypedColumns::isNamedLabels, name -> types.get(name) == Type.TIME, name -> isLong)
                .map(test -> free.stream().filter(test).toList())
                .filter(found -> found.size() == 1)
                .findFirst()
                .orElse(List.of());
    }

    private static void requireFlat(String table, String name, @Nullable Type type) {
        if (type == Type.NESTED) {
            throw new DataException(
                    table + ", column " + Spelling.quoted(name)
                            + ": its cells hold several values each. Give each value a row, beside a column of members, or a column of its own.");
        }
    }

    /** The place of the first key in a row, which holds the label, the keys and the values. */
    public int firstKey() {
        return labels.isEmpty() ? 0 : 1;
    }

    /** The members in a row. */
    public List<String> keysOf(List<?> row) {
        Grid.Line line = new Grid.Line(0, row);
        return IntStream.range(firstKey(), firstKey() + keys.size())
                .mapToObj(line::text)
                .toList();
    }
}
