package dev.chancery.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.chancery.internal.study.SavedPlan;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

    /** A document that was written here, as maps, lists, text, numbers, booleans and nulls. */
    public static Map<String, @Nullable Object> plain(String document) {
        StreamReadConstraints unlimited = StreamReadConstraints.builder()
                .maxNameLength(Integer.MAX_VALUE)
                .maxStringLength(Integer.MAX_VALUE)
                .build();
        try (JsonParser json =
                JsonFactory.builder().streamReadConstraints(unlimited).build().createParser(document)) {
            json.nextToken();
            return object(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, @Nullable Object> object(JsonParser json) throws IOException {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            fields.put(name, value(json));
        }
        return fields;
    }

    private static @Nullable Object value(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json));
            }
            return items;
        }
        return switch (json.currentToken()) {
            case START_OBJECT -> object(json);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> null;
            default -> json.getText();
        };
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
