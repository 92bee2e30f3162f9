package dev.chancery.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.chancery.internal.study.SavedPlan;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** What all JSON documents have in common. */
public final class Json {
    private Json() {}

    /** Some fields of an object. */
    @FunctionalInterface
    public interface Fields {
        Fields NONE = json -> {};

        void write(JsonGenerator json) throws IOException;
    }

    /** One object with these fields and the format's version. */
    public static String document(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeNumberField("formatVersion", SavedPlan.FORMAT_VERSION);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Null if it is unknown or infinite, and never a negative zero. */
    public static void number(JsonGenerator json, String field, double value) throws IOException {
        json.writeObjectField(field, Double.isFinite(value) ? value + 0.0 : null);
    }

    static void texts(JsonGenerator json, String field, List<?> items) throws IOException {
        json.writeFieldName(field);
        json.writeArray(items.stream().map(Object::toString).toArray(String[]::new), 0, items.size());
    }

    static void numbers(JsonGenerator json, String field, List<Integer> items) throws IOException {
        json.writeFieldName(field);
        json.writeArray(items.stream().mapToInt(Integer::intValue).toArray(), 0, items.size());
    }
}
