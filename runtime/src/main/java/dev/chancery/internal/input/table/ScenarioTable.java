package dev.chancery.internal.input.table;

import dev.chancery.internal.input.series.Folding;
import dev.chancery.internal.input.series.Label;
import dev.chancery.internal.input.series.Returns;
import dev.chancery.internal.input.series.Sequence;
import dev.chancery.internal.input.series.Series;
import dev.chancery.internal.input.series.TableFeed;
import dev.chancery.internal.input.series.ValueSlice;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Key;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table of random values. Its rows are read when the model asks for them, and as often. */
final class ScenarioTable implements TableFeed {
    /** So many rows are searched for a label that repeats. */
    private static final int SEARCHED_ROWS = 100_000;

    private final Layout layout;
    private final Schema schema;
    private final TableOptions options;
    private final Ledger ledger;
    private final ScenarioColumns columns;
    private final Series<Grid.Line> rows;
    private final Function<Grid.Line, Label> labels;
    private final RowIndex index;
    private final Set<String> prices = new HashSet<>();

    ScenarioTable(Layout layout, Schema schema, Schema.@Nullable Item vector, TableOptions options, Ledger ledger) {
        this.layout = layout;
        this.schema = schema;
        this.options = options;
        this.ledger = ledger;
        columns = new ScenarioColumns(layout, schema, vector, options, ledger);
        rows = layout.rows(ledger);
        labels = columns.labels.reader(rows, options.dateOrder);
        index = new RowIndex(layout, columns.keys, rows, labels);
        if (index.numbers.isEmpty()) {
            throw layout.noRows();
        }
        for (ValueColumn column : columns.values) {
            if (column.item().role() == Schema.Role.RANDOM
                    && options.returns.contains(column.item().name())) {
                prices.add(column.item().name());
                ledger.leftovers.serve("--returns " + column.item().name());
            }
            if (column.index().folds()) {
                ledger.leftovers.serve(String.valueOf(options.fold));
            }
        }
    }

    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        Map<Schema.Item, List<Integer>> positions = columns.values.stream()
                .sorted(Comparator.comparing(column -> column.standing().compareTo(ValueColumn.Standing.MEMBER) > 0))
                .collect(Collectors.groupingBy(
                        ValueColumn::item,
                        LinkedHashMap::new,
                        Collectors.mapping(ValueColumn::position, Collectors.toList())));
        positions.forEach((item, own) ->
                entries.add(Entry.fed(item.name(), layout.grid.toString(), () -> layout.place(own.get(0)), this)));
        entries.addAll(impliedSets());
        return entries;
    }

    private List<Entry> impliedSets() {
        ImpliedSets sets = new ImpliedSets(schema);
        List<ValueColumn> members = columns.values.stream()
                .filter(column -> column.standing() == ValueColumn.Standing.MEMBER)
                .toList();
        Optional<String> doubt = members.isEmpty() ? Optional.empty() : doubtOfHeadings(members);
        for (ValueColumn column : columns.values) {
            if (column.standing() == ValueColumn.Standing.NAMED || (members.contains(column) && doubt.isEmpty())) {
                index.numbers.forEach((cells, number) -> {
                    List<List<String>> readings = column.index().readings(cells);
                    if (readings.size() == 1) {
                        sets.addIndex(
                                column.item().sets(),
                                readings.get(0),
                                () -> layout.grid.place(index.lines.get(number), column.position()));
                    }
                });
            }
        }
        doubt.ifPresent(why -> schema.parts(members.get(0).item())
                .forEach(set -> ledger.leftovers.column(
                        layout.place(0), set, name -> "the headings do not fill " + set + ", since " + why)));
        if (layout.isTyped() && !columns.keys.isEmpty()) {
            sets.sort();
        }
        List<Entry> entries = new ArrayList<>(sets.entries(
                columns.keys.isEmpty() ? layout.grid + ": the headings" : layout.origin(columns.keys),
                set -> Entry.LAST_RESORT));
        folded().map(item -> item.sets().get(item.sets().size() - 1))
                .filter(set -> schema.parts(set).size() == 1
                        && Objects.requireNonNull(schema.find(set)).role() == Schema.Role.SET)
                .ifPresent(set -> entries.addAll(numbered(set)));
        return entries;
    }

    /** Why the headings of a vector's table may be no members at all. */
    private Optional<String> doubtOfHeadings(List<ValueColumn> members) {
        List<String> headings = members.stream()
                .map(column -> layout.heading(column.position()))
                .toList();
        Schema.Item item = members.get(0).item();
        if (columns.isTransposed()) {
            return Optional.of(
                    "its members seem to run down the first column. Give each scenario a row, or list the set with --set.");
        }
        boolean counted = IntStream.range(0, headings.size())
                        .allMatch(k -> headings.get(k).equals(Integer.toString(k)))
                || IntStream.range(0, headings.size())
                        .allMatch(k -> headings.get(k).equals(Integer.toString(k + 1)));
        boolean worded = IntStream.range(0, layout.columns.size())
                .anyMatch(column -> Content.of(layout.header, column) == Content.TEXT);
        if (!counted && !worded) {
            return Optional.of("they look like a row of data. Put a header above it, or list the set with --set.");
        }
        return columns.keys.isEmpty()
                        && folded().isEmpty()
                        && !columns.labels.columns().isEmpty()
                ? repeatedLabel()
                        .map(label -> "the label " + label + " stands in several rows. If one of "
                                + layout.describe(layout.where(column -> true)) + " holds the members, add --column "
                                + schema.parts(item).get(0) + "=HEADING --column " + item.name()
                                + "=HEADING; otherwise list the set with --set.")
                : Optional.empty();
    }

    private Optional<Label> repeatedLabel() {
        Set<String> seen = new HashSet<>();
        try (Series.Pass<Label> pass = rows.map(labels).open()) {
            for (Label label = pass.next(); label != null && seen.size() < SEARCHED_ROWS; label = pass.next()) {
                if (!seen.add(label.text) && !label.mayRepeat()) {
                    return Optional.of(label);
                }
            }
        }
        return Optional.empty();
    }

    /** The set that a fold runs along, as the numbers of the rows of a usual period. */
    private List<Entry> numbered(String set) {
        ImpliedSets sets = new ImpliedSets(schema);
        Map<String, Shape> nothing = new HashMap<>();
        columns.values.forEach(column -> nothing.put(column.item().name(), new Unwanted()));
        int size =
                new Folding(unfolded(nothing, new Ledger()), Objects.requireNonNull(options.fold), ledger).usualSize();
        IntStream.rangeClosed(1, size).forEach(k -> sets.add(set, List.of(Integer.toString(k)), () -> layout.place(0)));
        return sets.entries(layout.grid + ": " + options.fold, name -> Entry.LAST_RESORT + 1);
    }

    /** Has only the labels read. */
    private record Unwanted() implements Shape {
        @Override
        public boolean has(Key key) {
            return false;
        }

        @Override
        public int lastSize() {
            return 0;
        }

        @Override
        public boolean hasDefault() {
            return false;
        }
    }

    private Optional<Schema.Item> folded() {
        return columns.values.stream()
                .filter(column -> column.index().folds())
                .map(ValueColumn::item)
                .findFirst();
    }

    @Override
    public Sequence sequence(Map<String, Shape> shapes) {
        Sequence sequence = unfolded(shapes, ledger);
        sequence = prices.isEmpty() ? sequence : Returns.of(sequence, prices);
        Optional<Schema.Item> item = folded();
        if (item.isEmpty()) {
            return sequence;
        }
        Folding folding = new Folding(sequence, Objects.requireNonNull(options.fold), ledger);
        Shape shape = shapes.get(item.get().name());
        List<String> sets = item.get().sets();
        return folding.along(sets.get(sets.size() - 1), shape == null ? folding.usualSize() : shape.lastSize());
    }

    private Sequence unfolded(Map<String, Shape> shapes, Ledger notes) {
        Slots slots = new Slots(layout, columns, index, shapes);
        boolean labelled = !slots.labelsAreValues && !columns.labels.columns().isEmpty();
        if (labelled && columns.labels.basis() == LabelColumns.Basis.GUESSED) {
            int column = columns.labels.columns().get(0);
            notes.note(layout.grid + ": " + layout.describe(List.of(column)) + " is taken for the scenarios' labels.");
            notes.leftovers.column(layout.place(column), layout.heading(column));
        }
        slots.unread.stream()
                .filter(column -> column.standing() == ValueColumn.Standing.DOUBTFUL)
                .forEach(column ->
                        notes.leftovers.column(layout.place(column.position()), layout.heading(column.position())));
        Gathering.Plan plan = new Gathering.Plan(layout, columns, index, slots, labelled ? labels : line -> Label.NONE);
        Series<ValueSlice> slices = withBlankRows().through(() -> new Gathering(plan, options, ledger));
        if (!index.isGrouped()) {
            List<ValueSlice> held = new ArrayList<>();
            slices.forEach(held::add);
            slices = Series.of(held);
        }
        Set<Sequence.Trait> traits = EnumSet.noneOf(Sequence.Trait.class);
        if (labelled && options.joinsByLabel() && columns.labels.basis() != LabelColumns.Basis.COUNTER) {
            traits.add(Sequence.Trait.LABELLED);
        }
        if (layout.isTyped()) {
            traits.add(Sequence.Trait.UNORDERED);
        }
        if (options.skipsIncomplete) {
            traits.add(Sequence.Trait.SKIPPING);
        }
        return new Sequence(layout.grid.toString(), slots.parts, slots.width(), slices, traits);
    }

    /** In one column, a blank cell looks like an empty row. Where rows depend on their neighbours, it must be a gap. */
    private Series<Grid.Line> withBlankRows() {
        boolean dense = !layout.sample.isEmpty() && layout.sample.get(0).number() == layout.header.number() + 1;
        if (layout.columns.size() > 1 || !dense || (prices.isEmpty() && folded().isEmpty())) {
            return rows;
        }
        return rows.through(() -> {
            long[] last = {layout.header.number()};
            return (line, out) -> {
                while (++last[0] < line.number()) {
                    out.accept(new Grid.Line(last[0], List.of()));
                }
                out.accept(line);
            };
        });
    }
}
