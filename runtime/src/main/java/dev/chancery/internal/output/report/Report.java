package dev.chancery.internal.output.report;

import dev.chancery.Diagnosis;
import dev.chancery.Status;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.output.AtomicFile;
import dev.chancery.internal.output.FindingsText;
import dev.chancery.internal.output.ResultTable;
import dev.chancery.internal.study.Findings;
import dev.chancery.study.Frontier;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** Puts the page of a result together. */
public final class Report {
    private final Answer result;
    private String frontier = "";
    private String findings = "";
    private IntUnaryOperator numberInData = scenario -> scenario + 1;

    public Report(Answer result) {
        this.result = result;
    }

    /** Adds what a test on other scenarios found, and numbers a holdout's training scenarios as the data does. */
    public Report withFindings(Findings found) {
        String text = (FindingsText.of(found) + FindingsText.lines(found.warnings())).strip();
        findings = text.isEmpty() ? "" : Html.wideCard("Out of sample", Html.element("pre", text));
        if (!found.training().isEmpty()) {
            numberInData = found.training()::get;
        }
        return this;
    }

    public Report withFrontier(Frontier points) {
        frontier = FrontierCard.of(points, result.model().objectiveName().orElse("Objective"));
        return this;
    }

    /** Writes a page with a frontier alone. */
    public static void write(Path file, String title, Frontier frontier) {
        check(file);
        AtomicFile.write(
                file,
                Html.page(
                        title,
                        Html.note("The best plan for each value of " + frontier.parameter() + "."),
                        FrontierCard.of(frontier, "Objective")));
    }

    /** A page that only says why there is no result. */
    public static String ofUnstarted(String title, String reason) {
        return Html.page(title, Html.element("p", reason), "");
    }

    /** Checks the extension and the place. */
    public static void check(Path file) {
        AtomicFile.extension(file, "html", "htm");
        AtomicFile.checkWritable(file);
    }

    public void write(Path file) {
        check(file);
        AtomicFile.write(file, html());
    }

    public String html() {
        String diagnosis = result.diagnosis()
                .map(Diagnosis::toString)
                .filter(text -> !text.isEmpty())
                .map(text -> Html.wideCard(
                        "Why", text.lines().map(line -> Html.element("p", line)).collect(Collectors.joining())))
                .orElse("");
        if (!result.hasSolution()) {
            return Html.page(result.model().name(), header(), diagnosis + frontier + SearchCard.of(result));
        }
        ChanceCards chances = new ChanceCards(result, numberInData);
        return Html.page(
                result.model().name(),
                header(),
                PlanCard.of(result)
                        + worstWeights()
                        + chances.levels()
                        + findings
                        + frontier
                        + chances.details()
                        + SearchCard.of(result));
    }

    private String worstWeights() {
        String lines = result.worstWeights().stream()
                .map(worst -> Html.element("p", ResultTable.worstWeights(worst).strip()))
                .collect(Collectors.joining());
        return lines.isEmpty() ? "" : Html.wideCard("Uncertain weights", lines);
    }

    private String header() {
        String tone = result.status() == Status.OPTIMAL ? "good" : result.hasSolution() ? "open" : "bad";
        return "<p class=\"verdict " + tone + "\">" + Html.escape(ResultTable.verdict(result)) + "</p>"
                + Html.note(Figures.count(result.variables().size(), "decision") + ", "
                        + Figures.count(result.model().scenarios().count(), "scenario") + ". "
                        + ResultTable.effort(result).strip());
    }
}
