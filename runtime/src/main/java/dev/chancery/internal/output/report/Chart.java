package dev.chancery.internal.output.report;

import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * A chart in the coordinates of its data. Places across are shares of the width, so it fits any page with its text at
 * full size, and its margins are as wide as its labels. A style is a class of the style sheet.
 */
final class Chart {
    private static final int HEIGHT = 170;

    /** How many characters of labels fit under a narrow chart, and under a wide one. */
    private static final int NARROW = 40;

    private static final int WIDE = 76;
    private static final int LONGEST_LABEL = 18;

    private final Axis across;
    private final Axis up;
    private final StringBuilder marks = new StringBuilder();
    private final StringBuilder legend = new StringBuilder();
    private double left;
    private double right = 1;

    Chart(Axis across, Axis up) {
        this.across = across;
        this.up = up;
        for (double tick : up.ticks()) {
            level("grid", tick);
            marks.append(
                    "<text x=\"-6\" y=\"" + (y(tick) + 4) + "\" text-anchor=\"end\">" + up.label(tick) + "</text>\n");
            left = Math.max(left, width(up.label(tick)) + 1);
        }
    }

    /** A chart whose places across are 0, 1, 2 and so on, with these labels. */
    static Chart over(List<String> labels, Axis up) {
        Chart chart = new Chart(new Axis(-0.5, labels.size() - 0.5, 1), up);
        chart.ticks(
                Vectors.of(labels.size(), i -> i),
                labels.stream().map(Chart::shortened).toList());
        return chart;
    }

    private static String shortened(String label) {
        return label.codePointCount(0, label.length()) <= LONGEST_LABEL
                ? label
                : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "\u2026";
    }

    record Point(double x, double y) {}

    void numberTicks() {
        ticks(
                across.ticks(),
                Arrays.stream(across.ticks()).mapToObj(across::label).toList());
    }

    /** As many evenly spaced labels as fit, in one set for a narrow chart and one for a wide. */
    private void ticks(double[] places, List<String> labels) {
        int longest = labels.stream().mapToInt(Chart::width).max().orElse(0);
        double apart = places.length < 2 ? 1 : across.share(places[1]) - across.share(places[0]);
        left = Math.max(left, longest / 2.0 - NARROW * across.share(places[0]) / 2);
        right = Math.max(right, longest / 2.0 + 1 - NARROW * (1 - across.share(places[places.length - 1])) / 2);
        for (int room : new int[] {NARROW, WIDE}) {
            int every = (int) Math.ceil((longest + 1.5) / (apart * Math.max(8, room - left - right)));
            marks.append(room == NARROW ? "<g class=\"narrow\">" : "<g class=\"wide\">");
            for (int i = 0; i < places.length; i += every) {
                marks.append("<text x=\"" + x(places[i]) + "%\" y=\"" + (HEIGHT + 16) + "\" text-anchor=\"middle\">"
                        + Html.escape(labels.get(i)) + "</text>");
            }
            marks.append("</g>\n");
        }
    }

    /** In digits: capitals and the letters of other scripts may be wider. */
    private static int width(String label) {
        return (int) Math.ceil(label.codePoints()
                .mapToDouble(c -> c > 0x2E7F ? 1.7 : Character.isUpperCase(c) || c == 'm' || c == 'w' ? 1.5 : 1)
                .sum());
    }

    /** A line right across. */
    void level(String style, double value) {
        marks.append("<line class=\"" + style + "\" x2=\"100%\" y1=\"" + y(value) + "\" y2=\"" + y(value) + "\"/>\n");
    }

    void line(String style, List<Point> points) {
        shape("polyline", style, points);
    }

    void area(String style, List<Point> points) {
        shape("polygon", style, points);
    }

    private void shape(String tag, String style, List<Point> points) {
        marks.append("<svg viewBox=\"0 0 100 " + HEIGHT + "\" preserveAspectRatio=\"none\"><" + tag + " class=\""
                + style + "\" points=\"");
        points.forEach(point -> marks.append(x(point.x()) + "," + y(point.y()) + " "));
        marks.append("\"/></svg>\n");
    }

    void dot(String style, Point point, String hint) {
        marks.append("<circle class=\"" + style + "\" cx=\"" + x(point.x()) + "%\" cy=\"" + y(point.y())
                + "\" r=\"3.5\">" + Html.element("title", hint) + "</circle>\n");
    }

    /** A column from 0, which is visible however low it is. */
    void column(String style, double from, double to, double height, String hint) {
        double size = Math.max(1.5, Math.abs(y(height) - y(0)));
        marks.append("<rect class=\"" + style + "\" x=\"" + x(from) + "%\" width=\""
                + Math.rint(100 * (x(to) - x(from))) / 100 + "%\" y=\"" + (height > 0 ? y(0) - size : y(0))
                + "\" height=\"" + size + "\">" + Html.element("title", hint) + "</rect>\n");
    }

    void legend(String style, String label) {
        legend.append("<span><i class=\"" + style + "\"></i>" + Html.escape(label) + "</span>");
    }

    String render(String acrossTitle, String upTitle) {
        return "<figure><figcaption>" + Html.element("b", upTitle) + legend + "</figcaption><div style=\"margin:0 "
                + Math.ceil(right) + "ch 0 "
                + Math.ceil(left) + "ch\"><svg role=\"img\" aria-label=\""
                + Html.escape((upTitle.isEmpty() ? "Values" : upTitle)
                        + (acrossTitle.isEmpty() ? "" : " against " + acrossTitle))
                + "\" width=\"100%\" height=\"" + HEIGHT + "\">\n" + marks + "</svg>" + Html.element("p", acrossTitle)
                + "</div></figure>\n";
    }

    private double x(double value) {
        return Math.rint(10_000 * across.share(value)) / 100;
    }

    private double y(double value) {
        return Math.rint(2 * HEIGHT * (1 - up.share(value))) / 2;
    }
}
