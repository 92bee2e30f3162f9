package dev.chancery.internal.output.report;

import dev.chancery.internal.model.Levels;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The achieved levels of like constraints, beside those that were asked for. */
final class LevelChart {
    private static final int MOST_DOTS = 200;

    private LevelChart() {}

    static Chart of(List<String> labels, double[] required, double[] achieved) {
        double least = 100 * Math.min(Vectors.min(required), Vectors.min(achieved));
        Chart chart = Chart.over(labels, Axis.covering(Math.max(0, least - Math.max(0.01, (100 - least) / 4)), 100));
        List<Chart.Point> steps = new ArrayList<>();
        for (int i = 0; i < required.length; i++) {
            steps.add(new Chart.Point(i - 0.5, 100 * required[i]));
            steps.add(new Chart.Point(i + 0.5, 100 * required[i]));
        }
        chart.line("bound", steps);
        List<Chart.Point> points = IntStream.range(0, achieved.length)
                .mapToObj(i -> new Chart.Point(i, 100 * achieved[i]))
                .toList();
        if (points.size() > MOST_DOTS) {
            chart.line("holds", points);
        } else {
            for (int i = 0; i < achieved.length; i++) {
                chart.dot(
                        achieved[i] < required[i] - Levels.TOLERANCE ? "fails" : "holds",
                        points.get(i),
                        labels.get(i) + ": " + Words.share(achieved[i]));
            }
        }
        chart.legend("holds", "achieved");
        chart.legend("bound", "required");
        return chart;
    }
}
