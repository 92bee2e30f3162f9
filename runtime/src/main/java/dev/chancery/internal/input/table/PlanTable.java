package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.series.Series;
import dev.chancery.internal.input.text.InputFile;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.model.NumberCheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reads a plan from a CSV file: a saved result, or any table with a column of names, a column {@code value}, and the
 * members in {@code index1} and so on, or else in all other columns that have a heading.
 */
public final class PlanTable {
    private static final List<String> NAME_HEADS = List.of("name", "variable", "decision");
    private static final String REMEDY =
            " Save a result with --output plan.csv, or write the headings name,index1,value.";

    private static final int LATEST_HEADER = 30;

    private final Grid grid;
    private final List<Grid.Line> lines;
    private final int kind;
    private final int name;
    private final int value;
    private final List<Integer> members;
    private final int width;

    private PlanTable(Grid grid, List<String> heads, List<Grid.Line> lines) {
        this.grid = grid;
        this.lines = lines;
        width = heads.size();
        kind = heads.contains("scenario") ? heads.indexOf("kind") : -1;
        name = nameColumn(heads);
        value = heads.indexOf("value");
        List<Integer> numbered = IntStream.iterate(1, i -> heads.contains("index" + i), i -> i + 1)
                .mapToObj(i -> heads.indexOf("index" + i))
                .toList();
        members = kind >= 0 || !numbered.isEmpty()
                ? numbered
                : IntStream.range(0, width)
                        .filter(column -> column != name
                                && column != value
                                && !heads.get(column).isEmpty())
                        .boxed()
                        .toList();
    }

    /** The values, by the declared name and the text of each member. */
    public static Map<List<String>, Double> read(Path file) {
        for (Grid grid : CsvGrid.readings(InputFile.loaded(file, null))) {
            try (Series.Pass<Grid.Line> pass = grid.open()) {
                List<String> heads = findHeads(pass, grid.isCommaSeparated());
                if (!heads.isEmpty()) {
                    List<Grid.Line> lines = new ArrayList<>();
                    for (Grid.Line line = pass.next(); line != null; line = pass.next()) {
                        lines.add(line);
                    }
                    return new PlanTable(grid, heads, lines).values();
                }
            }
        }
        throw new DataException(file + ":1: no line has the headings name and value, so this is no plan." + REMEDY);
    }

    /** Passes over any title. Under the wrong separator quotes make no sense, which is a fault only for the last one tried. */
    private static List<String> findHeads(Series.Pass<Grid.Line> pass, boolean lastTry) {
        try {
            for (Grid.Line line = pass.next(); line != null && line.number() <= LATEST_HEADER; line = pass.next()) {
                List<String> heads = heads(line);
                if (nameColumn(heads) >= 0 && heads.contains("value")) {
                    return heads;
                }
            }
        } catch (DataException unreadable) {
            if (lastTry) {
                throw unreadable;
            }
        }
        return List.of();
    }

    private static List<String> heads(Grid.Line header) {
        return IntStream.range(0, header.width())
                .mapToObj(column -> Spelling.caseless(header.text(column)))
                .toList();
    }

    private static int nameColumn(List<String> heads) {
        return NAME_HEADS.stream()
                .mapToInt(heads::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private Map<List<String>, Double> values() {
        for (Grid.Line line : lines) {
            if (kind >= 0
                    && line.text(kind).equals("status")
                    && !List.of("optimal", "feasible").contains(line.text(value))) {
                throw grid.fault(
                        line,
                        value,
                        "the result's status is " + Spelling.quoted(line.text(value))
                                + ", so it holds no plan. Solve again, until there is one.");
            }
        }
        List<Grid.Line> variables = lines.stream()
                .filter(line -> line.width() > 0 && (kind < 0 || line.text(kind).equals("variable")))
                .toList();
        Map<List<String>, Double> values = new LinkedHashMap<>();
        char mark = decimalMark(variables);
        for (Grid.Line line : variables) {
            List<String> path = path(line);
            if (values.put(path, number(line, mark)) != null) {
                throw grid.fault(
                        line, name, Spelling.quoted(String.join(", ", path)) + " is given twice. Keep one line.");
            }
        }
        return values;
    }

    /** That of the first value which is a number under one mark only. Failing that, commas between cells mean points. */
    private char decimalMark(List<Grid.Line> variables) {
        for (Grid.Line line : variables) {
            boolean point = !Double.isNaN(Numeral.parse(line.text(value), '.'));
            if (point == Double.isNaN(Numeral.parse(line.text(value), ','))) {
                return point ? '.' : ',';
            }
        }
        return grid.isCommaSeparated() ? '.' : DecimalMark.UNKNOWN;
    }

    private double number(Grid.Line line, char mark) {
        String text = line.text(value);
        double number = Numeral.parse(text, mark == ',' ? ',' : '.');
        if (line.width() > width) {
            throw grid.fault(
                    line,
                    line.width() - 1,
                    "this line has more cells than the first. Put quotes around a cell that holds the separator.");
        }
        if (mark == DecimalMark.UNKNOWN && Math.abs(number - Numeral.parse(text, ',')) > 0) {
            throw grid.fault(
                    line,
                    value,
                    Spelling.quoted(text) + " is ambiguous, and no other value shows the decimal mark."
                            + " Write it without separators of thousands, or with a fourth decimal.");
        }
        if (Double.isNaN(number) || Math.abs(number) >= NumberCheck.HUGE) {
            throw grid.fault(
                    line,
                    value,
                    Spelling.quoted(text)
                            + " is no usable value. Give a number below 1e20 in size, with the same decimal mark as the others.");
        }
        return number;
    }

    /** A name may also stand whole in its cell, as the table of a solve prints it. */
    private List<String> path(Grid.Line line) {
        List<String> path = new ArrayList<>(List.of(unguarded(line.text(name))));
        members.forEach(column -> path.add(unguarded(line.text(column))));
        dropEmptyEnd(path);
        String whole = path.get(0);
        int bracket = whole.indexOf('[');
        if (whole.isEmpty()) {
            throw grid.fault(line, name, "the name is blank. Fill it in, or remove the line.");
        } else if (kind < 0 && path.size() == 1 && bracket > 0 && whole.endsWith("]")) {
            path.set(0, whole.substring(0, bracket));
            path.addAll(List.of(whole.substring(bracket + 1, whole.length() - 1).split("\\s*,\\s*", -1)));
        }
        return path;
    }

    /** A table cannot tell last members that are empty from none. */
    public static void dropEmptyEnd(List<String> path) {
        while (path.size() > 1 && path.get(path.size() - 1).isEmpty()) {
            path.remove(path.size() - 1);
        }
    }

    /** Without the apostrophe that keeps a spreadsheet from running the text. */
    private static String unguarded(String text) {
        return text.matches("(?s)'\\s*[=+\\-@].*") ? text.substring(1) : text;
    }
}
