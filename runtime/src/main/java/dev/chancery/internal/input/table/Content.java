package dev.chancery.internal.input.table;

import dev.chancery.internal.input.series.Dates;
import dev.chancery.internal.input.text.Infinity;
import dev.chancery.internal.input.text.Spelling;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a cell holds, or what most cells of a column do. */
enum Content {
    /** A blank, or a mark for a missing value. */
    GAP,
    NUMBER,
    DATE,
    TEXT;

    private static final Set<String> GAPS = Set.of(
            "", "n/a", "na", "n.a.", "#n/a", "#na", "<na>", "nan", "null", "none", "nil", "missing", "-", "--",
            "\u2013", "\u2014", "?", ".", "..", "...", ":");

    private static final Pattern TIME = Pattern.compile("-?\\d+:\\d\\d.*");

    /** What to say after a value's name, of a cell that is meant for a number and is a formula, an error or a time. */
    static Optional<String> disguise(String text) {
        if (text.equals(Grid.Uncomputed.FORMULA.toString())) {
            return Optional.of(
                    " is a formula without a saved result. Open the workbook in a spreadsheet program, have it recalculated, and save it.");
        }
        if (isError(text)) {
            return Optional.of(" is the spreadsheet's error " + text + ". Correct the formula that gives it.");
        }
        return TIME.matcher(text).matches() || Dates.isDate(text)
                ? Optional.of(" is " + Spelling.quoted(text)
                        + ", a time or date and no number. Give it as a plain number, such as of minutes.")
                : Optional.empty();
    }

    /** Whether the text is such as #DIV/0! or #NAME?. */
    static boolean isError(String text) {
        return text.matches("#[A-Z/0]+[!?]");
    }

    static boolean isGap(String text) {
        return GAPS.contains(text.toLowerCase(Locale.ROOT));
    }

    static Content of(Grid.Line line, int column) {
        String text = line.text(column);
        if (isGap(text)) {
            return GAP;
        }
        if (Numeral.isNumber(line.cell(column)) || Double.isInfinite(Infinity.parse(text))) {
            return NUMBER;
        }
        return Dates.isDate(text) ? DATE : TEXT;
    }

    /** The commonest in a column, gaps apart; of two that are as common, the earlier. */
    static Content of(List<Grid.Line> lines, int column) {
        Map<Content, Integer> counts = new EnumMap<>(Content.class);
        lines.forEach(line -> counts.merge(of(line, column), 1, Integer::sum));
        counts.remove(GAP);
        return counts.isEmpty()
                ? GAP
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    /** Whether a row has a number or a date, and so is more than words. */
    static boolean hasFigure(Grid.Line line) {
        return IntStream.range(0, line.width())
                .mapToObj(column -> of(line, column))
                .anyMatch(content -> content == NUMBER || content == DATE);
    }
}
