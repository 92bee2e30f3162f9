package dev.chancery.internal.output.report;

import dev.chancery.Progress;
import dev.chancery.StopReason;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.output.ResultTable;
import dev.chancery.internal.output.Verdict;
import dev.chancery.internal.provenance.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How the answer was found: the figures of the solve, and the best plan and the bound over time. */
final class SolverSection {
    private SolverSection() {}

    static String of(Answer result) {
        List<List<String>> facts = List.of(
                List.of("Status", Verdict.word(result.status())),
                List.of(
                        "Stopped by",
                        result.stopReason() == StopReason.PROVED
                                ? "a proof"
                                : Verdict.word(result.stopReason()).replace('-', ' ')),
                List.of("Bound", Words.exact(result.bound())),
                List.of("Gap", Figures.gap(result.gap())),
                List.of("Decisions", Words.number(result.variables().size())),
                List.of("Scenarios", Words.number(result.model().scenarios().count())),
                List.of("Search nodes", Words.number((double) result.nodes())),
                List.of("Time", Figures.seconds(result.seconds())));
        String table = HtmlTable.of(List.of("", ""), facts, facts.size(), fact -> fact);
        String chart = chart(result);
        List<String> onData = Provenance.of(result.model().scenarios()).notes();
        return Html.section(
                "The solver's details",
                (chart.isEmpty() ? table : Html.pair(chart, table))
                        + Html.note(ResultTable.effort(result).strip())
                        + result.notesWithPrices().stream()
                                .filter(note -> !onData.contains(note))
                                .map(Html::note)
                                .collect(Collectors.joining()));
    }

    private static String chart(Answer result) {
        double anchor = result.hasSolution() ? result.objective() : result.bound();
        if (result.model().objectiveName().isEmpty() || !Double.isFinite(anchor)) {
            return "";
        }
        // A wild first plan or bound would flatten all that follows it.
        double open = Double.isFinite(result.bound()) ? Math.abs(anchor - result.bound()) : 0;
        double reach = anchor == 0 ? Double.MAX_VALUE : Math.max(Math.abs(anchor), 3 * open);
        List<Chart.Point> plans = steps(result.history(), Progress::objective, anchor, reach);
        List<Chart.Point> bounds = steps(result.history(), Progress::bound, anchor, reach);
        // At least a percent either way, so that a closed gap looks closed.
        DoubleStream values = DoubleStream.concat(
                DoubleStream.of(0.99 * anchor, 1.01 * anchor),
                Stream.concat(plans.stream(), bounds.stream()).mapToDouble(Chart.Point::y));
        Chart chart = new Chart(Axis.covering(0, Math.max(1e-3, result.seconds())), Axis.covering(values));
        chart.numberTicks();
        draw(chart, "holds", "best plan", plans);
        draw(chart, "bound", "bound", bounds);
        return chart.render(
                "Seconds", Words.title(result.model().objectiveName().get()));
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
            chart.dot(style, last, label + ": " + Words.exact(last.y()));
            chart.legend(style, label);
        }
    }
}
