package dev.chancery.internal.input.series;

import dev.chancery.data.DataException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The scenarios of a table, or of several that have been joined.
 *
 * @param table what messages call it
 * @param width the number of values in each slice
 */
public record Sequence(String table, List<ValuePart> parts, int width, Series<ValueSlice> slices, Set<Trait> traits) {
    /** What may be so of a sequence. */
    public enum Trait {
        /** Its labels may be matched with those of another. */
        LABELLED,
        /** Its incomplete scenarios are to be left out. */
        SKIPPING,
        /** Its scenarios have no positions, as the rows of a database have none. */
        UNORDERED,
        /** Its first scenario is left out. */
        RETURNS,
        FOLDED
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    Sequence with(Series<ValueSlice> others) {
        return new Sequence(table, parts, width, others, traits);
    }

    Sequence with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new Sequence(table, parts, width, slices, more);
    }

    /** With the parts of these names alone. The other values still decide which scenarios are complete. */
    public Sequence only(Set<String> names) {
        return new Sequence(
                table,
                parts.stream().filter(part -> names.contains(part.name())).toList(),
                width,
                slices,
                traits);
    }

    /** With each gap a fault, unless gaps are to be skipped. */
    Sequence checked() {
        return is(Trait.SKIPPING)
                ? this
                : with(slices.map(slice -> {
                    if (slice.has(Gap.Kind.LACKING)) {
                        Gap gap = Objects.requireNonNull(slice.gap());
                        throw is(Trait.UNORDERED)
                                ? new DataException(gap.cause().get() + ", or filter such scenarios out of the table.")
                                : gap.fault();
                    }
                    return slice;
                }));
    }

    Sequence relabelled(UnaryOperator<Label> change) {
        return with(slices.map(
                slice -> new ValueSlice(change.apply(slice.label()), slice.values(), slice.places(), slice.gap())));
    }

    /** Whether each slice has a sure date, and no two lie in the same period. */
    boolean hasOneIn(Fold period) {
        Set<LocalDate> starts = new HashSet<>();
        try (Series.Pass<ValueSlice> pass = slices.open()) {
            for (ValueSlice slice = pass.next(); slice != null; slice = pass.next()) {
                Moment moment = slice.label().moment();
                if (moment == null || slice.label().isGuessed() || !starts.add(period.start(moment))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** All the slices, in memory. */
    List<ValueSlice> held() {
        Room room = new Room(table);
        List<ValueSlice> all = new ArrayList<>();
        slices.forEach(slice -> {
            room.hold(slice.bytes());
            all.add(slice);
        });
        return all;
    }

    /** Refuses to be matched by position with something else, if it has no positions. */
    void requireOrder(String other) {
        if (is(Trait.UNORDERED)) {
            throw new DataException(table + ": its rows have no order, and share no labels with the scenarios of "
                    + other + ". Join both into one table.");
        }
    }

    Label firstLabel() {
        return slices.first().map(ValueSlice::label).orElse(Label.NONE);
    }

    boolean isDated() {
        return firstLabel().moment() != null;
    }

    /** Where a slice of a single table stands. */
    String place(ValueSlice slice) {
        return Arrays.stream(slice.places())
                .filter(place -> place != 0)
                .mapToObj(parts.get(0).places())
                .findFirst()
                .orElse(table);
    }

    /** The date of a slice, which must have one. */
    Moment moment(ValueSlice slice) {
        Moment moment = slice.label().moment();
        if (moment == null) {
            throw new DataException(place(slice) + ": this row's label " + slice.label()
                    + " is no date, as those above are." + " Write it as in 2024-01-31 13:00, or remove the row.");
        }
        return moment;
    }

    DataException unclearDates(Label example) {
        return new DataException(table + ": nothing shows whether dates such as " + example
                + " have the day or the month first." + " Say it with --dates day-first or --dates month-first.");
    }
}
