package dev.chancery.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chancery.study.Validation;
import java.io.IOException;
import java.util.Optional;

/** A validation as JSON, with its chance constraints nested as in a result. */
public final class ValidationJson {

    private ValidationJson() {}

    public static String of(Validation validation) {
        return Json.document(json -> {
            writeFields(json, validation);
            Json.texts(json, "warnings", validation.warnings());
        });
    }

    static void writeFields(JsonGenerator json, Validation validation) throws IOException {
        Json.number(json, "objective", validation.objective());
        json.writeFieldName("chance");
        NameTree.of(validation.chances(), Validation.Estimate::name).write(json, estimate -> {
            json.writeStartObject();
            json.writeNumberField("required", estimate.required());
            json.writeNumberField("achieved", estimate.achieved());
            json.writeNumberField("lower", estimate.lower());
            json.writeNumberField("upper", estimate.upper());
            json.writeStringField("verdict", ValidationTable.verdict(estimate));
            writeShortfall(json, validation.shortfall(estimate));
            json.writeEndObject();
        });
        json.writeArrayFieldStart("breaches");
        for (Validation.Breach breach : validation.breaches()) {
            json.writeStartObject();
            json.writeStringField("kind", Verdict.word(breach.kind()));
            json.writeStringField("name", breach.name().toString());
            json.writeNumberField("probability", breach.probability());
            writeShortfall(json, validation.shortfall(breach));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeNumberField("scenarios", validation.scenarios());
        json.writeNumberField("effectiveScenarios", validation.effectiveScenarios());
        json.writeBooleanField("exact", validation.exact());
        json.writeNumberField("confidence", validation.confidence());
    }

    private static void writeShortfall(JsonGenerator json, Optional<Validation.Shortfall> shortfall)
            throws IOException {
        json.writeFieldName("shortfall");
        if (shortfall.isEmpty()) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        Json.number(json, "worst", shortfall.get().worst());
        Json.number(json, "mean", shortfall.get().mean());
        json.writeStringField(
                "scenario",
                shortfall.get().scenario().isEmpty() ? null : shortfall.get().scenario());
        json.writeEndObject();
    }
}
