package dev.chancery.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.chancery.study.Validation;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** A validation as JSON, with its chance constraints nested as in a result. */
public final class ValidationJson {
    private static final int FORMAT_VERSION = 1;

    private ValidationJson() {}

    public static String of(Validation validation) {
        return document(json -> {
            writeFields(json, validation);
            writeWarnings(json, validation.warnings());
        });
    }

    /** One object with these fields and the format's version. */
    static String document(ResultJson.Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeNumberField("formatVersion", FORMAT_VERSION);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static void writeFields(JsonGenerator json, Validation validation) throws IOException {
        ResultJson.writeNumber(json, "objective", validation.objective());
        json.writeFieldName("chance");
        NameTree.of(validation.chances(), Validation.Estimate::name).write(json, estimate -> {
            json.writeStartObject();
            json.writeNumberField("required", estimate.required());
            json.writeNumberField("achieved", estimate.achieved());
            json.writeNumberField("lower", estimate.lower());
            json.writeNumberField("upper", estimate.upper());
            json.writeStringField("verdict", ValidationTable.verdict(estimate));
            json.writeEndObject();
        });
        json.writeArrayFieldStart("breaches");
        for (Validation.Breach breach : validation.breaches()) {
            json.writeStartObject();
            json.writeStringField("kind", breach.kind().name().toLowerCase(Locale.ROOT));
            json.writeStringField("name", breach.name().toString());
            json.writeNumberField("probability", breach.probability());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeNumberField("scenarios", validation.scenarios());
        json.writeNumberField("effectiveScenarios", validation.effectiveScenarios());
        json.writeBooleanField("exact", validation.exact());
        json.writeNumberField("confidence", validation.confidence());
    }

    static void writeWarnings(JsonGenerator json, List<String> warnings) throws IOException {
        json.writeArrayFieldStart("warnings");
        for (String warning : warnings) {
            json.writeString(warning);
        }
        json.writeEndArray();
    }
}
