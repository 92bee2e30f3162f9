package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.series.Series;
import dev.chancery.internal.input.text.Resemblance;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a table's separator and its header, which may stand below titles and notes. */
final class HeaderSearch {
    private static final int SAMPLE_ROWS = 200;

    /** A sample of very wide rows ends early, at so many cells. */
    private static final int SAMPLE_CELLS = 800_000;

    private static final Pattern LETTER = Pattern.compile("[_\\p{L}]");

    private final Schema schema;
    private final TableOptions options;
    private final Map<Grid, List<Grid.Line>> samples = new LinkedHashMap<>();
    private @Nullable DataException failure;

    /** Takes the ways of reading one file, the likeliest first. */
    HeaderSearch(List<Grid> readings, Schema schema, TableOptions options) {
        this.schema = schema;
        this.options = options;
        for (Grid grid : readings) {
            try {
                samples.put(grid, sample(grid));
            } catch (DataException underThisSeparator) {
                failure = underThisSeparator;
            }
        }
        if (failure != null && samples.isEmpty()) {
            throw failure;
        }
    }

    /** The first of the rows that hold the most names of the model. */
    Optional<Layout> byNames() {
        Grid bestGrid = likeliest();
        Grid.Line best = null;
        long most = 0;
        for (Map.Entry<Grid, List<Grid.Line>> sample : samples.entrySet()) {
            for (Grid.Line line : sample.getValue()) {
                long known = names(line);
                if (known > most
                        || (known == most && best != null && replaces(sample.getKey(), line, bestGrid, best))) {
                    most = known;
                    best = line;
                    bestGrid = sample.getKey();
                }
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        requireNoTableAbove(bestGrid, best);
        return Optional.of(layout(bestGrid, best));
    }

    /** {@code flow[a,b],flow[b,c]} is one known name under any separator; and a title may be just a name. */
    private boolean replaces(Grid grid, Grid.Line line, Grid bestGrid, Grid.Line best) {
        if (!grid.equals(bestGrid)) {
            return headings(best).size() == 1 && headings(line).size() > 1;
        }
        boolean wider = filled(best) < filled(line) && best.width() < usualWidth(sampleOf(grid));
        return (wider
                        || (filled(best) == 1
                                && best.text(best.width() - 1).equalsIgnoreCase(line.text(line.width() - 1))
                                && !isListing(best)))
                && sampleOf(grid).stream()
                        .noneMatch(
                                row -> row.number() > best.number() && row.number() <= line.number() && hasNumber(row));
    }

    /** A set's members may be spelt as the set is. */
    private boolean isListing(Grid.Line line) {
        return columns(line).stream().anyMatch(TableColumn::holdsKeys);
    }

    /** For a header of members: the first row that is as wide as most rows are, and is no title. */
    Layout byShape() {
        Grid grid = likeliest();
        List<Grid.Line> lines = sampleOf(grid);
        int width = usualWidth(lines);
        List<Grid.Line> wide =
                lines.stream().filter(line -> line.width() >= width).toList();
        if (wide.isEmpty()) {
            throw empty(grid);
        }
        int at = 0;
        while (at + 2 < wide.size() && isTitle(wide.get(at), wide.get(at + 1))) {
            at++;
        }
        requireReadable(grid, wide.get(at));
        return layout(grid, wide.get(at));
    }

    /** A remark, or the names of groups of columns, or words that stand apart; and in each case above more words. */
    private static boolean isTitle(Grid.Line line, Grid.Line next) {
        List<String> cells = IntStream.range(0, line.width())
                .mapToObj(line::text)
                .filter(text -> !text.isEmpty())
                .toList();
        boolean remark = (cells.get(0).startsWith("#") && cells.get(0).length() > 1)
                || cells.get(0).endsWith(":");
        boolean words =
                !hasNumber(next) && IntStream.range(0, next.width()).anyMatch(k -> Content.of(next, k) == Content.TEXT);
        boolean grouping = Set.copyOf(cells).size() < filled(next)
                && Set.copyOf(cells).size() < line.width() - (line.text(0).isEmpty() ? 1 : 0);
        return (remark && (words || next.text(0).startsWith("#") || next.text(0).endsWith(":")))
                || (words && !Content.hasFigure(next) && (grouping || next.number() > line.number() + 1));
    }

    /** A file that its true separator fails on looks like a single column under the others. */
    private void requireReadable(Grid grid, Grid.Line line) {
        if (failure != null && usualWidth(sampleOf(grid)) == 1 && line.text(0).matches("(?s).*[,;\t|].*")) {
            throw failure;
        }
    }

    private Layout layout(Grid grid, Grid.Line header) {
        requireReadable(grid, header);
        return new Layout(grid, header, columns(header), sampleOf(grid));
    }

    /** Whether the first rows hold a number, and so are more than notes. */
    boolean hasNumbers() {
        return sampleOf(likeliest()).stream().anyMatch(HeaderSearch::hasNumber);
    }

    /** The fault of a table without a header. */
    DataException noHeader() {
        if (sampleOf(likeliest()).isEmpty()) {
            return empty(likeliest());
        }
        Layout layout = byShape();
        List<String> headings = headings(layout.header).stream()
                .filter(heading -> !heading.isEmpty())
                .toList();
        Map<String, String> likely = new LinkedHashMap<>();
        schema.names()
                .forEach(name -> headings.stream()
                        .filter(heading -> Resemblance.holds(heading, name))
                        .findFirst()
                        .ifPresent(heading -> likely.put(Spelling.quoted(name), Spelling.columnOption(name, heading))));
        String option = likely.isEmpty()
                ? "Say which column gives which of " + Spelling.some(schema.names()) + " with --column NAME=HEADING."
                : "Did you mean " + String.join(" and ", likely.keySet()) + "? If so, add "
                        + String.join(" ", likely.values()) + ".";
        return layout.fault(
                0,
                "no row here is a header with the model's names; this one has " + Spelling.someQuoted(headings) + ". "
                        + option + " If the headings are the members of one random value, give the file as NAME=FILE.");
    }

    private static DataException empty(Grid grid) {
        return new DataException(grid.place(1, 0) + ": the table is empty. Give a header, and rows below it.");
    }

    private Grid likeliest() {
        List<Grid> grids = List.copyOf(samples.keySet());
        return grids.stream()
                .filter(grid -> usualWidth(sampleOf(grid)) > 1)
                .findFirst()
                .orElse(grids.get(0));
    }

    private List<Grid.Line> sampleOf(Grid grid) {
        return samples.getOrDefault(grid, List.of());
    }

    /** Titles and notes may outnumber the rows of a short table, so rows with a number count if there are any. */
    private static int usualWidth(List<Grid.Line> lines) {
        List<Grid.Line> plain =
                lines.stream().filter(line -> !line.text(0).startsWith("# ")).toList();
        List<Grid.Line> figures = plain.stream().filter(HeaderSearch::hasNumber).toList();
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (Grid.Line line : figures.size() > 1 ? figures : plain) {
            if (counts.merge(line.width(), 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
                usual = line.width();
            }
        }
        return usual;
    }

    /** Rows above the header are skipped, which must not lose the values of another table. */
    private void requireNoTableAbove(Grid grid, Grid.Line header) {
        boolean named = false;
        for (Grid.Line line : sampleOf(grid)) {
            if (line.number() >= header.number()) {
                return;
            }
            named |= names(line) > 0;
            if (named && hasNumber(line)) {
                throw grid.fault(
                        line,
                        0,
                        "there are values here, above the header in row " + header.number()
                                + ". Give each table a file or a sheet of its own.");
            }
        }
    }

    private static boolean hasNumber(Grid.Line line) {
        return IntStream.range(0, line.width()).mapToObj(line::cell).anyMatch(Numeral::isNumber);
    }

    private static long filled(Grid.Line line) {
        return IntStream.range(0, line.width())
                .filter(column -> !line.cell(column).equals(""))
                .count();
    }

    private long names(Grid.Line line) {
        if (options.columns.isEmpty() && !hasLetter(line)) {
            return 0;
        }
        // The heading that an option names may be a number, which a row of data can hold many times.
        List<TableColumn> known =
                columns(line).stream().filter(column -> column.item() != null).toList();
        return known.stream().filter(column -> !column.isChosen()).count()
                + known.stream().filter(TableColumn::isChosen).distinct().count();
    }

    private static boolean hasLetter(Grid.Line line) {
        for (Object cell : line.cells()) {
            if (cell instanceof String text && LETTER.matcher(text).find()) {
                return true;
            }
        }
        return false;
    }

    private List<TableColumn> columns(Grid.Line line) {
        return TableColumn.of(headings(line), schema, options);
    }

    /** The cells, with those joined again that an unquoted {@code flow[a,b]} was split into. */
    private static List<String> headings(Grid.Line line) {
        List<String> headings = new ArrayList<>();
        int width = line.width();
        for (int column = 0; column < width; column++) {
            StringBuilder heading = new StringBuilder(line.text(column));
            while (heading.lastIndexOf("[") > heading.lastIndexOf("]") && column + 1 < width) {
                column++;
                heading.append(String.valueOf(line.cells().get(column)).startsWith(" ") ? ", " : ",")
                        .append(line.text(column));
            }
            headings.add(heading.toString());
        }
        return headings;
    }

    private static List<Grid.Line> sample(Grid grid) {
        List<Grid.Line> sample = new ArrayList<>();
        long cells = 0;
        try (Series.Pass<Grid.Line> lines = grid.open()) {
            for (Grid.Line line = lines.next(); line != null; line = lines.next()) {
                // Excel's way of naming the separator.
                if (line.width() > 0 && (!sample.isEmpty() || !line.text(0).startsWith("sep="))) {
                    sample.add(line);
                    cells += line.width();
                }
                if (sample.size() == SAMPLE_ROWS || cells > SAMPLE_CELLS) {
                    break;
                }
            }
        }
        return sample;
    }
}
