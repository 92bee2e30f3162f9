package dev.chancery.internal.output.report;

import dev.chancery.Status;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.output.FrontierFormats;
import dev.chancery.internal.output.Verdict;
import dev.chancery.internal.study.Findings;
import dev.chancery.study.Frontier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The objective against the varied param, as a chart and a table. */
public final class FrontierSection {
    private static final int MOST_POINTS = 200;

    private FrontierSection() {}

    /** A page with a frontier alone. */
    public static String page(String title, Frontier frontier) {
        return Html.page(title, "", of(frontier, "Objective", Double.NaN, "", ""));
    }

    /** Beside a plan, with the reason for any difference from it. */
    static String of(Frontier frontier, Findings found) {
        Answer result = found.answer();
        double own = result.hasSolution() ? result.objective() : Double.NaN;
        boolean among =
                frontier.points().stream().anyMatch(point -> Math.abs(point.objective() - own) <= 2e-4 * Math.abs(own));
        String basis = found.training().isEmpty()
                ? ""
                : "Like the plan, each point was solved on the "
                        + Words.count(found.training().size(), "training scenario") + " alone. ";
        String reason = found.isTightened()
                ? "The plan was solved at stricter levels, for its guarantee. These points are at the model's own levels, and have none."
                : among || !result.hasSolution()
                        ? ""
                        : "The plan is none of these points: it was solved with another value of "
                                + frontier.parameter() + (found.training().isEmpty() ? " or other scenarios" : "")
                                + ", or a solve stopped early.";
        return of(
                frontier,
                Words.title(result.model().objectiveName().orElse("objective")),
                own,
                result.model().legend().of(frontier.parameter()),
                (basis + reason).strip());
    }

    private static String of(Frontier frontier, String objective, double own, String comment, String note) {
        String table = HtmlTable.of(
                List.of(Words.title(frontier.parameter()), objective, "Lowest level"),
                frontier.points(),
                MOST_POINTS,
                point -> List.of(
                        point.value() + (point.status() == Status.FEASIBLE ? " (stopped early)" : ""),
                        point.hasSolution() ? Words.exact(point.objective()) : Verdict.word(point.status()),
                        leastAchieved(point)));
        boolean anyPlan = frontier.points().stream().anyMatch(Frontier.Point::hasSolution);
        return Html.section(
                "The best plan for each value of " + Words.spaced(frontier.parameter()),
                (comment.isEmpty() ? "" : "<p class=\"comment\">" + Html.comment(comment) + "</p>")
                        + (anyPlan ? Html.pair(chart(frontier, objective, own), table) : table)
                        + Html.note(note));
    }

    private static String leastAchieved(Frontier.Point point) {
        OptionalDouble least = FrontierFormats.lowestAchieved(point.chances());
        return least.isPresent() ? Words.share(least.getAsDouble()) : "";
    }

    /** Values that are not all numbers stand evenly spaced, and no line joins them. */
    private static String chart(Frontier frontier, String objective, double own) {
        List<Frontier.Point> points = frontier.points();
        boolean numeric = points.stream().allMatch(point -> Double.isFinite(number(point.value())));
        double[] places =
                Vectors.of(points.size(), i -> numeric ? number(points.get(i).value()) : i);
        Axis up = Axis.covering(
                DoubleStream.concat(DoubleStream.of(own), points.stream().mapToDouble(Frontier.Point::objective)));
        Chart chart = numeric
                ? new Chart(Axis.covering(Arrays.stream(places)), up)
                : Chart.over(points.stream().map(Frontier.Point::value).toList(), up);
        if (Double.isFinite(own)) {
            chart.level("bound", own);
            chart.legend("bound", "this plan");
        }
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
            if (point.hasSolution()) {
                chart.dot(
                        point.status() == Status.OPTIMAL ? "holds" : "fails",
                        new Chart.Point(places[i], point.objective()),
                        frontier.parameter() + " = " + point.value() + ": " + Words.exact(point.objective()));
            }
        }
        if (points.stream().anyMatch(point -> point.status() == Status.FEASIBLE)) {
            chart.legend("fails", "stopped early");
        }
        return chart.render(Words.title(frontier.parameter()), objective);
    }

    private static double number(String value) {
        try {
            return Double.parseDouble(value);
        } catch (NumberFormatException word) {
            return Double.NaN;
        }
    }
}
