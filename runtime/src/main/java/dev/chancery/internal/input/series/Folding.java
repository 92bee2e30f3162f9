package dev.chancery.internal.input.series;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Spelling;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Makes one scenario of the rows of each period. No value is made up, so a period with too few or too many is a gap. */
public final class Folding {
    private final Sequence rows;
    private final Fold fold;
    private final Ledger ledger;
    private final Series<List<ValueSlice>> periods;

    public Folding(Sequence rows, Fold fold, Ledger ledger) {
        this.rows = rows;
        this.fold = fold;
        this.ledger = ledger;
        periods = Periods.of(rows, fold);
    }

    /** The number of rows that most periods have. */
    public int usualSize() {
        return usualSize(0);
    }

    /** Of sizes that are equally common, the wanted one wins, and then the greatest. */
    private int usualSize(int wanted) {
        if (fold.unit() == null) {
            return fold.rows();
        }
        Map<Integer, Integer> counts = new HashMap<>();
        periods.forEach(
                period -> counts.merge((wanted == 0 ? period : trimmed(period, wanted)).size(), 1, Integer::sum));
        return counts.keySet().stream()
                .max(Comparator.<Integer, Integer>comparing(counts::get)
                        .thenComparing(size -> size == wanted)
                        .thenComparing(Comparator.naturalOrder()))
                .orElse(wanted);
    }

    /** The scenarios, for values whose last set has this name and size. */
    public Sequence along(String set, int size) {
        int usual = usualSize(size);
        // A month of 31 days may be rare in a short table, but fewer rows than usual are never a complete period.
        if (usual > size || (usual < size && fold.unit() != ChronoUnit.MONTHS && fold.unit() != ChronoUnit.YEARS)) {
            throw new DataException(rows.table() + ": with " + fold + ", a scenario has " + Spelling.count(usual, "row")
                    + " here, but " + set + " has " + Spelling.count(size, "member") + ". Change the fold or the set.");
        }
        List<ValuePart> parts = new ArrayList<>();
        int width = 0;
        for (ValuePart part : rows.parts()) {
            parts.add(part.folded(size).movedTo(width));
            width += parts.get(parts.size() - 1).width();
        }
        int total = width;
        Series<ValueSlice> scenarios = periods.map(period -> scenario(trimmed(period, size), size, total));
        return new Sequence(rows.table(), parts, width, scenarios, rows.traits()).with(Sequence.Trait.FOLDED);
    }

    private List<ValueSlice> trimmed(List<ValueSlice> period, int size) {
        Optional<Fold.Surplus> surplus = fold.unit() == null
                ? Optional.empty()
                : fold.surplus(period.stream().map(rows::moment).toList(), size);
        List<ValueSlice> kept = surplus.map(beyond -> period.stream()
                        .filter(slice -> !beyond.holds().test(rows.moment(slice)))
                        .toList())
                .orElse(period);
        if (kept.size() < period.size()) {
            ledger.note(rows.table() + ": " + surplus.orElseThrow().what() + " are passed over.");
        }
        return kept.isEmpty() ? period : kept;
    }

    private ValueSlice scenario(List<ValueSlice> period, int size, int width) {
        ValueSlice first = period.get(0);
        Label label = fold.unit() == null ? first.label() : fold.label(rows.moment(first));
        ValueSlice scenario = ValueSlice.empty(label, width);
        Optional<String> flaw = flaw(period, size);
        if (flaw.isPresent()) {
            String which = label.text.isEmpty() ? "the run that starts here" : "the " + fold.noun() + " of " + label;
            return scenario.withGap(Gap.of(() -> rows.place(first) + ": " + which + " has " + flaw.get()));
        }
        Gap gap = null;
        for (ValueSlice row : period) {
            gap = Gap.either(gap, row.gap());
        }
        int to = 0;
        for (ValuePart part : rows.parts()) {
            for (int k = part.offset(); k < part.offset() + part.width() && gap == null; k++) {
                for (ValueSlice row : part.folds() ? period : List.of(constant(part, period, k))) {
                    scenario.values()[to] = row.values()[k];
                    scenario.places()[to++] = row.places()[k];
                }
            }
        }
        return scenario.withGap(gap);
    }

    private Optional<String> flaw(List<ValueSlice> period, int size) {
        if (period.size() != size) {
            boolean clockChange = period.stream().anyMatch(row -> row.label().mayRepeat())
                    && Math.abs(period.size() - size) <= Math.max(1, size / 24);
            return Optional.of(Spelling.count(period.size(), "row") + " in place of " + size
                    + (clockChange ? ", as when the clocks change. Give the times in UTC" : ". Complete it"));
        }
        if (period.get(0).label().moment() == null) {
            return Optional.empty();
        }
        // A date without a time rightly stands in each of its day's rows; but then every date repeats as often.
        // Over a year, the hour that comes twice makes up for the one that is skipped.
        Map<Moment, Long> repeats = period.stream()
                .filter(row -> fold.unit() != ChronoUnit.YEARS || !row.label().mayRepeat())
                .collect(Collectors.groupingBy(rows::moment, LinkedHashMap::new, Collectors.counting()));
        return repeats.values().stream().distinct().count() <= 1
                ? Optional.empty()
                : Optional.of("the time "
                        + Collections.max(repeats.entrySet(), Map.Entry.comparingByValue())
                                .getKey()
                                .clock() + " more often than others. Correct it");
    }

    /** The first row, for a value that the fold gives no index, and which all the rows must agree on. */
    private static ValueSlice constant(ValuePart part, List<ValueSlice> period, int k) {
        for (ValueSlice row : period) {
            if (Double.compare(row.values()[k], period.get(0).values()[k]) != 0) {
                throw new DataException(part.places()
                                .apply(Math.max(row.places()[k], period.get(0).places()[k])) + ": " + part.name()
                        + " changes within one scenario, but has no set to be folded along. Give it one in the model,"
                        + " or give it a table with one row for each scenario.");
            }
        }
        return period.get(0);
    }
}
