package dev.chancery.internal.output.report;

import dev.chancery.Name;
import dev.chancery.internal.model.Legend;
import dev.chancery.internal.model.Names;
import dev.chancery.internal.output.CrossTable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The entries of one variable or named value, and how they are best shown: over time as a chart, with two indices as a
 * grid, and otherwise as a list.
 *
 * @param binary whether each is a yes or a no
 * @param random whether they depend on the scenario
 */
record FigureFamily(String name, List<Figure> figures, boolean binary, boolean random) {
    /** Up to this many entries, zeros are listed too. */
    private static final int FEW = 24;

    private static final int MOST_LINES = 120;
    private static final int MOST_CELLS = 1500;

    /** A large grid with fewer than one value in so many cells is clearer as a list. */
    private static final int SPARSE = 10;

    boolean isSingle() {
        return figures.size() == 1 && figures.get(0).name().index().isEmpty();
    }

    List<Figure> nonZero() {
        return figures.stream().filter(figure -> !figure.isZero()).toList();
    }

    String text(double value) {
        return binary && !random ? (value > 0.5 ? "yes" : "no") : Words.number(value);
    }

    boolean isOverTime() {
        return figures.stream().allMatch(figure -> figure.name().index().size() == 1)
                && Timeline.isTime(figures.stream()
                        .map(figure -> Names.written(figure.name()).index().get(0))
                        .toList());
    }

    String render(Legend legend) {
        if (nonZero().isEmpty()) {
            return Html.element("p", "All " + Words.number(figures.size()) + " are " + text(0) + ".");
        }
        if (isOverTime()) {
            boolean numbers = !random && figures.size() <= MOST_LINES;
            // A row of shaded yeses and noes is its own chart.
            return (binary && numbers
                            ? ""
                            : Timeline.of(figures, random).render(Words.title(legend.index(name, 0)), ""))
                    + (numbers ? strip() : "");
        }
        return CrossTable.of(figures, Figure::name)
                .map(grid -> twoWay(grid, legend))
                .orElseGet(this::list);
    }

    /** The numbers under a chart. */
    private String strip() {
        return GridView.of(
                CrossTable.of(
                                figures,
                                figure -> Name.of("", "", figure.name().keys().get(0)))
                        .orElseThrow(),
                this::text);
    }

    private String twoWay(CrossTable<Figure> grid, Legend legend) {
        boolean turned = grid.rows().size() > grid.columns().size();
        String chart = Timeline.of(turned ? grid.transposed() : grid)
                .filter(lines -> !binary)
                .map(lines -> lines.render(Words.title(legend.index(name, turned ? 0 : 1)), ""))
                .orElse("");
        int cells = grid.rows().size() * grid.columns().size();
        boolean listed =
                cells > MOST_CELLS || (cells > MOST_CELLS / SPARSE && nonZero().size() * SPARSE < cells);
        return (random ? Html.note("The mean over the scenarios.") : "")
                + chart
                + (listed ? list() : GridView.of(grid, this::text));
    }

    /** Of very many, the largest. */
    private String list() {
        List<Figure> listed = figures.size() <= FEW ? figures : nonZero();
        if (listed.size() > MOST_LINES) {
            listed = listed.stream()
                    .sorted(Comparator.comparingDouble(figure -> -Math.abs(figure.value())))
                    .toList();
        }
        return (listed.size() > MOST_LINES ? Html.note("The largest first.") : "")
                + (random
                        ? HtmlTable.of(
                                List.of("", "Mean", "Least", "Most"),
                                listed,
                                MOST_LINES,
                                figure -> List.of(
                                        Words.members(figure.name()),
                                        text(figure.value()),
                                        text(figure.spread().least()),
                                        text(figure.spread().most())))
                        : bars(listed))
                + (listed.size() < figures.size()
                        ? Html.note(
                                "The other " + Words.number(figures.size() - listed.size()) + " are " + text(0) + ".")
                        : "");
    }

    private String bars(List<Figure> listed) {
        double largest = listed.stream()
                .mapToDouble(figure -> Math.abs(figure.value()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return listed.stream()
                        .limit(MOST_LINES)
                        .map(figure -> "<div>" + Html.element("span", Words.members(figure.name()))
                                + Html.element("b", text(figure.value()))
                                + "<i" + (figure.value() < 0 ? " class=\"negative\"" : "") + " style=\"--size:"
                                + (largest == 0 ? 0 : Math.round(100 * Math.min(1, Math.abs(figure.value()) / largest)))
                                + "%\"></i></div>\n")
                        .collect(Collectors.joining(
                                "", "<div class=\"bars" + (listed.size() > FEW / 3 ? " many" : "") + "\">", "</div>\n"))
                + HtmlTable.rest(listed.size() - MOST_LINES);
    }
}
