package dev.chancery.internal.output;

import dev.chancery.ChanceOutcome;
import dev.chancery.Diagnosis;
import dev.chancery.WorstWeights;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Part;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.provenance.Provenance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A result as a short report: the verdict, the decisions, each chance constraint, and how it was solved. */
public final class ResultTable {
    static final int MOST_LINES = 40;
    private static final int MOST_LABELLED = 5;

    private final Answer result;

    private ResultTable(Answer result) {
        this.result = result;
    }

    /** The report; with {@code recourse}, it also has each scenario's modes and recourse values. */
    public static String of(Answer result, boolean recourse) {
        ResultTable table = new ResultTable(result);
        String reason = Verdict.reason(result.stopReason());
        List<String> parts = new ArrayList<>(
                List.of(TextTable.printable(Verdict.of(result)) + "\n" + (reason.isEmpty() ? "" : reason + "\n")));
        result.diagnosis()
                .map(ResultTable::sentences)
                .filter(text -> !text.isEmpty())
                .ifPresent(parts::add);
        if (result.hasSolution() && !result.variables().isEmpty()) {
            parts.add(table.decisions());
        }
        if (result.hasSolution() && !result.chanceConstraints().isEmpty()) {
            parts.add(table.chances());
        }
        if (result.hasSolution()) {
            result.worstWeights().forEach(worst -> parts.add(worstWeights(worst)));
            parts.addAll(new ReadingTables(result).all());
        }
        if (result.hasSolution() && recourse) {
            parts.add(table.scenarios());
        }
        // The notes on the data are shown when it is read.
        List<String> shown = Provenance.of(result.model().scenarios()).notes();
        result.notesWithPrices().stream()
                .filter(note -> !shown.contains(note))
                .forEach(note -> parts.add(TextTable.printable(note) + "\n"));
        parts.add(effort(result));
        return String.join("\n", parts);
    }

    /** One line on the weights under which a plan fares worst. */
    public static String worstWeights(WorstWeights worst) {
        String against = worst.benchmark().isPresent()
                ? ", benchmark " + Figures.number(worst.benchmark().getAsDouble())
                : "";
        return TextTable.printable("Worst weights for " + worst.place() + " (CVaR " + Figures.number(worst.cvar())
                        + against + "): "
                        + worst.weights().entrySet().stream()
                                .map(weight -> weight.getKey() + " = " + Figures.number(weight.getValue()))
                                .collect(Collectors.joining(", ")))
                + "\n";
    }

    private static String sentences(Diagnosis diagnosis) {
        return diagnosis
                .toString()
                .lines()
                .map(line -> TextTable.printable(line) + "\n")
                .collect(Collectors.joining());
    }

    private String decisions() {
        TextTable table = new TextTable();
        table.add(List.of("Decision", "Value"));
        DecisionLines lines = new DecisionLines();
        lines.add(table, result.variables(), result::value);
        return table.render() + lines.footnote();
    }

    private String scenarios() {
        List<Part> decisions = result.recourseVariables();
        if (decisions.isEmpty() && result.chanceConstraints().isEmpty()) {
            return "The model decides nothing once the scenario is known.\n";
        }
        DecisionLines lines = new DecisionLines();
        String tables = IntStream.range(0, result.model().scenarios().count())
                .mapToObj(scenario -> scenario(scenario, decisions, lines))
                .collect(Collectors.joining("\n"));
        return tables + lines.footnote();
    }

    private String scenario(int scenario, List<Part> decisions, DecisionLines lines) {
        TextTable table = new TextTable();
        table.add(
                List.of("Scenario " + Provenance.of(result.model().scenarios()).numberAndLabel(scenario), "Value"));
        for (Part chance : result.chanceConstraints()) {
            table.add(List.of(chance.name().toString(), result.mode(chance, scenario)));
        }
        lines.add(table, decisions, each -> result.value(each, scenario));
        return table.render();
    }

    private String chances() {
        List<Part> chances = new ArrayList<>(result.chanceConstraints());
        int hidden = chances.size() - MOST_LINES;
        if (hidden > 0) {
            chances.sort(Comparator.comparingDouble(chance ->
                    result.chance(chance).achieved() - result.chance(chance).required()));
        }
        TextTable table = new TextTable();
        boolean twoStage = result.isTwoStage();
        List<String> heads = List.of("Chance constraint", "Required", "Achieved", "Fails in", "Cost threshold");
        int columns = heads.size() - (twoStage ? 0 : 1);
        table.add(heads.subList(0, columns));
        String scenarios = Figures.count(result.model().scenarios().count(), "scenario");
        for (Part chance : chances.subList(0, Math.min(MOST_LINES, chances.size()))) {
            ChanceOutcome outcome = result.chance(chance);
            table.add(List.of(
                            chance.name().toString(),
                            chance.position() == result.model().likeliest()
                                    ? "the most"
                                    : Figures.percent(outcome.required()),
                            Figures.percent(outcome.achieved()),
                            result.moments(chance)
                                    .map(moments ->
                                            "(under " + moments.assumption().id() + ")")
                                    .orElse(outcome.violated().size() + " of " + scenarios),
                            twoStage ? Figures.number(result.costThreshold(chance)) : "")
                    .subList(0, columns));
        }
        return table.render()
                + (hidden > 0 ? "And " + hidden + " more, met with at least as much to spare.\n" : "")
                + chances.stream()
                        .map(this::failures)
                        .filter(line -> !line.isEmpty())
                        .limit(MOST_LABELLED)
                        .collect(Collectors.joining());
    }

    /** Empty text unless the scenarios have labels. */
    private String failures(Part chance) {
        List<String> labels = result.violatedLabels(result.chance(chance));
        return labels.isEmpty()
                ? ""
                : TextTable.printable(chance.name() + " fails in "
                                + String.join(", ", labels.subList(0, Math.min(MOST_LABELLED, labels.size()))))
                        + (labels.size() > MOST_LABELLED ? " and " + (labels.size() - MOST_LABELLED) + " more" : "")
                        + ".\n";
    }

    /** One line on how it was solved. */
    public static String effort(Answer result) {
        String cuts = new TreeMap<>(result.cuts())
                .entrySet().stream()
                        .filter(family -> family.getValue() > 0)
                        .map(family -> family.getValue() + " " + family.getKey())
                        .collect(Collectors.joining(", "));
        return "Method: " + result.method() + "; " + (cuts.isEmpty() ? "" : "cuts: " + cuts + "; ")
                + Figures.count(result.nodes(), "node") + "; " + Figures.seconds(result.seconds()) + "\n";
    }
}
