package dev.chancery.internal.input.series;

import dev.chancery.internal.input.text.Spelling;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What names a scenario or a row. Its date is worked out only when something asks for it. */
public final class Label {
    /** The label of a row in a table that has none. */
    public static final Label NONE = new Label("", () -> Order.MONTH_FIRST);

    /** Which way a table's dates such as 01/02/2024 go. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        /** Nothing in the table shows it. They are read month first. */
        UNKNOWN
    }

    /** How labels are compared: as numbers where they are such, or else as dates with or without their offsets. */
    public enum Scale {
        NUMBERS,
        INSTANTS,
        CLOCKS;

        /** The scale for two tables, from a label of each. */
        public static Scale of(Label one, Label other) {
            if (one.isNumber() && other.isNumber()) {
                return NUMBERS;
            }
            return one.hasOffset() && other.hasOffset() ? INSTANTS : CLOCKS;
        }
    }

    /** A label's place on a scale. Labels that mean the same have equal marks. */
    public record Mark(int kind, double number, String text) implements Comparable<Mark> {
        private static final Comparator<Mark> ORDER = Comparator.comparingInt(Mark::kind)
                .thenComparingDouble(Mark::number)
                .thenComparing(Mark::text);

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Mark mark && compareTo(mark) == 0;
        }

        /** Whole hours have few low bits set as doubles, and would crowd a hash table. */
        @Override
        public int hashCode() {
            return Long.hashCode(Double.doubleToLongBits(number) * 0x9E3779B97F4A7C15L) + text.hashCode();
        }

        @Override
        public int compareTo(Mark other) {
            return ORDER.compare(this, other);
        }
    }

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d{1,15})?");

    public final String text;
    private final Supplier<Order> order;
    private @Nullable Moment moment;
    private boolean parsed;
    private boolean orderIsOpen;

    public Label(String text, Supplier<Order> order) {
        this.text = text;
        this.order = order;
    }

    Label(String text, Moment moment) {
        this(text, () -> Order.DAY_FIRST);
        this.moment = moment;
        parsed = true;
    }

    /** Null if it is no date. */
    public @Nullable Moment moment() {
        if (!parsed) {
            orderIsOpen = Dates.leavesOrderOpen(text);
            moment = Dates.parse(text, orderIsOpen && order.get() == Order.DAY_FIRST);
            parsed = true;
        }
        return moment;
    }

    public Mark mark(Scale scale) {
        Moment when = scale == Scale.NUMBERS && isNumber() ? null : moment();
        if (when != null) {
            return new Mark(0, when.seconds(scale == Scale.INSTANTS), "");
        }
        return isNumber() ? new Mark(1, Double.parseDouble(text), "") : new Mark(2, 0, Spelling.caseless(text));
    }

    /** Whether two rows may rightly bear it. */
    public boolean mayRepeat() {
        Moment when = moment();
        return when != null && when.mayRepeat();
    }

    /** Whether it is a date whose day and month may be the other way round. */
    boolean isGuessed() {
        return moment() != null && orderIsOpen && order.get() == Order.UNKNOWN;
    }

    /** The other reading of a date that is guessed. */
    Label dayFirst() {
        return isGuessed() ? new Label(text, () -> Order.DAY_FIRST) : this;
    }

    /** The same text, standing for the whole period that its date lies in. */
    Label widenedTo(Fold period) {
        return new Label(
                text, new Moment(period.start(Objects.requireNonNull(moment())).atStartOfDay(), null, false));
    }

    private boolean isNumber() {
        return NUMBER.matcher(text).matches();
    }

    private boolean hasOffset() {
        Moment when = moment();
        return when != null && when.offset() != null;
    }

    @Override
    public String toString() {
        return Spelling.quoted(text);
    }
}
