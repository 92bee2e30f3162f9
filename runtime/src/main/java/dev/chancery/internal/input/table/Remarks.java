package dev.chancery.internal.input.table;

import dev.chancery.internal.input.series.Dates;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the rows below a header that hold no data: units right under it, and notes such as the source. */
final class Remarks {
    private static final int MOST_ROWS_OF_UNITS = 2;
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[].*[)\\]]|[%$\u20AC\u00A3\u00A5]|[kmg]?wh?|[km]?g|t|[kcm]?m|m3(/s)?|cfs|l"
                    + "|min|h|s|eur|usd|gbp|pcs|units?|\u00B0[cf]|.{1,4}/(?!a$)\\p{L}{1,4}");
    private static final Pattern NOTE = Pattern.compile("(?s)[#*]\\h*\\p{L}{2}.*|.*\\p{L}:(\\h.*)?");

    /** What ends a table that was copied from Markdown. */
    private static final String FENCE = "```";

    private final int first;
    private final List<Content> contents;
    private final boolean hasNumbers;
    private long lastOfUnits;

    /** Takes the first rows below the header, and the first column in use. */
    Remarks(List<Grid.Line> below, int first, int width) {
        this.first = first;
        List<Grid.Line> data =
                below.stream().filter(Content::hasFigure).limit(20).toList();
        contents = IntStream.range(0, width)
                .mapToObj(column -> Content.of(data, column))
                .toList();
        hasNumbers = contents.contains(Content.NUMBER);
        below.stream()
                .limit(MOST_ROWS_OF_UNITS)
                .takeWhile(this::readsAsUnits)
                .forEach(line -> lastOfUnits = line.number());
    }

    /** A row of words might also be data that is written badly. It is not if it has no label, or only known units. */
    private boolean readsAsUnits(Grid.Line line) {
        if (!hasNumbers || Content.hasFigure(line)) {
            return false;
        }
        List<String> overNumbers = IntStream.range(0, contents.size())
                .filter(column -> contents.get(column) == Content.NUMBER && Content.of(line, column) != Content.GAP)
                .mapToObj(line::text)
                .toList();
        boolean undated = IntStream.range(0, contents.size())
                .anyMatch(column -> contents.get(column) == Content.DATE
                        && (column == first || Content.of(line, column) == Content.TEXT));
        return undated
                || (contents.get(first) == Content.TEXT && List.of("", "-").contains(line.text(first)))
                || (!overNumbers.isEmpty() && overNumbers.stream().allMatch(UNIT.asMatchPredicate()));
    }

    boolean isUnits(Grid.Line line) {
        return line.number() <= lastOfUnits;
    }

    boolean isNote(Grid.Line line) {
        String text = line.text(first);
        if (text.equals(FENCE)) {
            return line.width() == first + 1;
        }
        if (!hasNumbers || text.isEmpty() || Character.isDigit(text.charAt(0))) {
            return false;
        }
        boolean alone = contents.get(first) == Content.DATE && line.width() == first + 1;
        return (alone
                        || ((text.indexOf(':') > 0 || "#*".indexOf(text.charAt(0)) >= 0)
                                && NOTE.matcher(text).matches()))
                && !Content.isGap(text)
                && !Content.isError(text)
                && IntStream.range(first, line.width())
                        .noneMatch(column ->
                                Content.of(line, column) == Content.NUMBER || (column == first && Dates.isDate(text)));
    }
}
