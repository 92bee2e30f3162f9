package dev.chancery.internal.output;

import dev.chancery.Status;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.study.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison as a table, as sentences and as JSON. */
public final class ComparisonFormats {
    private ComparisonFormats() {}

    /** One of the four, with its field in JSON and its title for people. */
    public record Line(String field, String title, Comparison.Alternative plan) {
        /** The lowest level that it achieves; empty text without any. */
        public String level() {
            OptionalDouble least = FrontierFormats.lowestAchieved(plan.chances());
            return least.isPresent() ? Figures.share(least.getAsDouble()) : "";
        }

        public String remark() {
            return switch (plan.status()) {
                case INFEASIBLE -> "there is none";
                case UNBOUNDED -> "improves without limit";
                case UNKNOWN -> "not found";
                default ->
                    !plan.holds()
                            ? missesLevel() ? "misses its level" : "breaks a constraint"
                            : plan.status() == Status.FEASIBLE ? "stopped early" : "";
            };
        }

        private boolean missesLevel() {
            return plan.chances().stream().anyMatch(level -> level.achieved() < level.required() - Levels.TOLERANCE);
        }
    }

    public static List<Line> lines(Comparison comparison) {
        return List.of(
                new Line("plan", "This plan", comparison.plan()),
                new Line("meanScenario", "For the mean scenario", comparison.meanScenario()),
                new Line("everyScenario", "For every scenario", comparison.everyScenario()),
                new Line("foresight", "With perfect foresight", comparison.foresight()));
    }

    /** The heading of {@link Line#level}. */
    public static String levelHeading(Comparison comparison) {
        int chances = comparison.plan().chances().size();
        return chances == 0 ? "" : chances == 1 ? "Achieved" : "Lowest achieved";
    }

    public static String table(Comparison comparison) {
        TextTable table = new TextTable();
        table.add(List.of("Plan", comparison.objective(), levelHeading(comparison), ""));
        lines(comparison)
                .forEach(line -> table.add(
                        List.of(line.title(), Figures.number(line.plan().objective()), line.level(), line.remark())));
        return table.render() + "\n"
                + Stream.concat(findings(comparison, Figures::number).stream(), comparison.notes().stream())
                        .map(sentence -> TextTable.printable(sentence) + "\n")
                        .collect(Collectors.joining());
    }

    /** What the differences mean. */
    public static List<String> findings(Comparison comparison, DoubleFunction<String> format) {
        List<String> sentences = new ArrayList<>();
        Comparison.Alternative mean = comparison.meanScenario();
        comparison
                .valueOfStochasticSolution()
                .ifPresent(value -> sentences.add("Planning for uncertainty gains " + format.apply(value)
                        + " over planning for the mean: the value of the stochastic solution."));
        if (!mean.holds() && (mean.status() == Status.OPTIMAL || mean.status() == Status.FEASIBLE)) {
            sentences.add(
                    "The plan for the mean scenario falls short of what the model asks, so the stochastic solution has no price tag:"
                            + " what it gains is a plan that holds.");
        }
        if (!comparison.plan().chances().isEmpty()) {
            comparison
                    .costOfKeepingAll()
                    .ifPresent(value ->
                            sentences.add("Keeping every scenario would cost " + format.apply(value) + " more."));
        }
        comparison
                .valueOfPerfectInformation()
                .ifPresent(value -> sentences.add("Knowing the scenario beforehand would gain "
                        + (comparison.foresight().status() == Status.FEASIBLE ? "at least " : "") + format.apply(value)
                        + ": the value of perfect information, and the most that a forecast can be worth."));
        for (Line line : lines(comparison)) {
            if (line.plan().status() == Status.FEASIBLE) {
                sentences.add(line.title() + ": the solve was stopped early"
                        + (Double.isFinite(line.plan().bound())
                                ? ", and might still reach "
                                        + format.apply(line.plan().bound())
                                : "")
                        + ". The differences are those of the plans found so far.");
            }
        }
        return sentences;
    }

    public static String json(Comparison comparison) {
        return Json.document(json -> {
            json.writeStringField("objectiveName", comparison.objective());
            json.writeBooleanField("maximize", comparison.maximize());
            for (Line line : lines(comparison)) {
                json.writeObjectFieldStart(line.field());
                json.writeStringField("status", Verdict.word(line.plan().status()));
                Json.number(json, "objective", line.plan().objective());
                Json.number(json, "bound", line.plan().bound());
                json.writeBooleanField("holds", line.plan().holds());
                FrontierFormats.writePlan(
                        json, line.plan().values(), line.plan().chances());
                json.writeEndObject();
            }
            Json.number(
                    json,
                    "valueOfStochasticSolution",
                    comparison.valueOfStochasticSolution().orElse(Double.NaN));
            Json.number(
                    json,
                    "valueOfPerfectInformation",
                    comparison.valueOfPerfectInformation().orElse(Double.NaN));
            Json.number(json, "costOfKeepingAll", comparison.costOfKeepingAll().orElse(Double.NaN));
            Json.texts(json, "notes", comparison.notes());
        });
    }
}
