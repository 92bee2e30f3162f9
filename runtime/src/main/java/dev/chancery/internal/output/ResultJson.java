package dev.chancery.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chancery.ChanceOutcome;
import dev.chancery.Diagnosis;
import dev.chancery.MomentOutcome;
import dev.chancery.WorstWeights;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Part;
import dev.chancery.internal.study.SavedPlan;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A result as one JSON object. Its fields do not depend on the status; a number that is unknown or infinite is null. */
public final class ResultJson {
    /** Below this, a double holds every whole number. */
    private static final double EXACT_INTEGERS = 0x1p53;

    private ResultJson() {}

    /** The object; with {@code recourse}, it also has each scenario's modes and recourse values. */
    public static String of(Answer result, boolean recourse) {
        return of(result, recourse, Json.Fields.NONE);
    }

    public static String of(Answer result, boolean recourse, Json.Fields more) {
        return Json.document(json -> {
            write(json, result, recourse);
            more.write(json);
        });
    }

    /** The object for a run whose time ended before there was a model to solve. */
    public static String ofUnstarted(boolean recourse) {
        return "{\"status\":\"unknown\",\"objective\":null,\"bound\":null,\"gap\":null,\"variables\":{},\"chance\":{},"
                + (recourse ? "\"recourse\":[]," : "")
                + "\"values\":{},\"risks\":[],\"constraints\":{},\"stopReason\":\"time-limit\","
                + "\"method\":\"none\",\"notes\":[],\"cuts\":{},\"scenarios\":null,\"nodes\":0,\"seconds\":0.0,"
                + "\"diagnosis\":null,\"formatVersion\":" + SavedPlan.FORMAT_VERSION + "}";
    }

    private static void write(JsonGenerator json, Answer result, boolean recourse) throws IOException {
        boolean solved = result.hasSolution();
        List<Part> variables = solved ? result.variables() : List.of();
        List<Part> chances = solved ? result.chanceConstraints() : List.of();
        json.writeStringField("status", Verdict.word(result.status()));
        Json.number(json, "objective", solved ? result.objective() : Double.NaN);
        Json.number(json, "bound", result.bound());
        Json.number(json, "gap", result.gap());
        json.writeFieldName("variables");
        NameTree.of(variables, Part::name)
                .write(json, variable -> writeValue(json, variable.isInteger(), result.value(variable)));
        json.writeFieldName("chance");
        boolean twoStage = result.isTwoStage();
        NameTree<Part> byName = NameTree.of(chances, Part::name);
        byName.write(json, chance -> writeOutcome(json, result, chance, twoStage));
        if (recourse) {
            writeScenarios(json, result, byName);
        }
        if (solved && !result.worstWeights().isEmpty()) {
            writeWorstWeights(json, result.worstWeights());
        }
        ReadingsJson.write(json, result);
        json.writeStringField("stopReason", Verdict.word(result.stopReason()));
        json.writeStringField("method", result.method());
        Json.texts(json, "notes", result.notesWithPrices());
        json.writeObjectFieldStart("cuts");
        for (Map.Entry<String, Long> family : new TreeMap<>(result.cuts()).entrySet()) {
            json.writeNumberField(family.getKey(), family.getValue());
        }
        json.writeEndObject();
        json.writeNumberField("scenarios", result.model().scenarios().count());
        json.writeNumberField("nodes", result.nodes());
        Json.number(json, "seconds", Math.round(result.seconds() * 1000) / 1000.0);
        json.writeFieldName("diagnosis");
        if (result.diagnosis().isPresent()) {
            writeDiagnosis(json, result.diagnosis().get());
        } else {
            json.writeNull();
        }
    }

    private static void writeWorstWeights(JsonGenerator json, List<WorstWeights> cases) throws IOException {
        json.writeArrayFieldStart("worstWeights");
        for (WorstWeights worst : cases) {
            json.writeStartObject();
            json.writeStringField("place", worst.place().toString());
            json.writeFieldName("weights");
            NameTree.of(List.copyOf(worst.weights().entrySet()), Map.Entry::getKey)
                    .write(json, weight -> json.writeNumber(weight.getValue().doubleValue()));
            Json.number(json, "cvar", worst.cvar());
            Json.number(json, "benchmark", worst.benchmark().orElse(Double.NaN));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeDiagnosis(JsonGenerator json, Diagnosis diagnosis) throws IOException {
        json.writeStartObject();
        Json.texts(json, "conflict", diagnosis.conflict());
        Json.texts(json, "bounds", diagnosis.bounds());
        json.writeFieldName("reachable");
        NameTree.of(List.copyOf(diagnosis.reachable().entrySet()), Map.Entry::getKey)
                .write(json, level -> json.writeNumber(Levels.rounded(level.getValue())));
        Json.texts(json, "runaway", diagnosis.runaway());
        json.writeBooleanField("complete", diagnosis.complete());
        json.writeStringField("message", diagnosis.toString());
        json.writeEndObject();
    }

    private static void writeScenarios(JsonGenerator json, Answer result, NameTree<Part> chances) throws IOException {
        NameTree<Part> decisions = NameTree.of(result.recourseVariables(), Part::name);
        json.writeArrayFieldStart("recourse");
        for (int s = 0; result.hasSolution() && s < result.model().scenarios().count(); s++) {
            int scenario = s;
            json.writeStartObject();
            json.writeNumberField("scenario", scenario + 1);
            if (!result.model().scenarios().labels().isEmpty()) {
                json.writeStringField(
                        "label", result.model().scenarios().labels().get(scenario));
            }
            json.writeFieldName("mode");
            chances.write(json, chance -> json.writeString(result.mode(chance, scenario)));
            json.writeFieldName("variables");
            decisions.write(json, each -> writeValue(json, each.isInteger(), result.value(each, scenario)));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeValue(JsonGenerator json, boolean integer, double value) throws IOException {
        if (integer && Math.abs(value) < EXACT_INTEGERS) {
            json.writeNumber(Math.round(value));
        } else {
            json.writeNumber(value + 0.0);
        }
    }

    private static void writeOutcome(JsonGenerator json, Answer result, Part chance, boolean twoStage)
            throws IOException {
        ChanceOutcome outcome = result.chance(chance);
        json.writeStartObject();
        Json.number(json, "required", Levels.rounded(outcome.required()));
        Json.number(json, "achieved", Levels.rounded(outcome.achieved()));
        for (MomentOutcome moments : result.moments(chance).stream().toList()) {
            json.writeStringField("under", moments.assumption().id());
            json.writeStringField("momentsFrom", moments.exact() ? "distributions" : "scenarios");
            Json.number(json, "mean", moments.mean());
            Json.number(json, "stdev", moments.stdev());
        }
        if (twoStage) {
            Json.number(json, "costThreshold", result.costThreshold(chance));
        }
        Json.numbers(json, "violated", outcome.violated());
        if (!result.model().scenarios().labels().isEmpty()) {
            Json.texts(json, "violatedLabels", result.violatedLabels(outcome));
        }
        json.writeEndObject();
    }
}
