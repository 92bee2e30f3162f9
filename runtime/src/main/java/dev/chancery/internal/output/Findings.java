package dev.chancery.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chancery.Result;
import dev.chancery.study.Guarantee;
import dev.chancery.study.Holdout;
import dev.chancery.study.Validation;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A solve's result with what a holdout or a guarantee, if either was asked for, adds to it. */
public record Findings(
        Result result, @Nullable Holdout holdout, @Nullable Guarantee guarantee) {
    public static Findings of(Result result) {
        return new Findings(result, null, null);
    }

    public static Findings of(Holdout holdout) {
        return new Findings(holdout.result(), holdout, null);
    }

    public static Findings of(Guarantee guarantee) {
        return new Findings(guarantee.result(), null, guarantee);
    }

    /** Whether there is a plan, with the guarantee if one was asked for. */
    public boolean isSuccess() {
        return result.hasSolution() && (guarantee == null || guarantee.met());
    }

    public List<String> warnings() {
        if (holdout != null) {
            return holdout.warnings();
        }
        return guarantee == null ? List.of() : guarantee.warnings();
    }

    /** Warnings as lines for standard error. */
    public static String lines(List<String> warnings) {
        return warnings.stream()
                .map(warning -> "Warning: " + TextTable.printable(warning) + "\n")
                .collect(Collectors.joining());
    }

    /** What follows the result's table. */
    public String text() {
        if (holdout != null) {
            return holdout.validation()
                    .map(test -> "\n"
                            + ValidationTable.of(
                                    "Tested on " + Figures.count(test.scenarios(), "held-out scenario"), test))
                    .orElse("");
        }
        if (guarantee == null || guarantee.validation().isEmpty()) {
            return "";
        }
        Validation test = guarantee.validation().get();
        return "\n" + ValidationTable.of("Tested on " + Figures.count(test.scenarios(), "fresh draw"), test)
                + (guarantee.met() ? "Guaranteed: every true level holds with " : "Not guaranteed with ")
                + Figures.percent(guarantee.confidence()) + " confidence, after "
                + Figures.count(guarantee.rounds(), "round") + ".\n";
    }

    /** Writes the fields that join those of the result. */
    public void writeFields(JsonGenerator json) throws IOException {
        if (holdout != null) {
            json.writeObjectFieldStart("holdout");
            json.writeArrayFieldStart("training");
            for (int scenario : holdout.training()) {
                json.writeNumber(scenario);
            }
            json.writeEndArray();
            finish(json, holdout.validation());
        } else if (guarantee != null) {
            json.writeObjectFieldStart("guarantee");
            json.writeBooleanField("met", guarantee.met());
            json.writeNumberField("asked", guarantee.confidence());
            json.writeNumberField("rounds", guarantee.rounds());
            finish(json, guarantee.validation());
        }
    }

    private void finish(JsonGenerator json, Optional<Validation> validation) throws IOException {
        if (validation.isPresent()) {
            ValidationJson.writeFields(json, validation.get());
        }
        json.writeEndObject();
        ValidationJson.writeWarnings(json, warnings());
    }
}
