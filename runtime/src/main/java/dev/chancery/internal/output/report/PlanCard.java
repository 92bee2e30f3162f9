package dev.chancery.internal.output.report;

import dev.chancery.Name;
import dev.chancery.Scenarios;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Part;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The values of the decisions, with a table for each indexed family. */
final class PlanCard {
    /** Up to this many entries of a family, its zeros are listed too. */
    private static final int FEW = 30;

    private static final int OPEN_FAMILIES = 3;
    private static final double ZERO = 1e-9;

    private record Entry(Name name, double value) {}

    private PlanCard() {}

    static String of(Answer result) {
        Map<String, List<Entry>> families = new LinkedHashMap<>();
        for (Part variable : result.variables()) {
            double value = result.value(variable);
            families.computeIfAbsent(
                            variable.name().index().isEmpty()
                                    ? ""
                                    : variable.name().base(),
                            unused -> new ArrayList<>())
                    .add(new Entry(variable.name(), Math.abs(value) < ZERO ? 0 : value));
        }
        StringBuilder body = new StringBuilder();
        int shown = 0;
        for (Map.Entry<String, List<Entry>> family : families.entrySet()) {
            String table = family(family.getValue(), !family.getKey().isEmpty());
            String title = (family.getKey().isEmpty() ? "Single decisions" : family.getKey()) + " ("
                    + family.getValue().size() + ")";
            body.append(
                    families.size() == 1
                            ? table
                            : (shown++ < OPEN_FAMILIES ? "<details open>" : "<details>")
                                    + Html.element("summary", title) + table + "</details>\n");
        }
        return (families.isEmpty() ? "" : Html.card("Plan", body.toString())) + recourse(result);
    }

    /** Bars compare only the entries of one variable, which share a unit. */
    private static String family(List<Entry> all, boolean bars) {
        List<Entry> listed = all.size() <= FEW
                ? all
                : all.stream().filter(entry -> entry.value() != 0).toList();
        if (listed.isEmpty()) {
            return Html.note("All " + all.size() + " are 0.");
        }
        double largest = listed.stream()
                .mapToDouble(entry -> Math.abs(entry.value()))
                .max()
                .orElse(0);
        return Html.table(
                        List.of("Decision", "Value", ""),
                        listed,
                        Html.MOST_ROWS,
                        entry -> Html.cells(entry.name().toString(), Figures.number(entry.value()))
                                + Html.bar(entry.value(), bars ? largest : 0))
                + (listed.size() < all.size()
                        ? Html.note("The other " + (all.size() - listed.size()) + " are 0.")
                        : "");
    }

    private static String recourse(Answer result) {
        List<Part> decisions = result.recourseVariables();
        Scenarios scenarios = result.model().scenarios();
        return decisions.isEmpty()
                ? ""
                : Html.card(
                        "Once the scenario is known",
                        Html.table(
                                List.of("Recourse", "Least", "Mean", "Most"), decisions, Html.MOST_ROWS, decision -> {
                                    int[] possible = IntStream.range(0, scenarios.count())
                                            .filter(s -> scenarios.probability(s) > 0)
                                            .toArray();
                                    double[] values = Arrays.stream(possible)
                                            .mapToDouble(s -> result.value(decision, s))
                                            .toArray();
                                    double mean = Arrays.stream(possible)
                                            .mapToDouble(s -> scenarios.probability(s) * result.value(decision, s))
                                            .sum();
                                    return Html.cells(
                                            decision.name().toString(),
                                            figure(Vectors.min(values)),
                                            figure(mean),
                                            figure(Vectors.max(values)));
                                }));
    }

    private static String figure(double value) {
        return Figures.number(Math.abs(value) < ZERO ? 0 : value);
    }
}
