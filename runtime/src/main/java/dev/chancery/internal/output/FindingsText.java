package dev.chancery.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.study.Findings;
import dev.chancery.study.TrueOptimum;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a holdout, a guarantee or replications add to each output. */
public final class FindingsText {
    private FindingsText() {}

    /** Warnings as lines for standard error. */
    public static String lines(List<String> warnings) {
        return warnings.stream()
                .map(warning -> "Warning: " + TextTable.printable(warning) + "\n")
                .collect(Collectors.joining());
    }

    /** What follows the result's table. */
    public static String of(Findings found) {
        String tested = found.assurance().isEmpty() ? "held-out scenario" : "fresh draw";
        String verdict =
                found.assurance().map(outcome -> verdict(outcome, found) + "\n").orElse("");
        String optimum = OptimumText.sentences(found, Figures::number).stream()
                .map(sentence -> sentence + "\n")
                .collect(Collectors.joining());
        return found.validation()
                        .map(test ->
                                "\n" + ValidationTable.of("Tested on " + Figures.count(test.scenarios(), tested), test)
                                        + verdict)
                        .orElse("")
                + optimum;
    }

    private static String verdict(Findings.Assurance outcome, Findings found) {
        String confidence = Figures.percent(outcome.confidence()) + " confidence";
        if (outcome.rounds() > 0 || outcome.optimum().isEmpty()) {
            return (outcome.optimum().isEmpty()
                            ? ""
                            : "No replication's plan was confirmed, so a guarantee took over.\n")
                    + (outcome.met() ? "Guaranteed: every true level holds with " : "Not guaranteed with ")
                    + confidence + ", after " + Figures.count(outcome.rounds(), "round") + ".";
        }
        if (!outcome.met()) {
            return "No replication's plan was confirmed. This one comes nearest.";
        }
        return found.answer().model().chances().stream().anyMatch(chance -> chance.level() > 0 && chance.level() < 1)
                ? "This is the best replication's plan whose true levels hold with " + confidence + "."
                : "This is the replication's plan that did best on these draws.";
    }

    /** Writes the fields that join those of the result. */
    public static void writeFields(Findings found, JsonGenerator json) throws IOException {
        if (found.assurance().isPresent()) {
            Optional<TrueOptimum> optimum = found.assurance().get().optimum();
            json.writeObjectFieldStart(optimum.isPresent() ? "replications" : "guarantee");
            if (optimum.isPresent()) {
                OptimumText.writeFields(optimum.get(), json);
            }
            json.writeBooleanField("met", found.assurance().get().met());
            json.writeNumberField("asked", found.assurance().get().confidence());
            json.writeNumberField("rounds", found.assurance().get().rounds());
        } else if (!found.training().isEmpty()) {
            json.writeObjectFieldStart("holdout");
            Json.numbers(json, "training", found.training());
            List<String> labels = found.answer().model().scenarios().labels();
            if (!labels.isEmpty()) {
                Json.texts(json, "trainingLabels", labels);
            }
        } else {
            return;
        }
        if (found.validation().isPresent()) {
            ValidationJson.writeFields(json, found.validation().get());
        }
        json.writeEndObject();
        Json.texts(json, "warnings", found.warnings());
    }
}
