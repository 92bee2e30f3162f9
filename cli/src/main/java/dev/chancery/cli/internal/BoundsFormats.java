package dev.chancery.cli.internal;

import dev.chancery.ObjectiveBounds;
import dev.chancery.internal.model.verify.Gaps;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.output.Json;
import dev.chancery.internal.output.TextTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The bounds of a model, as JSON and as a table. */
final class BoundsFormats {
    private BoundsFormats() {}

    private static Map<String, OptionalDouble> byName(ObjectiveBounds bounds) {
        Map<String, OptionalDouble> named = new LinkedHashMap<>();
        named.put("relaxation", bounds.relaxation());
        named.put("quantile", bounds.quantile());
        named.put("grouping", bounds.grouping());
        named.put("nonanticipative", bounds.nonanticipative());
        named.put("quantile-dual", bounds.quantileDual());
        return named;
    }

    private static boolean provesInfeasible(ObjectiveBounds bounds) {
        return byName(bounds).values().stream().anyMatch(bound -> Double.isInfinite(bound.orElse(0)));
    }

    /** How far the plan can be from optimal, by the best bound. */
    private static double gap(ObjectiveBounds bounds) {
        return byName(bounds).values().stream()
                .mapToDouble(bound -> gap(bounds, bound))
                .min()
                .orElseThrow();
    }

    private static double gap(ObjectiveBounds bounds, OptionalDouble bound) {
        return bounds.heuristic().isPresent() && bound.isPresent()
                ? Gaps.relative(bounds.heuristic().getAsDouble(), bound.getAsDouble())
                : Double.POSITIVE_INFINITY;
    }

    /** The plan's value is among the bounds, as the one from the other side, and beside them. */
    static String json(ObjectiveBounds bounds) {
        return Json.document(json -> {
                    json.writeObjectFieldStart("bounds");
                    for (Map.Entry<String, OptionalDouble> bound :
                            byName(bounds).entrySet()) {
                        Json.number(json, bound.getKey(), bound.getValue().orElse(Double.NaN));
                    }
                    Json.number(json, "heuristic", bounds.heuristic().orElse(Double.NaN));
                    json.writeEndObject();
                    Json.number(json, "heuristic", bounds.heuristic().orElse(Double.NaN));
                    Json.number(json, "gap", gap(bounds));
                    json.writeBooleanField("infeasible", provesInfeasible(bounds));
                })
                + "\n";
    }

    static String table(ObjectiveBounds bounds) {
        if (provesInfeasible(bounds)) {
            return "No plan meets the constraints. ccp solve says which of them conflict.\n";
        }
        TextTable table = new TextTable();
        table.add(List.of("Bound", "Value", "From the plan"));
        byName(bounds)
                .forEach((name, bound) -> table.add(List.of(
                        name,
                        bound.isPresent() ? Figures.number(bound.getAsDouble()) : "-",
                        Double.isFinite(gap(bounds, bound)) ? Figures.gap(gap(bounds, bound)) : "-")));
        String verdict = bounds.heuristic().isEmpty()
                ? "The heuristic found no plan."
                : "A plan worth " + Figures.number(bounds.heuristic().getAsDouble()) + " exists"
                        + (Double.isFinite(gap(bounds))
                                ? ", at most " + Figures.gap(gap(bounds)) + " from the optimum."
                                : ".");
        return verdict + "\n\n" + table.render();
    }
}
