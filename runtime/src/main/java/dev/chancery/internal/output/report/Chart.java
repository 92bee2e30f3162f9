package dev.chancery.internal.output.report;

import java.util.List;

/** An SVG chart in the coordinates of its data. A style is a class of the style sheet. */
final class Chart {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 230;
    private static final int LEFT = 68;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 26;
    private static final int BOTTOM = HEIGHT - 40;

    private final Axis across;
    private final Axis up;
    private final StringBuilder marks = new StringBuilder();
    private int legendStart = RIGHT;

    Chart(Axis across, Axis up) {
        this.across = across;
        this.up = up;
        for (double tick : up.ticks()) {
            line("grid", List.of(new Point(across.low(), tick), new Point(across.high(), tick)));
            text(LEFT - 8, y(tick) + 4, "end", up.label(tick));
        }
    }

    record Point(double x, double y) {}

    void numberTicks() {
        for (double tick : across.ticks()) {
            tick(tick, across.label(tick));
        }
    }

    void tick(double at, String label) {
        text(x(at), BOTTOM + 16, "middle", label);
    }

    void line(String style, List<Point> points) {
        marks.append("<polyline class=\"" + style + "\" points=\"");
        points.forEach(point -> marks.append(x(point.x()) + "," + y(point.y()) + " "));
        marks.append("\"/>\n");
    }

    void dot(String style, Point point, String hint) {
        marks.append("<circle class=\"" + style + "\" cx=\"" + x(point.x()) + "\" cy=\"" + y(point.y()) + "\" r=\"4\">"
                + Html.element("title", hint) + "</circle>\n");
    }

    /** A column from the foot of the chart, which is visible however low it is. */
    void column(String style, double from, double to, double height, String hint) {
        double top = Math.min(BOTTOM - 1.5, y(height));
        marks.append("<path class=\"" + style + "\" d=\"M" + x(from) + " " + BOTTOM + "V" + top + "H" + (x(to) - 1)
                + "V" + BOTTOM + "Z\">" + Html.element("title", hint) + "</path>\n");
    }

    /** Adds an entry to the left of the earlier ones. */
    void legend(String style, String label) {
        legendStart -= 26 + 6 * label.length();
        marks.append("<circle class=\"" + style + "\" cx=\"" + (legendStart + 14) + "\" cy=\"9\" r=\"4\"/>");
        text(legendStart + 23, 13, "start", label);
    }

    String render(String acrossTitle, String upTitle) {
        text(0.5 * (LEFT + RIGHT), HEIGHT - 4, "middle", acrossTitle);
        text(0, 13, "start", upTitle);
        return "<svg role=\"img\" aria-label=\"" + Html.escape(upTitle + " against " + acrossTitle)
                + "\" viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\">\n" + marks + "</svg>\n";
    }

    private void text(double x, double y, String anchor, String text) {
        marks.append("<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">" + Html.escape(text)
                + "</text>\n");
    }

    private double x(double value) {
        return Math.rint(2 * (LEFT + (RIGHT - LEFT) * across.share(value))) / 2;
    }

    private double y(double value) {
        return Math.rint(2 * (BOTTOM - (BOTTOM - TOP) * up.share(value))) / 2;
    }
}
