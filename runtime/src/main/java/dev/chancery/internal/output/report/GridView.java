package dev.chancery.internal.output.report;

import dev.chancery.internal.output.CrossTable;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A grid with each cell shaded by its size. Columns that do not fit go on in another block below, so nothing scrolls. */
final class GridView {
    private static final int WIDE = 78;

    /** Headings longer than this wrap. */
    private static final int LONGEST_HEADING = 11;

    private final CrossTable<Figure> grid;
    private final DoubleFunction<String> format;
    private final double largest;

    private GridView(CrossTable<Figure> grid, DoubleFunction<String> format) {
        this.grid = grid;
        this.format = format;
        largest = grid.cells().values().stream()
                .mapToDouble(figure -> Math.abs(figure.value()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    static String of(CrossTable<Figure> grid, DoubleFunction<String> format) {
        String narrow = within(HtmlTable.NARROW, grid, format);
        String wide = within(WIDE, grid, format);
        return narrow.equals(wide)
                ? wide
                : "<div class=\"narrow\">" + narrow + "</div><div class=\"wide\">" + wide + "</div>\n";
    }

    /** It is turned if it then fits in one piece, and takes no more lines. */
    private static String within(int room, CrossTable<Figure> grid, DoubleFunction<String> format) {
        GridView asGiven = new GridView(grid, format);
        GridView turned = new GridView(grid.transposed(), format);
        int blocks = asGiven.blocks(room).size();
        boolean turn = blocks > 1
                && turned.blocks(room).size() == 1
                && grid.columns().size() < blocks * (grid.rows().size() + 2);
        return (turn ? turned : asGiven).render(room);
    }

    /** Blocks of about the same number of columns. */
    private List<List<Object>> blocks(int room) {
        int cell = 2
                + Math.max(
                        longestHeading(grid.columns()),
                        grid.cells().values().stream()
                                .mapToInt(figure -> format.apply(figure.value()).length())
                                .max()
                                .orElse(0));
        int most = Math.max(1, (room - longestHeading(grid.rows()) - 1) / cell);
        int count = grid.columns().size();
        int blocks = (count + most - 1) / most;
        int each = (count + blocks - 1) / blocks;
        return IntStream.iterate(0, from -> from < count, from -> from + each)
                .mapToObj(from -> grid.columns().subList(from, Math.min(count, from + each)))
                .toList();
    }

    private static int longestHeading(List<Object> members) {
        return Math.min(
                LONGEST_HEADING,
                members.stream()
                        .mapToInt(member -> member.toString().length())
                        .max()
                        .orElse(0));
    }

    private String render(int room) {
        StringBuilder markup = new StringBuilder();
        for (List<Object> columns : blocks(room)) {
            markup.append("<table class=\"grid\"><thead><tr><th></th>");
            columns.forEach(column -> markup.append(heading("th", column)));
            markup.append("</tr></thead><tbody>\n");
            for (Object row : grid.rows()) {
                markup.append("<tr>").append(heading("td", row));
                columns.forEach(column ->
                        markup.append(grid.at(row, column).map(this::cell).orElse("<td></td>")));
                markup.append("</tr>\n");
            }
            markup.append("</tbody></table>\n");
        }
        return markup.toString();
    }

    private static String heading(String tag, Object member) {
        String text = member.toString();
        return "<" + tag + (text.length() > LONGEST_HEADING ? " class=\"long\">" : ">") + Html.escape(text) + "</" + tag
                + ">";
    }

    private String cell(Figure figure) {
        String look = figure.isZero() || largest == 0
                ? "class=\"zero\""
                : (figure.value() < 0 ? "class=\"negative\" " : "") + "style=\"--shade:"
                        + Math.round(4 + 30 * Math.min(1, Math.abs(figure.value()) / largest)) + "%\"";
        return "<td " + look + ">" + format.apply(figure.value()) + "</td>";
    }
}
