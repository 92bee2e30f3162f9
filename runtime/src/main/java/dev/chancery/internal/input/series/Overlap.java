package dev.chancery.internal.input.series;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the labels of two tables: how many they share, and whether they can be joined without holding either. */
final class Overlap {
    final Sequence first;
    final Sequence second;
    private final Label.Scale scale;
    private final Side left = new Side();
    private final Side right = new Side();
    private final Supplier<Partners> partners;
    private long shared;

    /** What is known of one table's labels. */
    private final class Side {
        final Trend<Label.Mark> trend = new Trend<>();
        final DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        long count;
        boolean guessed;

        /** The mark of the pass's next scenario, or null at the end. */
        Label.@Nullable Mark take(Series.Pass<ValueSlice> pass) {
            ValueSlice slice = pass.next();
            while (slice != null && slice.has(Gap.Kind.STRAY)) {
                slice = pass.next();
            }
            if (slice == null) {
                return null;
            }
            Label.Mark mark = slice.label().mark(scale);
            trend.add(mark);
            if (mark.kind() == 0) {
                times.accept(mark.number());
            }
            guessed |= slice.label().isGuessed()
                    && !mark.equals(slice.label().dayFirst().mark(scale));
            count++;
            return mark;
        }
    }

    Overlap(Sequence first, Sequence second) {
        this.first = first;
        this.second = second;
        scale = Label.Scale.of(first.firstLabel(), second.firstLabel());
        if (areInStep()) {
            partners = () -> Partners.inStep(second);
            shared = left.count;
            return;
        }
        if (left.trend.risesThroughout() && right.trend.risesThroughout()) {
            partners = () -> new Partners.InOrder(second, Comparator.comparing(label -> label.mark(scale)));
        } else {
            List<ValueSlice> held = second.held();
            partners = () -> new Partners.Indexed(held, scale, first.table() + " and " + second.table());
        }
        try (Partners others = partners.get()) {
            first.slices()
                    .forEach(slice -> shared +=
                            slice.has(Gap.Kind.STRAY) || others.of(slice.label(), stray -> {}) == null ? 0 : 1);
        }
    }

    private boolean areInStep() {
        boolean inStep = true;
        try (Series.Pass<ValueSlice> one = first.slices().open();
                Series.Pass<ValueSlice> other = second.slices().open()) {
            for (boolean more = true; more; ) {
                Label.Mark mark = left.take(one);
                Label.Mark partner = right.take(other);
                inStep &= Objects.equals(mark, partner);
                more = mark != null || partner != null;
            }
        }
        return inStep;
    }

    Partners partners() {
        return partners.get();
    }

    boolean isNone() {
        return shared == 0;
    }

    boolean isWhole() {
        return shared == left.count && shared == right.count;
    }

    /** Whether the tables are dated, and neither ends so many days before the other begins. */
    boolean areWithin(int days) {
        double margin = days * 24 * 3600.0;
        return left.times.getMin() <= right.times.getMax() + margin
                && right.times.getMin() <= left.times.getMax() + margin;
    }

    /** The tables whose dates would differ with the day first, and which do not show whether it is. */
    List<Sequence> guessed() {
        return Stream.concat(
                        Stream.of(first).filter(table -> left.guessed),
                        Stream.of(second).filter(table -> right.guessed))
                .toList();
    }
}
