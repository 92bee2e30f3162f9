package dev.chancery.internal.output.report;

import dev.chancery.Progress;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.numeric.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The best plan and the bound over time. */
final class SearchCard {
    private SearchCard() {}

    static String of(Answer result) {
        List<Progress> history = result.history();
        double anchor = result.hasSolution() ? result.objective() : result.bound();
        if (result.model().objectiveName().isEmpty() || !Double.isFinite(anchor)) {
            return "";
        }
        // A wild first plan or bound would flatten all that follows it.
        double open = Double.isFinite(result.bound()) ? Math.abs(anchor - result.bound()) : 0;
        double reach = anchor == 0 ? Double.MAX_VALUE : Math.max(Math.abs(anchor), 3 * open);
        List<Chart.Point> plans = steps(history, Progress::objective, anchor, reach);
        List<Chart.Point> bounds = steps(history, Progress::bound, anchor, reach);
        // At least a percent either way, so that a closed gap looks closed.
        DoubleStream values = DoubleStream.concat(
                DoubleStream.of(0.99 * anchor, 1.01 * anchor),
                Stream.concat(plans.stream(), bounds.stream()).mapToDouble(Chart.Point::y));
        Chart chart = new Chart(Axis.covering(0, Math.max(1e-3, result.seconds())), Axis.covering(values));
        chart.numberTicks();
        draw(chart, "bound", "bound", bounds);
        draw(chart, "holds", "best plan", plans);
        List<Progress> latestFirst = new ArrayList<>(history);
        Collections.reverse(latestFirst);
        String table = Html.table(
                List.of("After", "Nodes", "Best plan", "Bound"),
                latestFirst,
                Html.MOST_ROWS,
                state -> Html.cells(
                        Figures.seconds(state.seconds()),
                        Long.toString(state.nodes()),
                        Figures.number(state.objective()),
                        Figures.number(state.bound())));
        return Html.wideCard(
                "Best plan and bound over time",
                Html.pair(chart.render("Seconds", result.model().objectiveName().get()), table));
    }

    private static List<Chart.Point> steps(
            List<Progress> history, ToDoubleFunction<Progress> measure, double anchor, double reach) {
        List<Chart.Point> points = new ArrayList<>();
        for (Progress state : history) {
            double value = measure.applyAsDouble(state);
            if (Math.abs(value - anchor) <= reach) {
                if (!points.isEmpty()) {
                    points.add(new Chart.Point(
                            state.seconds(), points.get(points.size() - 1).y()));
                }
                points.add(new Chart.Point(state.seconds(), value));
            }
        }
        return points;
    }

    private static void draw(Chart chart, String style, String label, List<Chart.Point> points) {
        if (!points.isEmpty()) {
            Chart.Point last = points.get(points.size() - 1);
            chart.line(style, points);
            chart.dot(style, last, label + ": " + Figures.number(last.y()));
            chart.legend(style, label);
        }
    }
}
