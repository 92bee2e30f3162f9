package dev.chancery.internal.output.report;

import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.output.AtomicFile;
import dev.chancery.internal.provenance.Provenance;
import dev.chancery.internal.study.Findings;
import dev.chancery.study.Frontier;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts the page of a result together, from what a manager asks first to what only a modeller does. */
public final class Report {
    private final Findings found;
    private final Answer result;
    private String frontier = "";

    public Report(Answer result) {
        this(new Findings(result, List.of(), Optional.empty(), Optional.empty(), List.of()));
    }

    /** With what a test on other scenarios found. */
    public Report(Findings found) {
        this.found = found;
        result = found.answer();
    }

    public Report withFrontier(Frontier points) {
        frontier = FrontierSection.of(points, found);
        return this;
    }

    /** A page that only says why there is no result. */
    public static String ofUnstarted(String title, String reason) {
        return Html.page(title, "", Html.section("In short", Html.element("p", reason)));
    }

    /** Checks the extension and the place. */
    public static void check(Path file) {
        AtomicFile.extension(file, "html", "htm");
        AtomicFile.checkWritable(file);
    }

    public static void write(Path file, String page) {
        check(file);
        AtomicFile.write(file, page);
    }

    public void write(Path file) {
        write(file, html());
    }

    public String html() {
        Specification model = result.model();
        return Html.page(
                Words.title(model.name()),
                model.legend().of(""),
                (result.hasSolution() ? plan() : new Lead(found).withoutPlan() + frontier)
                        + Html.section(
                                "Notes on the data",
                                Html.paragraphs(Provenance.of(model.scenarios()).notes()))
                        + SolverSection.of(result));
    }

    private String plan() {
        PlanSections plan = new PlanSections(result);
        List<ChanceGroup> groups = ChanceGroup.all(result);
        return new Lead(found).of(plan.decisions(), groups)
                + plan.plan()
                + new ReliabilitySection(found).of(groups)
                + outOfSample()
                + frontier
                + plan.consequences()
                + plan.recourse()
                + LimitsSection.of(result);
    }

    private String outOfSample() {
        return Html.section(
                "On scenarios that it had not seen",
                found.validation()
                                .map(test -> Html.element(
                                                "p",
                                                "Tested on " + Words.count(test.scenarios(), "scenario")
                                                        + (Double.isNaN(test.objective())
                                                                ? "."
                                                                : ", where the objective is "
                                                                        + Words.exact(test.objective()) + "."))
                                        + ValidationPage.details(result.model().legend(), test))
                                .orElse("")
                        + (found.warnings().isEmpty()
                                ? ""
                                : Html.heading("Warnings", "")
                                        + found.warnings().stream()
                                                .map(Html::note)
                                                .collect(Collectors.joining())));
    }
}
