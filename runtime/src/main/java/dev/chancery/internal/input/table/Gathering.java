package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.series.Gap;
import dev.chancery.internal.input.series.Label;
import dev.chancery.internal.input.series.Place;
import dev.chancery.internal.input.series.Room;
import dev.chancery.internal.input.series.Series;
import dev.chancery.internal.input.series.ValueSlice;
import dev.chancery.internal.input.text.Infinity;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Resemblance;
import dev.chancery.internal.input.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass that makes scenarios of a table's rows: one of each row, or in a long table one of all that share a label. */
final class Gathering implements Series.Step<Grid.Line, ValueSlice> {

    /** What all passes over a table have in common. */
    record Plan(
            Layout layout, ScenarioColumns columns, RowIndex index, Slots slots, Function<Grid.Line, Label> labels) {}

    /** A scenario that may get more rows. */
    private static final class Draft {
        final ValueSlice slice;
        final long line;

        @Nullable
        Gap gap;

        Draft(ValueSlice slice, Grid.Line line) {
            this.slice = slice;
            this.line = line.number();
        }
    }

    private final Plan plan;
    private final Layout layout;
    private final List<ValueColumn> values;
    private final Ledger ledger;
    private final DecimalMark numbers;
    private final Totals totals;
    private final double[] row;
    private final Room room;

    /** The open scenarios; a label has two where the clocks go back. */
    private final Map<Label.Mark, List<Draft>> open = new LinkedHashMap<>();

    private final Map<String, List<Draft>> openByText = new HashMap<>();

    Gathering(Plan plan, TableOptions options, Ledger ledger) {
        this.plan = plan;
        this.ledger = ledger;
        layout = plan.layout();
        values = plan.columns().values;
        numbers = new DecimalMark(
                layout,
                options.decimalMark,
                values.stream()
                        .filter(column -> column.standing() == ValueColumn.Standing.NAMED
                                || column.standing() == ValueColumn.Standing.MEMBER)
                        .map(ValueColumn::position)
                        .toList());
        List<Integer> labels = plan.columns().labels.columns();
        boolean worded = labels.isEmpty() && layout.content(layout.firstColumn()) == Content.TEXT;
        totals = Totals.ofScenarios(
                layout, worded ? List.of(layout.firstColumn()) : plan.slots().labelsAreValues ? List.of() : labels);
        row = new double[values.size()];
        room = new Room(layout.grid.toString());
    }

    @Override
    public void accept(Grid.Line line, Consumer<ValueSlice> out) {
        Label label = plan.labels().apply(line);
        if (plan.columns().keys.isEmpty()) {
            Draft draft = new Draft(ValueSlice.empty(label, plan.slots().width()), line);
            write(line, 0, draft);
            out.accept(draft.gap == null ? draft.slice : draft.slice.withGap(draft.gap));
            return;
        }
        if (label.text.isEmpty()) {
            layout.keys(line, plan.columns().labels.columns());
        }
        Integer number = plan.index().numbers.get(layout.keys(line, plan.columns().keys));
        if (number == null) {
            throw new DataException(layout.grid + ": the file changed while it was read. Run the command again.");
        }
        write(line, number, draft(label, line, plan.slots().slots[number], out));
    }

    /** The scenario that a long table's row belongs to. In a table whose rows are grouped, a new one ends the last. */
    private Draft draft(Label label, Grid.Line line, int[] slots, Consumer<ValueSlice> out) {
        List<Draft> alike = openByText.get(label.text);
        if (alike == null) {
            // A database tells labels apart by their text.
            Label.Mark mark = layout.isTyped()
                    ? new Label.Mark(0, 0, label.text)
                    : label.mark(plan.index().scale());
            if (plan.index().isGrouped() && !open.containsKey(mark)) {
                flush(out);
            }
            alike = open.computeIfAbsent(mark, first -> new ArrayList<>(1));
            openByText.put(label.text, alike);
        }
        for (Draft draft : alike) {
            long earlier = placeOfDouble(draft, slots);
            if (earlier == 0) {
                return draft;
            }
            if (alike.indexOf(draft) > 0 || layout.isTyped() || !label.mayRepeat()) {
                throw layout.grid.fault(
                        line,
                        Place.column(earlier),
                        "this is a second row for " + label + " and "
                                + Spelling.someQuoted(layout.keys(line, plan.columns().keys)) + ", after "
                                + layout.grid.row(Place.row(earlier))
                                + ". Keep one; or, if a further column tells them apart, name each label's column with --column scenario=HEADING"
                                + " or each set's with --column SET=HEADING.");
            }
        }
        Draft draft = new Draft(ValueSlice.empty(label, plan.slots().width()), line);
        room.hold(plan.index().isGrouped() ? 0 : 2 * draft.slice.bytes());
        alike.add(draft);
        return draft;
    }

