package dev.chancery.internal.output.report;

import dev.chancery.Spread;
import dev.chancery.WorstWeights;
import dev.chancery.internal.model.Legend;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Part;
import dev.chancery.internal.model.verify.Readings;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.output.ByName;
import java.util.List;
import java.util.stream.Collectors;

/** The decisions, and what follows from them. */
final class PlanSections {
    private static final int MOST_FAMILIES = 40;
    private static final int MOST_LINES = 120;

    private final Answer result;
    private final Legend legend;
    private final List<FigureFamily> decisions;

    PlanSections(Answer result) {
        this.result = result;
        legend = result.model().legend();
        decisions = families(result.variables(), false);
    }

    List<FigureFamily> decisions() {
        return decisions;
    }

    private List<FigureFamily> families(List<Part> parts, boolean random) {
        return ByName.of(parts, Part::name).entrySet().stream()
                .map(family -> new FigureFamily(
                        family.getKey(),
                        family.getValue().stream()
                                .map(part -> new Figure(
                                        part.name(),
                                        Readings.spread(
                                                result.solution().value(part.position()),
                                                result.model().scenarios())))
                                .toList(),
                        family.getValue().stream()
                                .allMatch(part -> result.model()
                                        .columns()
                                        .get(part.position())
                                        .isBinary()),
                        random))
                .toList();
    }

    String plan() {
        return Html.section("The plan", render(decisions));
    }

    String recourse() {
        return Html.section("Once the scenario is known", render(families(result.recourseVariables(), true)));
    }

    String consequences() {
        List<FigureFamily> values = ByName.of(result.namedValues(), Readings.NamedValue::name).entrySet().stream()
                .map(family -> new FigureFamily(
                        family.getKey(),
                        family.getValue().stream()
                                .map(value -> new Figure(value.name(), value.spread()))
                                .toList(),
                        false,
                        family.getValue().stream().anyMatch(Readings.NamedValue::random)))
                .toList();
        List<String> weights = result.worstWeights().stream()
                .limit(MOST_FAMILIES)
                .map(PlanSections::worstWeights)
                .toList();
        return Html.section(
                "What follows from it",
                render(values)
                        + risks()
                        + (weights.isEmpty() ? "" : Html.heading("Uncertain weights", "") + Html.paragraphs(weights)));
    }

    private static String worstWeights(WorstWeights worst) {
        return Words.whole(worst.place()) + " fares worst under the weights "
                + worst.weights().entrySet().stream()
                        .map(each -> Words.members(each.getKey()) + " " + Words.number(each.getValue()))
                        .collect(Collectors.joining(", "))
                + ". Its CVaR is then " + Words.number(worst.cvar())
                + (worst.benchmark().isPresent()
                        ? ", and that of the benchmark "
                                + Words.number(worst.benchmark().getAsDouble())
                        : "")
                + ".";
    }

    private String risks() {
        return result.risks().isEmpty()
                ? ""
                : Html.heading("Risk", "")
                        + HtmlTable.of(
                                List.of("In", "Level", "Value at risk", "CVaR"),
                                result.risks(),
                                MOST_FAMILIES,
                                risk -> List.of(
                                        Words.whole(risk.place()),
                                        Figures.share(risk.level()),
                                        Words.number(risk.valueAtRisk()),
                                        risk.measure().equals("cvar") ? Words.number(risk.value()) : ""))
                        + Html.note(
                                "With the probability of its level, a loss stays within the value at risk. CVaR is its mean over the rest, the worst cases.");
    }

    /** Those without an index share a table. */
    private String render(List<FigureFamily> families) {
        List<FigureFamily> singles =
                families.stream().filter(FigureFamily::isSingle).toList();
        boolean random = singles.stream().anyMatch(FigureFamily::random);
        List<FigureFamily> indexed =
                families.stream().filter(family -> !family.isSingle()).toList();
        return HtmlTable.of(
                        random ? List.of("", "Mean", "Least", "Most") : List.of("", "Value"),
                        singles,
                        MOST_LINES,
                        single -> cells(single, random))
                + indexed.stream()
                        .limit(MOST_FAMILIES)
                        .map(family -> Html.heading(Words.title(family.name()), legend.of(family.name()))
                                + family.render(legend))
                        .collect(Collectors.joining())
                + HtmlTable.rest(indexed.size() - MOST_FAMILIES);
    }

    private List<String> cells(FigureFamily single, boolean withRange) {
        Spread spread = single.figures().get(0).spread();
        String comment = legend.of(single.name()).replace("`", "");
        return List.of(
                        Words.title(single.name()) + (comment.isEmpty() ? "" : ": " + comment),
                        single.text(spread.mean()),
                        single.random() ? single.text(spread.least()) : "",
                        single.random() ? single.text(spread.most()) : "")
                .subList(0, withRange ? 4 : 2);
    }
}
