package dev.chancery.internal.output.report;

import dev.chancery.internal.model.Legend;
import dev.chancery.internal.output.ComparisonFormats;
import dev.chancery.study.Comparison;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A comparison as a page. */
public final class ComparisonPage {
    private static final int MOST_LINES = 60;

    private ComparisonPage() {}

    public static String of(String title, Legend legend, Comparison comparison) {
        String objective = Words.title(comparison.objective());
        List<ComparisonFormats.Line> lines = ComparisonFormats.lines(comparison);
        String tiles = tile(
                        "Planning for uncertainty gains",
                        comparison.valueOfStochasticSolution(),
                        "over planning for the mean")
                + (comparison.plan().chances().isEmpty()
                        ? ""
                        : tile("Keeping every scenario costs", comparison.costOfKeepingAll(), "more than this plan"))
                + tile("Perfect foresight would gain", comparison.valueOfPerfectInformation(), "over this plan");
        String table = HtmlTable.of(
                List.of("Plan", objective, ComparisonFormats.levelHeading(comparison)),
                lines,
                lines.size(),
                line -> List.of(
                        line.title() + (line.remark().isEmpty() ? "" : " (" + line.remark() + ")"),
                        Words.exact(line.plan().objective()),
                        line.level()));
        return Html.page(
                Words.title(title),
                legend.of(""),
                Html.section(
                                "In short",
                                Html.tiles(tiles)
                                        + table
                                        + Html.paragraphs(ComparisonFormats.findings(comparison, Words::exact)))
                        + Html.section(
                                "Where the plans differ",
                                decisions(lines.subList(
                                        0, comparison.plan().chances().isEmpty() ? 2 : 3)))
                        + Html.section("Notes", Html.paragraphs(comparison.notes())));
    }

    private static String tile(String above, OptionalDouble value, String below) {
        return value.isEmpty() ? "" : Html.tile("", above, Words.exact(value.getAsDouble()), below);
    }

    private static String decisions(List<ComparisonFormats.Line> all) {
        List<ComparisonFormats.Line> lines =
                all.stream().filter(line -> !line.plan().values().isEmpty()).toList();
        List<List<String>> rows = lines.stream()
                .flatMap(line -> line.plan().values().keySet().stream())
                .distinct()
                .map(name -> Stream.concat(
                                Stream.of(Words.whole(name)),
                                lines.stream()
                                        .map(line -> Words.number(
                                                line.plan().values().getOrDefault(name, Double.NaN))))
                        .toList())
                .filter(row -> row.stream().skip(1).distinct().count() > 1)
                .toList();
        return HtmlTable.of(
                Stream.concat(Stream.of(""), lines.stream().map(ComparisonFormats.Line::title))
                        .toList(),
                rows,
                MOST_LINES,
                row -> row);
    }
}
