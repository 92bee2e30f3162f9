package dev.chancery.internal.output.report;

import dev.chancery.Spread;
import dev.chancery.internal.input.series.CalendarWords;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.output.CrossTable;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws what runs over time. */
final class Timeline {
    private static final int FEWEST_STEPS = 4;
    private static final int MOST_COLUMNS = 100;
    private static final int MOST_LINES = 6;
    private static final Pattern MOMENT = Pattern.compile(
            "(?i)\\d{4}[-/ ]?[WQ]?\\d{1,2}([-/]\\d{1,2}([T ].*)?)?|\\d{1,2}[./]\\d{1,2}[./]\\d{2,4}( .*)?|\\d{1,2}:\\d\\d(:\\d\\d)?"
                    + "|([whqmtp]|week|hour|day|month|year|period)[ _-]?\\d{1,4}|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?");

    private Timeline() {}

    /** Whether members read as times: dates, the names of days or months, or whole numbers that rise evenly. */
    static boolean isTime(List<Object> members) {
        if (members.size() < FEWEST_STEPS) {
            return false;
        }
        if (members.stream().allMatch(Number.class::isInstance)) {
            double[] steps = Vectors.of(
                    members.size() - 1,
                    i -> ((Number) members.get(i + 1)).doubleValue() - ((Number) members.get(i)).doubleValue());
            return steps[0] > 0 && Vectors.min(steps) == Vectors.max(steps);
        }
        return members.stream()
                .allMatch(member -> member instanceof TemporalAccessor
                        || MOMENT.matcher(member.toString()).matches()
                        || CalendarWords.month(member.toString().toLowerCase(Locale.ROOT)) > 0);
    }

    /** Columns; or a line if there are many, within a band if they depend on the scenario. */
    static Chart of(List<Figure> figures, boolean random) {
        Chart chart = Chart.over(
                figures.stream().map(figure -> Words.members(figure.name())).toList(), axis(figures.stream()));
        if (random) {
            List<Chart.Point> band = new ArrayList<>(points(figures, Spread::most));
            Collections.reverse(band);
            band.addAll(points(figures, Spread::least));
            chart.area("band", band);
            chart.legend("holds", "mean");
            chart.legend("band", "least to most");
        }
        if (random || figures.size() > MOST_COLUMNS) {
            chart.line("holds", points(figures, Spread::mean));
            return chart;
        }
        for (int i = 0; i < figures.size(); i++) {
            Figure figure = figures.get(i);
            if (!figure.isZero()) {
                chart.column(
                        "holds",
                        i - 0.4,
                        i + 0.4,
                        figure.value(),
                        Words.members(figure.name()) + ": " + Words.number(figure.value()));
            }
        }
        return chart;
    }

    /** A line for each row of a full grid whose columns are times; nothing for any other, or for too many rows. */
    static Optional<Chart> of(CrossTable<Figure> grid) {
        if (!isTime(grid.columns())
                || grid.rows().size() > MOST_LINES
                || grid.cells().size() < grid.rows().size() * grid.columns().size()) {
            return Optional.empty();
        }
        Chart chart = Chart.over(
                grid.columns().stream().map(Object::toString).toList(),
                axis(grid.cells().values().stream().map(figure -> Figure.of(figure.name(), figure.value()))));
        for (int r = 0; r < grid.rows().size(); r++) {
            Object row = grid.rows().get(r);
            chart.line(
                    "series" + r,
                    points(
                            grid.columns().stream()
                                    .map(column -> grid.at(row, column).orElseThrow())
                                    .toList(),
                            Spread::mean));
            chart.legend("series" + r, row.toString());
        }
        return Optional.of(chart);
    }

    private static Axis axis(Stream<Figure> figures) {
        return Axis.covering(figures.filter(figure -> !figure.isZero())
                .flatMapToDouble(figure -> DoubleStream.of(
                        0, figure.spread().least(), figure.spread().most())));
    }

    private static List<Chart.Point> points(List<Figure> figures, ToDoubleFunction<Spread> measure) {
        return IntStream.range(0, figures.size())
                .mapToObj(i ->
                        new Chart.Point(i, measure.applyAsDouble(figures.get(i).spread())))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
    }
}
