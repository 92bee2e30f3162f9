package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.series.Label;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Resemblance;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.input.text.TotalWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what each column of a table of scenarios is for: labels, keys, values, or nothing. */
final class ScenarioColumns {
    final List<Integer> keys = new ArrayList<>();
    final List<ValueColumn> values = new ArrayList<>();
    final LabelColumns labels;

    private final Layout layout;
    private final Schema schema;
    private final Ledger ledger;
    private final List<Integer> named = new ArrayList<>();
    private final List<Integer> free = new ArrayList<>();
    private final boolean folds;

    /** Whether the members of a set run down the first column, with no labels beside them. */
    private boolean transposed;

    /** The vector is the random value that the user says the table holds, if any. */
    ScenarioColumns(Layout layout, Schema schema, Schema.@Nullable Item vector, TableOptions options, Ledger ledger) {
        this.layout = layout;
        this.schema = schema;
        this.ledger = ledger;
        layout.where(column -> true).forEach(position -> sort(position, vector));
        boolean unnamed = vector != null
                && named.stream()
                        .noneMatch(position -> isOf(position, vector)
                                && (layout.columns.get(position).isChosen()
                                        || layout.columns.get(position).index() == null));
        labels = findLabels(unnamed ? vector : null, options);
        List<Label> sample = layout.sample.stream()
                .map(labels.reader(layout.rows(ledger), options.dateOrder))
                .collect(Collectors.toMap(label -> label.text, label -> label, (one, other) -> one, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        folds = options.fold != null
                && (options.fold.couldJoin(sample) || (keys.isEmpty() && sample.size() < layout.sample.size()));
        named.forEach(this::addNamed);
        if (unnamed && vector != null) {
            addUnnamed(vector, options);
        }
        requireKeysUsed();
        List<Integer> unused = new ArrayList<>(free);
        unused.removeAll(labels.columns());
        values.forEach(value -> unused.remove((Integer) value.position()));
        layout.passOver(unused, ledger);
    }

    boolean isTransposed() {
        return transposed;
    }

    private void sort(int position, Schema.@Nullable Item vector) {
        TableColumn column = layout.columns.get(position);
        Schema.Item item = column.item();
        if (item == null) {
            free.add(position);
        } else if (item.isSet()) {
            boolean indexes = vector == null
                    || vector.sets().contains(item.name())
                    || schema.parts(vector).contains(item.name());
            (indexes ? keys : free).add(position);
        } else if (item.isPerScenario()) {
            // In a vector's table, another name is a member that happens to be spelt so; its own may head the labels.
            boolean meant = vector == null
                    || item.role() == Schema.Role.WEIGHT
                    || column.index() != null
                    || column.isChosen()
                    || (item.equals(vector) && (item.sets().isEmpty() || layout.content(position) == Content.NUMBER));
            (meant ? named : free).add(position);
        } else {
            free.add(position);
            if (vector == null) {
                ledger.leftovers.column(
                        layout.place(position),
                        column.heading(),
                        name -> Spelling.quoted(column.heading())
                                + " is not random, but each row of this table belongs to a scenario. Give " + name
                                + " a table of its own.");
            }
        }
    }

    private boolean isOf(int position, Schema.Item item) {
        return item.equals(layout.columns.get(position).item());
    }

    /** A vector whose column has no name needs one of the free columns, so the last with numbers is kept back for it. */
    private LabelColumns findLabels(Schema.@Nullable Item vector, TableOptions options) {
        if (layout.grid instanceof TypedGrid typed) {
            return typed.columns().labels().isEmpty()
                    ? LabelColumns.NONE
                    : LabelColumns.of(List.of(0), LabelColumns.Basis.EVIDENT);
        }
        List<Integer> candidates = new ArrayList<>(free);
        boolean members = false;
        if (vector != null) {
            IndexPattern index = pattern(vector);
            if (options.fold != null && index.canFold()) {
                index.fold();
            }
            members = index.open() > 0;
            if (!members && !free.isEmpty()) {
                candidates.remove(numeric(free).isEmpty() ? Collections.max(free) : Collections.max(numeric(free)));
            }
        }
        LabelSearch search = new LabelSearch(layout, candidates, keys, options.fold);
        Optional<LabelColumns> evident = search.evident(members);
        if (evident.isEmpty()
                && vector != null
                && keys.equals(List.of(layout.firstColumn()))
                && free.stream().allMatch(position -> layout.content(position) == Content.NUMBER)) {
            transposed = true;
            free.add(0, keys.remove(0));
            return LabelColumns.of(List.of(free.get(0)), LabelColumns.Basis.EVIDENT);
        }
        LabelColumns found = evident.orElseGet(
                () -> search.guessed(named.isEmpty() ? layout.columns.size() : Collections.min(named)));
        if (found.columns().isEmpty() && !keys.isEmpty()) {
            requireKeysUsed(named.stream()
                    .map(position -> pattern(layout.columns.get(position).declared())));
            throw layout.fault(
                    keys.get(0),
                    "no column says which scenario each row belongs to. Add one of dates or labels,"
                            + " or name it with --column scenario=HEADING.");
        }
        return found;
    }

    private List<Integer> numeric(List<Integer> columns) {
        return columns.stream()
                .filter(position -> layout.content(position) == Content.NUMBER)
                .toList();
    }

    private IndexPattern pattern(Schema.Item item) {
        return new IndexPattern(
                schema,
                item.sets(),
                keys.stream()
                        .map(key -> layout.columns.get(key).declared().name())
                        .toList());
    }

    private void addNamed(int position) {
        TableColumn column = layout.columns.get(position);
        Schema.Item item = column.declared();
        IndexPattern index = pattern(item);
        if (!index.complete(column.index())) {
            if (folds && index.canFold()) {
                index.fold();
            }
            if (!index.complete(column.index())) {
                throw misfit(position, item);
            }
        }
        for (ValueColumn other : values) {
            if (other.item().equals(item) && (index.open() == 0 || other.index().folds() != index.folds())) {
                throw layout.fault(
                        position,
                        item.name() + " is given twice, in two columns. Keep one, or choose it with --column "
                                + item.name() + "=HEADING.");
            }
        }
        values.add(new ValueColumn(position, item, index, ValueColumn.Standing.NAMED));
    }

    private void addUnnamed(Schema.Item vector, TableOptions options) {
        LabelSearch search = new LabelSearch(layout, free, keys, options.fold);
        Supplier<IndexPattern> patterns = () -> {
            IndexPattern index = pattern(vector);
            if (folds
                    && index.canFold()
                    && values.stream()
                            .noneMatch(value -> value.item().equals(vector)
                                    && !value.index().folds())) {
                index.fold();
            }
            return index;
        };
        IndexPattern sole = patterns.get();
        if (sole.complete(null)) {
            values.add(new ValueColumn(soleColumn(vector, search), vector, sole, ValueColumn.Standing.NAMED));
            return;
        }
        for (int position : free) {
            IndexPattern index = patterns.get();
            String heading = layout.heading(position);
            if (!heading.isEmpty()
                    && !heading.equalsIgnoreCase(TableOptions.LABELS)
                    && !layout.columns.get(position).isChosen()
                    && index.complete(heading)) {
                values.add(new ValueColumn(position, vector, index, standing(position, search)));
            }
        }
        if (values.stream().noneMatch(value -> value.item().equals(vector))) {
            throw layout.fault(
                    0,
                    "no column here gives " + vector.name() + ". Head a column with each of its members, or name the"
                            + " columns with --column " + vector.name() + "=HEADING and --column SET=HEADING.");
        }
    }

    private ValueColumn.Standing standing(int position, LabelSearch search) {
        String heading = layout.heading(position);
        if (labels.columns().contains(position)) {
            return ValueColumn.Standing.LABELS;
        }
        if (layout.content(position) == Content.TEXT || layout.content(position) == Content.DATE) {
            return ValueColumn.Standing.TEXT;
        }
        boolean weighs = schema.items().stream()
                .anyMatch(item -> item.role() == Schema.Role.WEIGHT && Resemblance.holds(heading, item.name()));
        return weighs || TotalWords.isTotal(heading) || search.isLabelLike(position) || search.holdsYears(position)
                ? ValueColumn.Standing.DOUBTFUL
                : ValueColumn.Standing.MEMBER;
    }

    /** The one column of numbers that does not label the rows. */
    private int soleColumn(Schema.Item vector, LabelSearch search) {
        List<Integer> rest = free.stream()
                .filter(position -> !labels.columns().contains(position))
                .toList();
        for (int position : free) {
            if (Numeral.isNumber(layout.heading(position))) {
                throw layout.fault(position, "the table has no header. Put " + vector.name() + " above it.");
            }
        }
        List<Integer> candidates = numeric(rest).isEmpty() ? rest : numeric(rest);
        boolean swapped = candidates.size() == 1
                && labels.basis() == LabelColumns.Basis.GUESSED
                && !numeric(labels.columns()).isEmpty()
                && (search.isLabelLike(candidates.get(0)) || search.holdsYears(candidates.get(0)));
        if (candidates.size() != 1 || swapped) {
            List<Integer> listed = swapped || candidates.isEmpty() ? free : candidates;
            throw layout.fault(
                    0,
                    "it is not clear which of " + layout.describe(listed) + " gives " + vector.name()
                            + ". Choose it with --column " + vector.name() + "=HEADING.");
        }
        return candidates.get(0);
    }

    private void requireKeysUsed() {
        requireKeysUsed(values.stream().map(ValueColumn::index));
    }

    private void requireKeysUsed(Stream<IndexPattern> indices) {
        Set<Integer> used = indices.flatMap(index -> index.keys().stream()).collect(Collectors.toSet());
        for (int k = 0; k < keys.size() && !named.isEmpty(); k++) {
            if (!used.contains(k)) {
                String set = layout.columns.get(keys.get(k)).declared().name();
                throw layout.fault(
                        keys.get(k),
                        Spelling.quoted(layout.heading(keys.get(k))) + " is not random, and indexes no random value"
                                + " of this table. Give the set a table of its own, or add --column " + set
                                + "= to have the column passed over.");
            }
        }
    }

    private DataException misfit(int position, Schema.Item item) {
        String start = Spelling.quoted(layout.heading(position)) + " does not fit the declaration. Head the column "
                + item.name();
        if (item.sets().isEmpty()) {
            return layout.fault(position, start + ".");
        }
        List<String> keyed = keys.stream()
                .map(key -> layout.columns.get(key).declared().name())
                .toList();
        String set = schema.parts(item).stream()
                .filter(part -> !keyed.contains(part))
                .findFirst()
                .orElse("SET");
        List<Integer> others = free.stream()
                .filter(other -> !labels.columns().contains(other)
                        && !layout.heading(other).isEmpty())
                .toList();
        return layout.fault(
                position,
                start + item.sets() + ", with a member in place of each set. If a column holds the members"
                        + (others.isEmpty()
                                ? ""
                                : " (" + layout.describe(others) + (others.size() == 1 ? " is" : " are") + " not used)")
                        + ", add --column " + set + "=HEADING. If "
                        + item.sets().get(item.sets().size() - 1)
                        + " runs down the rows, add --fold day, week, month, year or a number of rows.");
    }
}