    /** The place of a value that the scenario has already from a row with the same keys, or 0. */
    private long placeOfDouble(Draft draft, int[] slots) {
        for (int c = 0; c < slots.length; c++) {
            if (slots[c] != Slots.NONE
                    && draft.slice.places()[slots[c]] != 0
                    && values.get(c).index().takesAllKeys()) {
                return draft.slice.places()[slots[c]];
            }
        }
        return 0;
    }

    private void write(Grid.Line line, int keys, Draft draft) {
        int[] slots = plan.slots().slots[keys];
        for (int c = 0; c < slots.length; c++) {
            row[c] = slots[c] == Slots.NONE
                    ? Double.NaN
                    : numbers.read(line, values.get(c).position());
        }
        totals.add(line, keys, row);
        for (int c = 0; c < slots.length; c++) {
            if (slots[c] == Slots.NONE) {
                continue;
            }
            ValueColumn column = values.get(c);
            double value = Double.isNaN(row[c]) ? otherwise(line, column, draft) : row[c];
            long earlier = draft.slice.places()[slots[c]];
            if (earlier != 0
                    && draft.gap == null
                    && Double.compare(value, draft.slice.values()[slots[c]]) != 0) {
                throw layout.grid.fault(
                        line,
                        column.position(),
                        column.item().name() + " differs here from " + layout.grid.row(Place.row(earlier))
                                + " of the same scenario. Give it the same value in both, or the index that tells them apart.");
            }
            draft.slice.values()[slots[c]] = value;
            draft.slice.places()[slots[c]] = Place.of(line.number(), column.position());
        }
    }

    /** What a cell without a plain number stands for. Labels are refused only once they prove to be a member's values. */
    private double otherwise(Grid.Line line, ValueColumn column, Draft draft) {
        int position = column.position();
        String text = line.text(position);
        double infinity = Infinity.parse(text);
        if (!Double.isNaN(infinity)
                || (column.standing() == ValueColumn.Standing.LABELS && !plan.slots().labelsAreValues)) {
            return infinity;
        }
        if (!Content.isGap(text)) {
            throw layout.grid.fault(
                    line,
                    position,
                    numbers.doubt(text)
                            .orElse(
                                    column.item().name()
                                            + Content.disguise(text)
                                                    .orElse(
                                                            " is " + Spelling.quoted(text)
                                                                    + ", but must be a number. Write it without words or units, as in 1234.5.")));
        }
        if (draft.gap == null) {
            String place = layout.grid.place(line.number(), position);
            draft.gap = Gap.of(() -> place + ": "
                    + (text.isEmpty()
                            ? layout.blank(position) + " A blank"
                            : "the cell for " + Spelling.quoted(layout.heading(position)) + " is "
                                    + Spelling.quoted(text) + ". A gap")
                    + " is never read as 0. Fill it in");
        }
        return Double.NaN;
    }

    private void flush(Consumer<ValueSlice> out) {
        open.values()
                .forEach(alike -> alike.forEach(
                        draft -> out.accept(draft.slice.withGap(draft.gap).withGap(absence(draft)))));
        open.clear();
        openByText.clear();
    }

    private @Nullable Gap absence(Draft draft) {
        for (int slot = 0; slot < plan.slots().width(); slot++) {
            String name = plan.slots().required.get(slot);
            if (name != null && draft.slice.places()[slot] == 0) {
                String place = layout.grid.place(draft.line, 0);
                return Gap.of(() -> place + ": the scenario " + draft.slice.label() + " has no row for " + name
                        + lookalike(draft, name) + ". Add one, declare a default in the model");
            }
        }
        return null;
    }

    /** A member that is misspelt in one row becomes a member of its own, and its row seems to be missing. */
    private String lookalike(Draft draft, String missing) {
        UnaryOperator<String> index = name -> name.substring(name.indexOf('[') + 1);
        return IntStream.range(0, plan.slots().width())
                .filter(slot -> draft.slice.places()[slot] != 0)
                .mapToObj(plan.slots().required::get)
                .filter(name -> name != null && Resemblance.holds(index.apply(name), index.apply(missing)))
                .findFirst()
                .map(name -> " (it has one for " + Spelling.quoted(name) + ")")
                .orElse("");
    }

    @Override
    public void finish(Consumer<ValueSlice> out) {
        totals.finish(ledger);
        flush(out);
    }
}
