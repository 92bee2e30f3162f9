package dev.chancery.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.study.Findings;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** What a holdout or a guarantee adds to each output. */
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
        String verdict = found.assurance()
                .map(outcome -> (outcome.met() ? "Guaranteed: every true level holds with " : "Not guaranteed with ")
                        + Figures.percent(outcome.confidence()) + " confidence, after "
                        + Figures.count(outcome.rounds(), "round") + ".\n")
                .orElse("");
        return found.validation()
                .map(test -> "\n" + ValidationTable.of("Tested on " + Figures.count(test.scenarios(), tested), test)
                        + verdict)
                .orElse("");
    }

    /** Writes the fields that join those of the result. */
    public static void writeFields(Findings found, JsonGenerator json) throws IOException {
        if (found.assurance().isPresent()) {
            json.writeObjectFieldStart("guarantee");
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
