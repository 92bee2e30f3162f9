package dev.chancery.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chancery.RiskOutcome;
import dev.chancery.RowOutcome;
import dev.chancery.Spread;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Readings;
import java.io.IOException;

/** The fields of a result that hold named values, risk measures and rows. */
final class ReadingsJson {
    private ReadingsJson() {}

    static void write(JsonGenerator json, Answer result) throws IOException {
        json.writeFieldName("values");
        NameTree.of(result.namedValues(), Readings.NamedValue::name).write(json, value -> writeValue(json, value));
        json.writeArrayFieldStart("risks");
        for (RiskOutcome risk : result.risks()) {
            json.writeStartObject();
            json.writeStringField("place", risk.place().toString());
            json.writeStringField("measure", risk.measure());
            Json.number(json, "level", risk.level());
            Json.number(json, "value", risk.value());
            Json.number(json, "valueAtRisk", risk.valueAtRisk());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeFieldName("constraints");
        NameTree.of(result.rows(), RowOutcome::name).write(json, row -> {
            json.writeStartObject();
            Json.number(json, "slack", row.slack());
            Json.number(json, "price", row.price());
            if (Double.isInfinite(row.price())) {
                json.writeBooleanField("blocked", true);
            }
            json.writeEndObject();
        });
    }

    private static void writeValue(JsonGenerator json, Readings.NamedValue value) throws IOException {
        Spread spread = value.spread();
        if (!value.random()) {
            json.writeObject(Double.isFinite(spread.mean()) ? spread.mean() : null);
            return;
        }
        json.writeStartObject();
        Json.number(json, "mean", spread.mean());
        Json.number(json, "least", spread.least());
        Json.number(json, "most", spread.most());
        json.writeEndObject();
    }
}
