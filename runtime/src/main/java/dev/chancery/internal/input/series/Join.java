package dev.chancery.internal.input.series;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Spelling;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Sets the scenarios of two tables side by side, in the order of the first. */
final class Join {
    static final String BY_POSITION = "match the rows by position with --column scenario=";

    private static final int LONGEST_MONTH = 31;

    private final Sequence first;
    private final Sequence second;
    private final Supplier<Partners> partners;
    private final boolean byLabel;

    private Join(Sequence first, Sequence second, Supplier<Partners> partners, boolean byLabel) {
        this.first = first;
        this.second = second;
        this.partners = partners;
        this.byLabel = byLabel;
    }

    static Sequence byPosition(Sequence first, Sequence second) {
        return new Join(first, second, () -> Partners.inStep(second), false).joined();
    }

    /** None if the tables share no label. */
    static Optional<Sequence> byLabel(Sequence first, Sequence second, Ledger ledger) {
        Overlap written = new Overlap(first, second);
        Overlap chosen = written;
        if (written.guessed().size() == 1) {
            // Only the other table can show which way the dates go.
            Overlap turned = new Overlap(first.relabelled(Label::dayFirst), second.relabelled(Label::dayFirst));
            Sequence guessed = written.guessed().get(0);
            if (written.isWhole() == turned.isWhole() && !(written.isNone() && turned.isNone())) {
                throw guessed.unclearDates(guessed.firstLabel());
            }
            chosen = turned.isWhole() ? turned : written;
            if (chosen.isWhole()) {
                ledger.note(guessed.table() + ": the dates are read " + (turned.isWhole() ? "day" : "month")
                        + " first, as only then do they match those of the other table.");
            }
        }
        if (chosen.isNone() && chosen.areWithin(LONGEST_MONTH)) {
            chosen = byPeriod(first, second, ledger).orElse(chosen);
        }
        if (chosen.isNone()
                && chosen.areWithin(0)
                && (first.is(Sequence.Trait.FOLDED) || second.is(Sequence.Trait.FOLDED))) {
            throw new DataException(first.table() + " and " + second.table()
                    + " cover the same time, but their scenarios never start together."
                    + " Give both in one time zone, and let them begin alike or fold by the calendar.");
        }
        return chosen.isNone()
                ? Optional.empty()
                : Optional.of(new Join(chosen.first, chosen.second, chosen::partners, true).joined());
    }

    /** One table may stamp its days at noon, or its months on their last day, and another at their start. */
    private static Optional<Overlap> byPeriod(Sequence first, Sequence second, Ledger ledger) {
        for (Fold period :
                List.of(new Fold(ChronoUnit.DAYS, 0), new Fold(ChronoUnit.MONTHS, 0), new Fold(ChronoUnit.YEARS, 0))) {
            if (!first.hasOneIn(period) || !second.hasOneIn(period)) {
                break;
            }
            UnaryOperator<Label> widened = label -> label.widenedTo(period);
            Overlap overlap = new Overlap(first.relabelled(widened), second.relabelled(widened));
            if (!overlap.isNone()) {
                ledger.note(first.table() + " and " + second.table() + " are joined by " + period.noun()
                        + ", as their times differ within it.");
                return Optional.of(overlap);
            }
        }
        return Optional.empty();
    }

    private Sequence joined() {
        List<ValuePart> parts = new ArrayList<>(first.parts());
        second.parts().forEach(part -> parts.add(part.movedTo(first.width() + part.offset())));
        Set<Sequence.Trait> traits = new HashSet<>(first.traits());
        traits.addAll(second.traits());
        return new Sequence(
                first.table(),
                parts,
                first.width() + second.width(),
                first.slices().through(Pairing::new),
                traits);
    }

    private final class Pairing implements Series.Step<ValueSlice, ValueSlice> {
        private final Partners others = partners.get();
        private long paired;

        @Override
        public void accept(ValueSlice slice, Consumer<ValueSlice> out) {
            if (slice.has(Gap.Kind.STRAY)) {
                out.accept(slice);
                return;
            }
            ValueSlice other = others.of(slice.label(), stray -> addStray(stray, out));
            if (other == null) {
                out.accept(slice.withGap(unmatched(slice, first, second)));
                return;
            }
            ValueSlice both = ValueSlice.empty(
                    slice.label().text.isEmpty() ? other.label() : slice.label(), first.width() + second.width());
            both.fill(0, slice);
            both.fill(first.width(), other);
            out.accept(both.withGap(slice.gap()).withGap(other.gap()));
            paired++;
        }

        @Override
        public void finish(Consumer<ValueSlice> out) {
            others.finish(stray -> addStray(stray, out));
        }

        private void addStray(ValueSlice stray, Consumer<ValueSlice> out) {
            if (stray.has(Gap.Kind.STRAY)) {
                out.accept(stray);
            } else if (!stray.has(Gap.Kind.EXCUSED) || !byLabel) {
                Gap gap =
                        new Gap(Gap.Kind.STRAY, unmatched(stray, second, first).cause());
                out.accept(new ValueSlice(stray.label(), stray.values(), stray.places(), gap));
            }
        }

        /** The gap of a scenario that the other table lacks, unless that is a fault. */
        private Gap unmatched(ValueSlice slice, Sequence having, Sequence lacking) {
            if (!byLabel) {
                throw new DataException(lacking.table() + ": the table ends after " + Spelling.count(paired, "scenario")
                        + ", but " + having.table()
                        + " has more. They are matched by position, so give each one row for every scenario.");
            }
            Gap gap = Gap.of(() -> having.table() + " has the scenario " + slice.label() + ", which " + lacking.table()
                    + " lacks, though they share other labels. Add it, " + BY_POSITION + " if the labels mean nothing");
            if (!slice.has(Gap.Kind.EXCUSED)
                    && !first.is(Sequence.Trait.SKIPPING)
                    && !second.is(Sequence.Trait.SKIPPING)) {
                throw gap.fault();
            }
            return gap;
        }

        @Override
        public void close() {
            others.close();
        }
    }
}
