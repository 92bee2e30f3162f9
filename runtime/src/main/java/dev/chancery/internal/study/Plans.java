package dev.chancery.internal.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.chancery.ModelException;
import dev.chancery.internal.input.table.PlanTable;
import dev.chancery.internal.input.text.InputFile;
import dev.chancery.internal.model.NumberCheck;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes the first-stage values out of a saved result, or out of an object or a table that holds them alone. */
public final class Plans {
    private static final String REMEDY = " Save a result with: ccp solve MODEL DATA --output result.json";

    private Plans() {}

    /** A path of keys as a name, such as {@code make[1]}. */
    public static String label(List<String> path) {
        return (path.get(0) + (path.size() == 1 ? "" : path.subList(1, path.size()))).replaceAll("\\p{Cc}", " ");
    }

    /** The values by their paths of keys. */
    public static Map<List<String>, Double> read(Path file) {
        if (List.of("csv", "tsv").contains(InputFile.kind(file))) {
            return PlanTable.read(file);
        }
        if (InputFile.kind(file).endsWith("xlsx")) {
            throw new ModelException(file + ": a plan is read from JSON or CSV, not from a workbook." + REMEDY);
        }
        String text = InputFile.loaded(file, null).wholeText();
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        // The version may stand last, yet it decides whether the rest can be understood.
        try (JsonParser header = factory.createParser(text);
                JsonParser body = factory.createParser(text)) {
            boolean bare = isBare(file, header);
            body.nextToken();
            if (bare) {
                Map<List<String>, Double> values = new LinkedHashMap<>();
                collect(file, body, List.of(), values);
                return values;
            }
            while (body.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = body.currentName().equals("variables");
                if (body.nextToken() == JsonToken.START_OBJECT && wanted) {
                    Map<List<String>, Double> values = new LinkedHashMap<>();
                    collect(file, body, List.of(), values);
                    return values;
                }
                body.skipChildren();
            }
            throw new ModelException(file + ": there is no \"variables\" object, so this is no saved result." + REMEDY);
        } catch (JsonProcessingException e) {
            String place = e.getLocation() == null
                    ? ""
                    : ":" + e.getLocation().getLineNr() + ":" + e.getLocation().getColumnNr();
            String cause = e.getOriginalMessage().replaceFirst("(?s)(:| \\().*", "");
            throw new ModelException(file + place + ": this is not valid JSON (" + cause + ")." + REMEDY, e);
        } catch (IOException e) {
            throw new ModelException(file + ": the file cannot be read." + REMEDY, e);
        }
    }

    /** Checks the object's status and version, and says whether it is the variables themselves. */
    private static boolean isBare(Path file, JsonParser json) throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw new ModelException(file + ": this is no JSON object, so it is no saved result." + REMEDY);
        }
        String status = "";
        int fields = 0;
        boolean result = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            JsonToken value = json.nextToken();
            fields++;
            result |= field.equals("formatVersion")
                    || field.equals("variables")
                    || value == JsonToken.VALUE_STRING
                    || value == JsonToken.START_ARRAY;
            if (field.equals("formatVersion")) {
                if (value != JsonToken.VALUE_NUMBER_INT || json.getDoubleValue() < 1) {
                    throw new ModelException(file + ": formatVersion must be a whole number from 1." + REMEDY);
                }
                if (json.getDoubleValue() > SavedPlan.FORMAT_VERSION) {
                    throw new ModelException(file + ": the result has format version " + json.getText()
                            + ", but this release reads up to " + SavedPlan.FORMAT_VERSION
                            + ". Use a newer Chancery, or solve again with this one.");
                }
            } else if (field.equals("status")) {
                status = json.getText();
            }
            json.skipChildren();
        }
        if (json.nextToken() != null) {
            throw new ModelException(file + ": more follows the result's closing brace. Keep one result in a file.");
        }
        if (List.of("infeasible", "unbounded", "unknown").contains(status)) {
            throw new ModelException(file + ": the result's status is " + status
                    + ", so it holds no plan. Solve again, until there is one.");
        }
        return fields > 0 && !result;
    }

    private static void collect(Path file, JsonParser json, List<String> above, Map<List<String>, Double> values)
            throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            List<String> path = new ArrayList<>(above);
            path.add(json.currentName());
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_OBJECT) {
                collect(file, json, path, values);
            } else if (value.isNumeric() && Math.abs(json.getDoubleValue()) < NumberCheck.HUGE) {
                values.put(path, json.getDoubleValue());
            } else {
                throw new ModelException(
                        file + ":" + json.currentTokenLocation().getLineNr() + ":"
                                + json.currentTokenLocation().getColumnNr() + ": " + label(path)
                                + " has no usable value. Give a number below 1e20 in size, or an object keyed by member.");
            }
        }
    }
}
