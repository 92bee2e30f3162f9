package dev.chancery.internal.output.report;

import dev.chancery.Status;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.study.Frontier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The objective against the varied param, as a chart and a table. */
final class FrontierCard {
    private static final int MOST_LABELS = 8;

    private FrontierCard() {}

    static String of(Frontier frontier, String objective) {
        String table = Html.table(
                List.of(frontier.parameter(), "Status", objective, "Least achieved"),
                frontier.points(),
                Html.MOST_ROWS,
                point -> Html.cells(
                        point.value(),
                        point.status().name().toLowerCase(Locale.ROOT),
                        Figures.number(point.objective()),
                        leastAchieved(point)));
        boolean anyPlan = frontier.points().stream().anyMatch(Frontier.Point::hasSolution);
        return Html.wideCard("Frontier", anyPlan ? Html.pair(chart(frontier, objective), table) : table);
    }

    private static String leastAchieved(Frontier.Point point) {
        OptionalDouble least = point.chances().stream()
                .mapToDouble(Frontier.Level::achieved)
                .filter(Double::isFinite)
                .min();
        return least.isPresent() ? Figures.percent(least.getAsDouble()) : "";
    }

    /** Values that are not all numbers stand evenly spaced, and no line joins them. */
    private static String chart(Frontier frontier, String objective) {
        List<Frontier.Point> points = frontier.points();
        boolean numeric = points.stream().allMatch(point -> Double.isFinite(number(point.value())));
        double[] places =
                Vectors.of(points.size(), i -> numeric ? number(points.get(i).value()) : i);
        Chart chart = new Chart(
                numeric ? Axis.covering(Arrays.stream(places)) : new Axis(-0.5, points.size() - 0.5, 1),
                Axis.covering(points.stream().mapToDouble(Frontier.Point::objective)));
        if (numeric) {
            chart.numberTicks();
            chart.line(
                    "holds",
                    IntStream.range(0, points.size())
                            .filter(i -> points.get(i).hasSolution())
                            .mapToObj(i ->
                                    new Chart.Point(places[i], points.get(i).objective()))
                            .sorted(Comparator.comparingDouble(Chart.Point::x))
                            .toList());
        }
        for (int i = 0; i < points.size(); i++) {
            Frontier.Point point = points.get(i);
            if (!numeric && i % (1 + (points.size() - 1) / MOST_LABELS) == 0) {
                chart.tick(i, point.value());
            }
            if (point.hasSolution()) {
                chart.dot(
                        point.status() == Status.OPTIMAL ? "holds" : "bound",
                        new Chart.Point(places[i], point.objective()),
                        frontier.parameter() + " = " + point.value() + ": " + Figures.number(point.objective()));
            }
        }
        if (points.stream().anyMatch(point -> point.status() == Status.FEASIBLE)) {
            chart.legend("bound", "stopped early");
        }
        return chart.render(frontier.parameter(), objective);
    }

    private static double number(String value) {
        try {
            return Double.parseDouble(value);
        } catch (NumberFormatException word) {
            return Double.NaN;
        }
    }
}
