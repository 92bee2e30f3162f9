package dev.chancery.internal.input.table;

import dev.chancery.internal.input.series.Dates;
import dev.chancery.internal.input.series.Fold;
import dev.chancery.internal.input.text.Resemblance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the labels among the columns that no name of the model heads. */
final class LabelSearch {
    private static final Set<String> YEAR = Set.of("year", "yr", "jahr", "annee", "ano", "anno", "jaar");
    private static final Set<String> MONTH =
            Set.of("month", "mon", "mo", "mnth", "monat", "mois", "mes", "mese", "maand");
    private static final Set<String> DAY = Set.of("day", "dy", "dayofmonth", "tag", "jour", "dia", "giorno", "dag");
    private static final Set<String> WEEK = Set.of("week", "wk", "kw", "woche", "semaine", "semana");
    private static final Set<String> QUARTER = Set.of("quarter", "qtr");
    private static final Set<String> HOUR =
            Set.of("hour", "hr", "he", "hourending", "hourofday", "stunde", "heure", "hora", "ora", "uur");
    private static final Set<String> MINUTE = Set.of("minute", "min");
    private static final Set<String> PERIOD = Set.of("period", "settlementperiod", "interval", "slot");
    private static final Set<String> OTHERS = Set.of(
            "date",
            "datum",
            "fecha",
            "time",
            "timestamp",
            "datetime",
            "timestep",
            "step",
            "t",
            "snapshot",
            "run",
            "case",
            "sample",
            "draw",
            "trial");
    private static final Set<String> ROW_NUMBER =
            Set.of("id", "index", "no", "nr", "row", "rownames", "obs", "unnamed0");
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)\\d\\d?:\\d\\d.*");

    /** So many whole numbers do not come in order by chance. */
    private static final int LONG_RUN = 8;

    private final Layout layout;
    private final List<Integer> free;
    private final List<Integer> keys;
    private final @Nullable Fold fold;

    LabelSearch(Layout layout, List<Integer> free, List<Integer> keys, @Nullable Fold fold) {
        this.layout = layout;
        this.free = free;
        this.keys = keys;
        this.fold = fold;
    }

    /**
     * The labels that an option, a heading or dates show.
     *
     * @param wary whether a heading such as "day" might be a member, so that its cells must look like labels too
     */
    Optional<LabelColumns> evident(boolean wary) {
        List<Integer> chosen = layout.where(column -> column.isChosen() && column.item() == null);
        if (!chosen.isEmpty()) {
            return Optional.of(
                    chosen.size() == 1
                            ? plain(chosen.get(0))
                            : new LabelSearch(layout, chosen, keys, fold)
                                    .dated()
                                    .filter(labels -> labels.columns().size() == chosen.size())
                                    .orElse(LabelColumns.of(chosen, LabelColumns.Basis.EVIDENT)));
        }
        Optional<LabelColumns> named = headed(Set.of(TableOptions.LABELS)).map(LabelSearch::plain);
        Optional<LabelColumns> found =
                fold != null && fold.unit() != null ? dated().or(() -> named) : named.or(this::dated);
        return found.or(() -> Optional.of(free.stream()
                        .filter(column -> hasLabelWord(column)
                                && ((wary && !leads(column)) ? looksLikeLabels(column) : !hasFractions(column)))
                        .toList())
                .filter(columns -> !columns.isEmpty())
                .map(columns -> new LabelColumns(
                        columns,
                        LabelColumns.of(withoutRowNumbers(columns), LabelColumns.Basis.EVIDENT)
                                .text(),
                        LabelColumns.Basis.EVIDENT)));
    }

    /** A running number adds nothing to labels that tell the rows apart already, and would differ in another table. */
    private List<Integer> withoutRowNumbers(List<Integer> columns) {
        List<Integer> rest = columns.stream()
                .filter(column -> !ROW_NUMBER.contains(word(column)))
                .toList();
        boolean enough = !rest.isEmpty()
                && isDistinct(line -> Stream.concat(rest.stream(), keys.stream())
                        .map(line::text)
                        .toList());
        return enough ? rest : columns;
    }

    /** A first column that counts, or words that differ from row to row. A long table takes the likeliest there is. */
    LabelColumns guessed(int firstValue) {
        int first = layout.firstColumn();
        if (free.contains(first) && layout.heading(first).isEmpty()) {
            boolean counter = keys.isEmpty()
                    && IntStream.rangeClosed(0, 1)
                            .anyMatch(start -> IntStream.range(0, layout.sample.size())
                                    .allMatch(row ->
                                            layout.sample.get(row).text(first).equals(Integer.toString(start + row))));
            if (keys.isEmpty() || !isDistinct(line -> line.text(first))) {
                return LabelColumns.of(
                        List.of(first), counter ? LabelColumns.Basis.COUNTER : LabelColumns.Basis.EVIDENT);
            }
        }
        return free.stream()
                .filter(column -> !layout.heading(column).isEmpty())
                .filter(column -> keys.isEmpty()
                        ? layout.content(column) == Content.TEXT
                                ? isDistinct(line -> line.text(column))
                                : column == first && counts(column)
                        : layout.content(column) == Content.TEXT || (column < firstValue && !hasFractions(column)))
                .findFirst()
                .map(column -> LabelColumns.of(List.of(column), LabelColumns.Basis.GUESSED))
                .orElse(LabelColumns.NONE);
    }

    /** Whether a column of numbers is headed and filled as years or running numbers are. */
    boolean isLabelLike(int column) {
        return hasLabelWord(column) && looksLikeLabels(column);
    }

    /** Whether a column holds years that follow each other. */
    boolean holdsYears(int column) {
        return counts(column) && all(column, text -> text.matches("(18|19|20)\\d\\d"));
    }

    /** A first column under a whole word such as Period holds labels, however they run. Mon or T might be a member. */
    private boolean leads(int column) {
        return column == layout.firstColumn() && word(column).length() > "day".length();
    }

    private boolean looksLikeLabels(int column) {
        return layout.content(column) != Content.NUMBER || counts(column) || all(column, Dates::isDate);
    }

    private Optional<LabelColumns> dated() {
        Optional<LabelColumns> dates = free.stream()
                .filter(column -> layout.content(column) == Content.DATE
                        || (word(column).contains("date")
                                && layout.content(column) == Content.NUMBER
                                && all(column, Dates::isDate)))
                .max(Comparator.comparingLong(column -> layout.sample.stream()
                        .map(line -> line.text(column))
                        .distinct()
                        .count()))
                .map(LabelSearch::plain);
        Optional<LabelColumns> days = dates.or(this::spreadDates);
        return days.map(labels -> needsTime(labels) ? withTime(labels) : labels);
    }

    /** A date whose year, month and day have a column each. */
    private Optional<LabelColumns> spreadDates() {
        return headed(YEAR)
                .filter(year -> all(year, Dates::isDate))
                .map(LabelSearch::plain)
                .flatMap(year -> headed(MONTH)
                        .map(month -> year.and(month, LabelSearch::dashed))
                        .map(month -> headed(DAY)
                                .map(day -> month.and(day, LabelSearch::dashed))
                                .orElse(month))
                        .or(() -> headed(WEEK).map(week -> year.and(week, (text, number) -> text + "-W" + number)))
                        .or(() -> headed(QUARTER)
                                .map(quarter ->
                                        year.and(quarter, (text, number) -> text + "-Q" + number.replace("Q", "")))));
    }

    /** Dates need a time of day where they repeat; in a long table the sample may not reach the second. */
    private boolean needsTime(LabelColumns dates) {
        boolean timed =
                layout.sample.stream().anyMatch(line -> dates.text().apply(line).contains(":"));
        boolean one = layout.sample.stream().map(dates.text()).distinct().count() == 1;
        return !timed
                && (one
                        || !isDistinct(line -> List.of(
                                dates.text().apply(line),
                                keys.stream().map(line::text).toList())));
    }

    private LabelColumns withTime(LabelColumns dates) {
        return free.stream()
                .filter(column -> all(column, TIME_OF_DAY.asMatchPredicate()))
                .findFirst()
                .map(time -> dates.and(time, (day, clock) -> day + " " + clock))
                .or(() -> headed(HOUR)
                        .map(hour -> headed(MINUTE)
                                .map(minute -> dates.and(hour, (day, number) -> day + " " + padded(number))
                                        .and(minute, (clock, number) -> clock + ":" + padded(number)))
                                .orElse(dates.and(hour, LabelSearch::atHour))))
                .or(() -> headed(PERIOD).map(period -> dates.and(period, Dates::numbered)))
                .orElse(dates);
    }

    /** The 25th hour of a long day is no time of the clock. */
    private static String atHour(String day, String hour) {
        return hour.matches("[01]?\\d|2[0-4]") ? day + " " + padded(hour) + ":00" : Dates.numbered(day, hour);
    }

    private static String dashed(String before, String number) {
        return before + "-" + padded(number);
    }

    private static String padded(String number) {
        return number.length() == 1 ? "0" + number : number;
    }

    private static LabelColumns plain(int column) {
        return LabelColumns.of(List.of(column), LabelColumns.Basis.EVIDENT);
    }

    private Optional<Integer> headed(Set<String> words) {
        return free.stream().filter(column -> words.contains(word(column))).findFirst();
    }

    private boolean hasLabelWord(int column) {
        String word = word(column);
        return Stream.of(YEAR, MONTH, DAY, WEEK, QUARTER, HOUR, PERIOD, OTHERS, ROW_NUMBER)
                .anyMatch(words -> words.contains(word));
    }

    private String word(int column) {
        return String.join("", Resemblance.words(layout.heading(column)));
    }

    /** Whether the column holds whole numbers that mostly step by one, or a long run of them in order. */
    private boolean counts(int column) {
        long[] numbers = layout.sample.stream()
                .map(line -> line.text(column))
                .filter(text -> text.matches("\\d{1,15}"))
                .mapToLong(Long::parseLong)
                .toArray();
        long[] steps = IntStream.range(1, numbers.length)
                .mapToLong(k -> numbers[k] - numbers[k - 1])
                .toArray();
        long small = Arrays.stream(steps).filter(step -> Math.abs(step) <= 1).count();
        return numbers.length > 1
                && !hasFractions(column)
                && (Arrays.stream(steps).allMatch(step -> step == 1)
                        || Arrays.stream(steps).allMatch(step -> step == -1)
                        || (hasLabelWord(column) && 5 * small >= 4L * steps.length)
                        || (numbers.length >= LONG_RUN && Arrays.stream(steps).allMatch(step -> step > 0)));
    }

    private boolean hasFractions(int column) {
        return layout.content(column) == Content.NUMBER
                && !all(column, text -> !text.matches(".*\\d[.,]\\d*[1-9].*") || Dates.isDate(text))
                && !word(column).startsWith("time");
    }

    /** Whether the sample's cells pass a test, but for an odd one such as a total's. */
    private boolean all(int column, Predicate<String> test) {
        long passed = layout.sample.stream()
                .map(line -> line.text(column))
                .filter(test)
                .count();
        return 3 * passed >= 2L * layout.sample.size() && passed > 0;
    }

    private boolean isDistinct(Function<Grid.Line, Object> value) {
        return layout.sample.stream().map(value).distinct().count() == layout.sample.size();
    }
}
