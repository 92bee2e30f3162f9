package dev.chancery.internal.input.table;

import dev.chancery.internal.input.series.Dates;
import dev.chancery.internal.input.series.Label;
import dev.chancery.internal.input.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns that label a table's scenarios, and how their cells make one label.
 *
 * @param text gives a row's label
 */
record LabelColumns(List<Integer> columns, Function<Grid.Line, String> text, Basis basis) {
    static final LabelColumns NONE = new LabelColumns(List.of(), line -> "", Basis.COUNTER);

    /** Why the columns were taken for labels. */
    enum Basis {
        /** By an option, their headings or their dates. */
        EVIDENT,
        GUESSED,
        /** They only number the rows, as pandas and R do, from 0 and from 1; so they say nothing of another table. */
        COUNTER
    }

    /** The cells side by side. */
    static LabelColumns of(List<Integer> columns, Basis basis) {
        return new LabelColumns(
                columns,
                columns.size() == 1
                        ? line -> line.text(columns.get(0))
                        : line -> columns.stream().map(line::text).collect(Collectors.joining(" | ")),
                basis);
    }

    /** With a further column, whose cell a function adds to the text. */
    LabelColumns and(int column, BinaryOperator<String> add) {
        return new LabelColumns(
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                line -> add.apply(text.apply(line), line.text(column)),
                basis);
    }

    /** The labels of rows. Unless the order of day and month is given, the first date that shows it is looked for once. */
    Function<Grid.Line, Label> reader(Series<Grid.Line> rows, Label.Order given) {
        List<Label.Order> found = new ArrayList<>();
        Supplier<Label.Order> order = () -> {
            if (found.isEmpty()) {
                found.add(given == Label.Order.UNKNOWN ? shownOrder(rows) : given);
            }
            return found.get(0);
        };
        return columns.isEmpty() ? line -> Label.NONE : line -> new Label(text.apply(line), order);
    }

    private Label.Order shownOrder(Series<Grid.Line> rows) {
        try (Series.Pass<Grid.Line> pass = rows.open()) {
            for (Grid.Line line = pass.next(); line != null; line = pass.next()) {
                boolean dayFirst = Dates.parse(text.apply(line), true) != null;
                if (dayFirst != (Dates.parse(text.apply(line), false) != null)) {
                    return dayFirst ? Label.Order.DAY_FIRST : Label.Order.MONTH_FIRST;
                }
            }
        }
        return Label.Order.UNKNOWN;
    }
}
