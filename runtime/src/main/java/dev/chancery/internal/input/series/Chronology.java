package dev.chancery.internal.input.series;

import dev.chancery.data.DataException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Puts dated rows in the order of time. Lists of prices often have the newest first. */
final class Chronology {
    /** Where more of the dates repeat than this, the table holds several series, which sorting would interleave. */
    private static final double REPEATS = 0.01;

    private final Sequence rows;
    private final Trend<Double> written = new Trend<>();
    private final Trend<Double> dayFirst = new Trend<>();
    private Label doubtful = Label.NONE;

    private Chronology(Sequence rows) {
        this.rows = rows;
        rows.slices().forEach(slice -> {
            Label label = slice.label();
            written.add(rows.moment(slice).seconds(true));
            dayFirst.add(Objects.requireNonNullElse(label.dayFirst().moment(), rows.moment(slice))
                    .seconds(true));
            doubtful = label.isGuessed() || Dates.hasShortYear(label.text) ? label : doubtful;
        });
    }

    /** The rows from the earliest to the latest; as they stand if they have no dates. */
    static Sequence inOrder(Sequence rows) {
        return rows.isDated() ? new Chronology(rows).ordered() : rows;
    }

    private Sequence ordered() {
        if (written.isMixed() && dayFirst.isMixed()) {
            return sorted();
        }
        if (!written.isMixed() && !dayFirst.isMixed() && written.hasFallen() != dayFirst.hasFallen()) {
            throw rows.unclearDates(doubtful);
        }
        if (!(written.isMixed() ? dayFirst : written).hasFallen()) {
            return rows;
        }
        List<ValueSlice> all = rows.held();
        Collections.reverse(all);
        return rows.with(Series.of(all));
    }

    private Sequence sorted() {
        List<ValueSlice> all = rows.held();
        ToDoubleFunction<ValueSlice> time = slice -> rows.moment(slice).seconds(true);
        if (all.stream().mapToDouble(time).distinct().count() < (1 - REPEATS) * all.size()) {
            return rows;
        }
        if (doubtful.isGuessed()) {
            throw rows.unclearDates(doubtful);
        }
        if (!doubtful.text.isEmpty()) {
            throw new DataException(rows.table() + ": the rows are out of order if " + doubtful + " ends in its year."
                    + " Sort them by date, and write years with four digits.");
        }
        all.sort(Comparator.comparingDouble(time));
        return rows.with(Series.of(all));
    }
}
