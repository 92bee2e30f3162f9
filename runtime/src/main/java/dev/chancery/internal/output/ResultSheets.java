package dev.chancery.internal.output;

import dev.chancery.ChanceOutcome;
import dev.chancery.Scenarios;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Names;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A result as the sheets of a workbook: a summary, one for each variable, and then what can be read off the plan. */
final class ResultSheets {
    /** Of a hand-built model with more names than this, those without an index share a sheet. */
    private static final int MOST_SHEETS = 200;

    private final Answer result;
    private final Scenarios scenarios;
    private final List<WorkbookWriter.Sheet> sheets = new ArrayList<>();

    private ResultSheets(Answer result) {
        this.result = result;
        scenarios = result.model().scenarios();
    }

    static List<WorkbookWriter.Sheet> of(Answer result, boolean recourse) {
        ResultSheets book = new ResultSheets(result);
        if (result.hasSolution()) {
            book.variables();
            book.chances();
            book.readings();
        }
        if (result.hasSolution() && recourse) {
            book.recourse();
        }
        // The variables come first to the names, and the summary first in the book.
        boolean taken = book.sheets.stream().anyMatch(sheet -> sheet.name().equalsIgnoreCase("Summary"));
        book.sheets.add(0, new WorkbookWriter.Sheet(taken ? "Summary of the solve" : "Summary", book.summary()));
        return book.sheets;
    }

    static List<WorkbookWriter.Sheet> ofUnstarted() {
        return List.of(new WorkbookWriter.Sheet(
                "Summary", List.of(row("Status", "unknown"), row("Stop reason", "time-limit"))));
    }

    private List<List<Object>> summary() {
        Specification model = result.model();
        List<List<Object>> rows = new ArrayList<>(List.of(
                row("Model", model.name()),
                row("Status", Verdict.word(result.status())),
                row("Stop reason", Verdict.word(result.stopReason())),
                row(
                        "Objective",
                        result.hasSolution() ? result.objective() : Double.NaN,
                        model.objectiveName().orElse("")),
                row("Bound", result.bound()),
                row("Gap", result.gap()),
                row("Scenarios", scenarios.count()),
                row("Method", result.method()),
                row("Seconds", Math.round(result.seconds() * 1000) / 1000.0)));
        result.diagnosis()
                .ifPresent(found -> found.toString().lines().forEach(line -> rows.add(row("Diagnosis", line))));
        result.notesWithPrices().forEach(note -> rows.add(row("Note", note)));
        return rows;
    }

    private void variables() {
        Map<String, List<Part>> families = ByName.of(result.variables(), Part::name);
        List<List<Object>> singles = new ArrayList<>();
        families.forEach((name, entries) -> {
            if (families.size() > MOST_SHEETS && entries.size() == 1) {
                singles.add(row(entries.get(0).name().toString(), result.value(entries.get(0))));
            } else {
                sheets.add(new WorkbookWriter.Sheet(
                        name,
                        CrossTable.of(entries, Part::name)
                                .filter(grid -> grid.columns().size() < Workbook.MOST_COLUMNS)
                                .map(grid -> grid(name, grid))
                                .orElseGet(() -> list(name, entries))));
            }
        });
        add("Variables", row("name", "value"), singles.stream());
    }

    private List<List<Object>> grid(String name, CrossTable<Part> grid) {
        List<List<Object>> rows = new ArrayList<>(List.of(
                row(Stream.concat(Stream.of(heading(name, 0) + " \\ " + heading(name, 1)), grid.columns().stream()))));
        for (Object member : grid.rows()) {
            rows.add(row(Stream.concat(
                    Stream.of(member),
                    grid.columns().stream()
                            .map(column ->
                                    grid.at(member, column).map(result::value).orElse(Double.NaN)))));
        }
        return rows;
    }

    private List<List<Object>> list(String name, List<Part> entries) {
        int indices = entries.stream()
                .mapToInt(entry -> entry.name().index().size())
                .max()
                .orElse(0);
        List<List<Object>> rows = new ArrayList<>(List.of(row(
                Stream.concat(IntStream.range(0, indices).mapToObj(i -> heading(name, i)), Stream.of(name)))));
        for (Part entry : entries) {
            List<Object> cells = new ArrayList<>(Names.written(entry.name()).index());
            cells.addAll(Collections.nCopies(indices - cells.size(), ""));
            cells.add(result.value(entry));
            rows.add(row(cells.stream()));
        }
        return rows;
    }

    private String heading(String name, int position) {
        String set = result.model().legend().index(name, position);
        return set.isEmpty() ? "index" + (position + 1) : set;
    }

    private void chances() {
        List<Part> chances = result.chanceConstraints();
        add(
                "Chance constraints",
                row("name", "required", "achieved", "failing scenarios"),
                chances.stream().map(chance -> {
                    ChanceOutcome outcome = result.chance(chance);
                    return row(
                            chance.name(),
                            Levels.rounded(outcome.required()),
                            outcome.achieved(),
                            outcome.violated().size());
                }));
        add(
                "Failing scenarios",
                row("name", "scenario", "label", "probability"),
                chances.stream()
                        .flatMap(chance -> result.chance(chance).failingScenarios().stream()
                                .map(s -> row(chance.name(), s + 1, label(s), scenarios.probability(s)))));
    }

    private void readings() {
        add(
                "Values",
                row("name", "value or mean", "least", "most"),
                result.namedValues().stream()
                        .map(value -> value.random()
                                ? row(
                                        value.name(),
                                        value.spread().mean(),
                                        value.spread().least(),
                                        value.spread().most())
                                : row(value.name(), value.spread().mean())));
        add(
                "Risks",
                row("place", "measure", "level", "value", "value at risk"),
                result.risks().stream()
                        .map(risk ->
                                row(risk.place(), risk.measure(), risk.level(), risk.value(), risk.valueAtRisk())));
        add(
                "Constraints",
                row("name", "slack", "price"),
                result.rows().stream()
                        .map(each -> row(
                                each.name(),
                                each.slack(),
                                Double.isInfinite(each.price()) ? "blocked" : each.price())));
    }

    private void recourse() {
        List<Part> decisions = result.recourseVariables();
        add(
                "Recourse",
                row("scenario", "label", "name", "value"),
                IntStream.range(0, scenarios.count())
                        .boxed()
                        .flatMap(s -> Stream.concat(
                                result.chanceConstraints().stream()
                                        .map(chance -> row(s + 1, label(s), chance.name(), result.mode(chance, s))),
                                decisions.stream()
                                        .map(decision ->
                                                row(s + 1, label(s), decision.name(), result.value(decision, s))))));
    }

    private String label(int scenario) {
        return scenarios.labels().isEmpty() ? "" : scenarios.labels().get(scenario);
    }

    /** A sheet without lines is left out. */
    private void add(String name, List<Object> heading, Stream<List<Object>> lines) {
        List<List<Object>> rows = Stream.concat(Stream.of(heading), lines).toList();
        if (rows.size() > 1) {
            sheets.add(new WorkbookWriter.Sheet(name, rows));
        }
    }

    private static List<Object> row(Object... cells) {
        return row(Arrays.stream(cells));
    }

    /** Numbers stay numbers, unless they are not finite; all else is text. */
    private static List<Object> row(Stream<?> cells) {
        return cells.<Object>map(cell -> cell instanceof Number number
                        ? (Double.isFinite(number.doubleValue()) ? (Object) (number.doubleValue() + 0.0) : "")
                        : cell.toString())
                .toList();
    }
}
