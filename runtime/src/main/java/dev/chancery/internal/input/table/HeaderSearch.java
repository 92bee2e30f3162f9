package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a table's separator and its header, which may stand below titles and notes. */
final class HeaderSearch {
    private static final int SAMPLE_ROWS = 50;

    private final Schema schema;
    private final Map<Grid, List<Grid.Line>> samples = new LinkedHashMap<>();

    /** Takes the ways of reading one file, the likeliest first. */
    HeaderSearch(List<Grid> readings, Schema schema) {
        this.schema = schema;
        DataException failure = null;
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
        Layout best = null;
        long most = 0;
        for (Map.Entry<Grid, List<Grid.Line>> sample : samples.entrySet()) {
            for (Grid.Line line : sample.getValue()) {
                List<TableColumn> columns = columns(line);
                long known =
                        columns.stream().filter(each -> each.item() != null).count();
                if (known > most || (known == most && best != null && isWider(sample.getKey(), columns, best))) {
                    most = known;
                    best = new Layout(sample.getKey(), line, columns);
                }
            }
        }
        if (best != null) {
            requireNoTableAbove(best);
        }
        return Optional.ofNullable(best);
    }

    /** {@code flow[a,b],flow[b,c]} is one known name under any separator; and a title may be just a name. */
    private static boolean isWider(Grid grid, List<TableColumn> columns, Layout best) {
        return best.columns().size() == 1 && columns.size() > 1 && !grid.equals(best.grid());
    }

    /** For a header of members: the first row that is as wide as most rows are. */
    Layout byShape(Schema.Item vector) {
        Grid grid = likeliest();
        List<Grid.Line> lines = sampleOf(grid);
        int width = usualWidth(lines);
        Grid.Line header =
                lines.stream().filter(line -> line.width() >= width).findFirst().orElseThrow(() -> empty(grid));
        List<TableColumn> columns = new ArrayList<>();
        for (String heading : headings(header)) {
            TableColumn named = TableColumn.of(heading, schema);
            boolean weighs = named.item() != null && named.declared().role() == Schema.Role.WEIGHT;
            if (weighs || !named.index().isEmpty() || (vector.sets().isEmpty() && vector.equals(named.item()))) {
                columns.add(named);
            } else if (heading.isEmpty() || Tables.isLabel(heading)) {
                columns.add(TableColumn.label(heading));
            } else if (!vector.sets().isEmpty()) {
                columns.add(TableColumn.indexed(
                        heading, vector, heading, schema, width > 1 && (columns.isEmpty() || Tables.isDate(heading))));
            } else if (Numeral.isNumber(heading)) {
                throw grid.fault(
                        header, columns.size(), "the table has no header. Put " + vector.name() + " above it.");
            } else {
                boolean labels = width > 1 && (columns.isEmpty() || Tables.isDate(heading));
                columns.add(labels ? TableColumn.label(heading) : new TableColumn(heading, vector, List.of()));
            }
        }
        return new Layout(grid, header, columns);
    }

    /** Whether the first rows hold a number, and so are more than notes. */
    boolean hasNumbers() {
        return sampleOf(likeliest()).stream().anyMatch(HeaderSearch::hasNumber);
    }

    /** The fault of a table without a header. */
    DataException noHeader() {
        Grid grid = likeliest();
        List<Grid.Line> lines = sampleOf(grid);
        if (lines.isEmpty()) {
            return empty(grid);
        }
        String hint = headings(lines.get(0)).stream()
                .flatMap(heading -> Spelling.suggestion(heading, schema.names()).stream())
                .findFirst()
                .orElse("Head the columns with " + Spelling.some(schema.names()) + ".");
        return grid.fault(
                lines.get(0),
                0,
                "no row here is a header with the model's names. " + hint
                        + " If the headings are the members of one random value, give the file as NAME=FILE.");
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

    private static int usualWidth(List<Grid.Line> lines) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (Grid.Line line : lines) {
            if (counts.merge(line.width(), 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
                usual = line.width();
            }
        }
        return usual;
    }

    /** Rows above the header are skipped, which must not lose the values of another table. */
    private void requireNoTableAbove(Layout layout) {
        boolean named = false;
        for (Grid.Line line : sampleOf(layout.grid())) {
            named |= columns(line).stream().anyMatch(column -> column.item() != null);
            if (line.number() < layout.header().number() && named && hasNumber(line)) {
                throw layout.grid()
                        .fault(
                                line,
                                0,
                                "there are values here, above the header in row "
                                        + layout.header().number() + ". Give each table a file or a sheet of its own.");
            }
        }
    }

    private static boolean hasNumber(Grid.Line line) {
        return IntStream.range(0, line.width()).mapToObj(line::cell).anyMatch(Numeral::isNumber);
    }

    private List<TableColumn> columns(Grid.Line line) {
        return headings(line).stream()
                .map(heading -> TableColumn.of(heading, schema))
                .toList();
    }

    /** The cells, with those joined again that an unquoted {@code flow[a,b]} was split into. */
    private static List<String> headings(Grid.Line line) {
        List<String> headings = new ArrayList<>();
        int width = line.width();
        for (int column = 0; column < width; column++) {
            StringBuilder heading = new StringBuilder(line.text(column));
            while (heading.lastIndexOf("[") > heading.lastIndexOf("]") && column + 1 < width) {
                heading.append(',').append(line.text(++column));
            }
            headings.add(heading.toString());
        }
        return headings;
    }

    private static List<Grid.Line> sample(Grid grid) {
        List<Grid.Line> sample = new ArrayList<>();
        try (Grid.Lines lines = grid.open()) {
            for (Grid.Line line = lines.nextFilled(); line != null; line = lines.nextFilled()) {
                // Excel's way of naming the separator.
                if (!sample.isEmpty() || !line.text(0).startsWith("sep=")) {
                    sample.add(line);
                }
                if (sample.size() == SAMPLE_ROWS) {
                    break;
                }
            }
        }
        return sample;
    }
}
