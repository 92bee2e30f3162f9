package dev.chancery.internal.input.series;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.Spelling;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns prices into their relative changes, p(t) / p(t - 1) - 1, each under the label of the later row. */
public final class Returns implements Series.Step<ValueSlice, ValueSlice> {
    private final Sequence prices;
    private final List<ValuePart> parts;

    private @Nullable ValueSlice before;

    private Returns(Sequence prices, Set<String> names) {
        this.prices = prices;
        parts = prices.parts().stream()
                .filter(part -> names.contains(part.name()))
                .toList();
    }

    /** The other values of the table lose just their first row. A missing price costs the returns on both its sides. */
    public static Sequence of(Sequence table, Set<String> names) {
        Sequence prices = Chronology.inOrder(table);
        return prices.with(prices.slices().through(() -> new Returns(prices, names)))
                .with(Sequence.Trait.RETURNS);
    }

    @Override
    public void accept(ValueSlice now, Consumer<ValueSlice> out) {
        ValueSlice earlier = before;
        before = now;
        if (earlier == null) {
            out.accept(now.withGap(new Gap(Gap.Kind.EXCUSED, () -> prices.place(now))));
            return;
        }
        requireLater(earlier.label(), now);
        ValueSlice changes =
                new ValueSlice(now.label(), now.values().clone(), now.places(), Gap.either(now.gap(), earlier.gap()));
        for (ValuePart part : parts) {
            for (int k = part.offset(); k < part.offset() + part.width() && changes.gap() == null; k++) {
                if (now.places()[k] == 0 || earlier.places()[k] == 0) {
                    ValueSlice lacking = now.places()[k] == 0 ? now : earlier;
                    changes = changes.withGap(Gap.of(() -> prices.place(lacking) + ": " + lacking.label()
                            + " lacks a price of " + part.name() + ", for which no default can stand in. Add its row"));
                } else {
                    changes.values()[k] =
                            (price(part, now, k, 0) - earlier.values()[k]) / price(part, earlier, k, Double.MIN_NORMAL);
                }
            }
        }
        out.accept(changes);
    }

    private void requireLater(Label earlier, ValueSlice now) {
        Moment from = earlier.moment();
        if (from != null
                && prices.moment(now).seconds(true) <= from.seconds(true)
                && !now.label().mayRepeat()) {
            throw new DataException(
                    prices.place(now) + ": " + now.label() + " comes a second time, so the rows are no single series"
                            + " of prices. If a column tells the series apart, name it with --column SET=HEADING.");
        }
    }

    private static double price(ValuePart part, ValueSlice slice, int k, double least) {
        double price = slice.values()[k];
        if (price < least || Double.isInfinite(price)) {
            throw new DataException(part.places().apply(slice.places()[k]) + ": the price " + Spelling.number(price)
                    + " gives " + part.name()
                    + " no return. Correct it, or leave out --returns if these are returns already.");
        }
        return price;
    }
}
