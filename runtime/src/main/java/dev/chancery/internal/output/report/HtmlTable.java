package dev.chancery.internal.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with names on the left and figures on the right. Where it is too wide for a phone, each row becomes a block. */
final class HtmlTable {
    /** How many digits fit across a phone. */
    static final int NARROW = 38;

    /** A name wraps, but not into less than this. */
    private static final int SHORTEST_NAME = 12;

    private final List<String> heads;
    private final List<List<String>> rows = new ArrayList<>();

    HtmlTable(List<String> heads) {
        this.heads = heads;
    }

    /** The first so many items, and a note on the rest. */
    static <T> String of(List<String> heads, List<T> items, int most, Function<T, List<String>> cells) {
        HtmlTable table = new HtmlTable(heads);
        items.stream().limit(most).map(cells).forEach(table.rows::add);
        return items.isEmpty() ? "" : table.render() + rest(items.size() - most);
    }

    static String rest(int count) {
        return count <= 0 ? "" : Html.note("And " + Words.number(count) + " more, which the saved result lists.");
    }

    private String render() {
        int width = SHORTEST_NAME
                + IntStream.range(1, heads.size())
                        .map(column -> 2 + widest(column))
                        .sum();
        StringBuilder markup =
                new StringBuilder(width > NARROW ? "<table class=\"stacks\">" : "<table>").append("<thead><tr>");
        heads.forEach(head -> markup.append(Html.element("th", head)));
        markup.append("</tr></thead><tbody>\n");
        for (List<String> row : rows) {
            markup.append("<tr>").append(Html.element("td", row.get(0)));
            for (int column = 1; column < row.size(); column++) {
                markup.append(row.get(column).length() > NARROW / 2 + 2 ? "<td class=\"text\"" : "<td")
                        .append(" data-head=\"")
                        .append(Html.escape(heads.get(column)))
                        .append("\">")
                        .append(Html.escape(row.get(column)))
                        .append("</td>");
            }
            markup.append("</tr>\n");
        }
        return markup.append("</tbody></table>\n").toString();
    }

    /** A heading wraps between its words. */
    private int widest(int column) {
        return Stream.concat(
                        Stream.of(heads.get(column).split(" ", -1)),
                        rows.stream().map(row -> row.get(column)))
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }
}
