package dev.chancery.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.study.Findings;
import dev.chancery.study.TrueOptimum;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleFunction;

/** What replications show of the true optimum, in words and as JSON. */
public final class OptimumText {
    private OptimumText() {}

    /** Sentences on the bound, and on the plan beside it if that was confirmed; none without replications. */
    public static List<String> sentences(Findings found, DoubleFunction<String> number) {
        return found.assurance()
                .flatMap(Findings.Assurance::optimum)
                .map(optimum -> sentences(optimum, found.answer().model().maximize(), found.isSuccess(), number))
                .orElse(List.of());
    }

    private static List<String> sentences(
            TrueOptimum optimum, boolean maximize, boolean confirmed, DoubleFunction<String> number) {
        String basis = Figures.percent(optimum.confidence()) + " confidence, from "
                + Figures.count(optimum.bounds().size(), "replication");
        if (Double.isInfinite(optimum.bound())) {
            return List.of(
                    (optimum.bound() < 0) == maximize
                            ? "Under the distributions there is no plan, with " + basis + "."
                            : "The replications give no bound on the true optimum.");
        }
        String bound = "The true optimum is at " + (maximize ? "most " : "least ") + number.apply(optimum.bound())
                + ", with " + basis + ".";
        if (!confirmed || Double.isNaN(optimum.planObjective())) {
            return List.of(bound);
        }
        String estimate = number.apply(optimum.planObjective());
        String worth = Double.isNaN(optimum.planLimit())
                ? "about " + estimate
                : optimum.planLimit() == optimum.planObjective()
                        ? estimate
                        : "about " + estimate + ", and at " + (maximize ? "least " : "most ")
                                + number.apply(optimum.planLimit());
        return List.of(
                bound,
                "This plan's true objective is " + worth + ": " + Figures.gap(optimum.gap()) + " from that bound.");
    }

    static void writeFields(TrueOptimum optimum, JsonGenerator json) throws IOException {
        json.writeNumberField("count", optimum.bounds().size());
        json.writeStringField("rule", Verdict.word(optimum.rule()));
        Json.number(json, "bound", optimum.bound());
        Json.number(json, "planObjective", optimum.planObjective());
        Json.number(json, "planLimit", optimum.planLimit());
        Json.number(json, "gap", optimum.gap());
        json.writeNumberField("rank", optimum.rank());
        json.writeArrayFieldStart("bounds");
        for (double bound : optimum.bounds()) {
            if (Double.isFinite(bound)) {
                json.writeNumber(bound);
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
    }
}
