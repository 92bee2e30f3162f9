package dev.chancery.benchmarks.internal;

import java.util.Comparator;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;

/** Instances proved against time, as SVG. Time is on a logarithmic axis. */
record ProofPlot(Standings standings) {
    private static final double EARLIEST = 0.1;
    private static final int LEFT = 50;
    private static final int RIGHT = 500;
    private static final int TOP = 20;
    private static final int BOTTOM = 300;
    private static final List<String> COLOURS = List.of("#0b5cad", "#c2410c", "#15803d", "#7e22ce", "#57534e");

    String svg() {
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 660 350" font-family="sans-serif" font-size="13">
                <title>Instances proved against time</title>
                <rect width="660" height="350" fill="white"/>
                """);
        int total = standings.all().size();
        for (int count = 0; count <= total; count += total > 20 ? 10 : 2) {
            svg.append(format("<path d=\"M%d %.1fH%d\" stroke=\"#ddd\"/>", LEFT, height(count), RIGHT));
            svg.append(label(LEFT - 8, height(count) + 4, "end", "black", String.valueOf(count)));
        }
        for (String tick : List.of("0.1", "0.3", "1", "3", "10", "30", "100", "300")) {
            if (Double.parseDouble(tick) <= standings.limit()) {
                svg.append(label(place(Double.parseDouble(tick)), BOTTOM + 18, "middle", "black", tick));
            }
        }
        svg.append(label((LEFT + RIGHT) / 2.0, BOTTOM + 40, "middle", "black", "seconds"));
        svg.append(label(LEFT + 6, TOP + 4, "start", "black", "instances proved, of " + total));
        List<Task> solvers = standings.solvers().stream()
                .sorted(Comparator.comparingInt(solver -> standings.proofs(solver).length))
                .toList();
        double free = BOTTOM + 4;
        for (Task solver : solvers) {
            double[] proofs = standings.proofs(solver);
            String colour = COLOURS.get(Task.SOLVERS.indexOf(solver));
            StringBuilder path = new StringBuilder("M" + LEFT + " " + BOTTOM);
            for (int k = 0; k < proofs.length; k++) {
                path.append(String.format(Locale.ROOT, "H%.1fV%.1f", place(proofs[k]), height(k + 1)));
            }
            svg.append(
                    format("<path d=\"%sH%d\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"/>", path, RIGHT, colour));
            double level = Math.min(free, height(proofs.length) + 4);
            svg.append(label(RIGHT + 8, level, "start", colour, solver + ": " + proofs.length));
            free = level - 15;
        }
        return svg + "</svg>\n";
    }

    private double place(double seconds) {
        double share = Math.log(seconds / EARLIEST) / Math.log(Math.max(2, standings.limit() / EARLIEST));
        return LEFT + (RIGHT - LEFT) * Math.max(0, Math.min(1, share));
    }

    private double height(int count) {
        return BOTTOM - (BOTTOM - TOP) * count / (double) standings.all().size();
    }

    private static String label(double x, double y, String anchor, String colour, String text) {
        return format(
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\">%s</text>", x, y, anchor, colour, text);
    }

    private static String format(String element, Object... values) {
        return new Formatter(Locale.ROOT).format(element, values) + "\n";
    }
}
