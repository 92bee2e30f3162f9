package dev.chancery.internal.output.report;

import dev.chancery.internal.model.Legend;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.output.ByName;
import dev.chancery.internal.output.ValidationTable;
import dev.chancery.study.Validation;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A test of a plan on other scenarios, as a page of its own or as part of a result's. */
public final class ValidationPage {
    private static final int MOST_LINES = 30;
    private static final int MOST_FAMILIES = 12;
    private static final int FEW = 3;

    private ValidationPage() {}

    public static String of(String title, Legend legend, Validation test) {
        return Html.page(
                Words.title(title),
                legend.of(""),
                Html.section("In short", lead(test) + Html.paragraphs(test.warnings()))
                        + Html.section("The test in detail", details(legend, test)));
    }

    private static String lead(Validation test) {
        if (test.scenarios() == 0) {
            return "";
        }
        boolean missed = !test.breaches().isEmpty() || test.chances().stream().anyMatch(Validation.Estimate::isMissed);
        boolean confirmed = test.chances().stream().allMatch(Validation.Estimate::isConfirmed);
        String tone = missed ? "bad" : confirmed ? "good" : "open";
        String scenarios = Words.count(test.scenarios(), "scenario");
        return Html.tiles(Html.tile(
                        tone,
                        "Tested on " + scenarios,
                        missed ? "The plan falls short" : "The plan holds",
                        missed || confirmed ? "" : "but the sample is too small to be sure")
                + test.chances().stream()
                        .min(Comparator.comparingDouble(each -> each.achieved() - each.required()))
                        .map(weakest -> Html.tile(
                                weakest.isMissed() ? "bad" : "good",
                                Words.whole(weakest.name()) + " holds in",
                                Words.share(weakest.achieved()),
                                "where " + Figures.share(weakest.required()) + " was asked for"))
                        .orElse("")
                + (Double.isNaN(test.objective())
                        ? ""
                        : Html.tile("", "Objective", Words.exact(test.objective()), "on these scenarios")));
    }

    static String details(Legend legend, Validation test) {
        if (test.scenarios() == 0) {
            return "";
        }
        Map<String, List<Validation.Estimate>> families = ByName.of(test.chances(), Validation.Estimate::name);
        String levels = families.entrySet().stream()
                .limit(MOST_FAMILIES)
                .map(family -> Html.heading(Words.title(family.getKey()), legend.of(family.getKey()))
                        + levels(family.getValue(), test))
                .collect(Collectors.joining());
        return levels
                + HtmlTable.rest(families.size() - MOST_FAMILIES)
                + (levels.isEmpty()
                        ? ""
                        : Html.note("With " + Figures.percent(test.confidence())
                                + " confidence, the true level lies in the interval"
                                + (test.exact() ? "." : ", which is approximate since the probabilities are unequal.")))
                + Html.heading("What must always hold", "")
                + (test.breaches().isEmpty()
                        ? Html.element("p", "All bounds and ordinary constraints hold.")
                        : breaches(test));
    }

    private static String levels(List<Validation.Estimate> family, Validation test) {
        String chart = family.size() <= FEW
                ? ""
                : LevelChart.of(
                                        family.stream()
                                                .map(each -> Words.members(each.name()))
                                                .toList(),
                                        family.stream()
                                                .mapToDouble(Validation.Estimate::required)
                                                .toArray(),
                                        family.stream()
                                                .mapToDouble(Validation.Estimate::achieved)
                                                .toArray())
                                .render("", "Holds in, % of scenarios")
                        + Html.note("The weakest first.");
        List<Validation.Estimate> weakest = family.stream()
                .sorted(Comparator.comparingDouble(each -> each.achieved() - each.required()))
                .toList();
        return chart
                + HtmlTable.of(
                        List.of("", "Required", "Achieved", "Interval", "Verdict", "Worst miss"),
                        family.size() <= FEW ? family : weakest,
                        2 * FEW,
                        each -> List.of(
                                Words.members(each.name()),
                                Figures.share(each.required()),
                                Words.share(each.achieved()),
                                Words.share(each.lower()) + " to " + Words.share(each.upper()),
                                ValidationTable.verdict(each),
                                worst(test.shortfall(each))));
    }

    private static String breaches(Validation test) {
        return HtmlTable.of(
                List.of("", "Fails in", "Mean miss", "Worst miss"),
                test.breaches(),
                MOST_LINES,
                breach -> List.of(
                        Words.whole(breach.name())
                                + switch (breach.kind()) {
                                    case CONSTRAINT -> "";
                                    case OTHERWISE -> ", in recovery too";
                                    case BOUNDS -> ", its bounds or being whole";
                                },
                        Words.share(breach.probability()),
                        test.shortfall(breach)
                                .map(amount -> Words.number(amount.mean()))
                                .orElse(""),
                        worst(test.shortfall(breach))));
    }

    private static String worst(Optional<Validation.Shortfall> shortfall) {
        return shortfall
                .map(amount -> Words.number(amount.worst())
                        + (amount.scenario().isEmpty() ? "" : " in scenario " + amount.scenario()))
                .orElse("");
    }
}
