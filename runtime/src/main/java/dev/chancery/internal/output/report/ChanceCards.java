package dev.chancery.internal.output.report;

import dev.chancery.ChanceOutcome;
import dev.chancery.Scenarios;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Part;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Required against achieved levels, and for each chance constraint its slack and its dropped scenarios. */
final class ChanceCards {
    private static final int MOST_CHARTS = 24;
    private static final int MOST_DROPPED = 500;
    private static final int BINS = 40;

    private final Answer result;
    private final Scenarios scenarios;
    private final List<Part> chances;

    private final IntUnaryOperator numberInData;

    ChanceCards(Answer result, IntUnaryOperator numberInData) {
        this.numberInData = numberInData;
        this.result = result;
        scenarios = result.model().scenarios();
        chances = result.chanceConstraints();
    }

    String levels() {
        return chances.isEmpty()
                ? ""
                : Html.card(
                        "Required and achieved",
                        Html.table(
                                        List.of("Chance constraint", "Required", "Achieved", "Dropped"),
                                        chances,
                                        Html.MOST_ROWS,
                                        chance -> {
                                            ChanceOutcome outcome = result.chance(chance);
                                            return Html.cells(
                                                    chance.name().toString(),
                                                    Figures.percent(outcome.required()),
                                                    Figures.percent(outcome.achieved()),
                                                    outcome.violated().size() + " of " + scenarios.count());
                                        })
                                + Html.note(
                                        "Recomputed from the plan and the data. These levels hold for the scenarios that were solved."));
    }

    /** Of many constraints, those with the least probability to spare. */
    String details() {
        Valuation valuation = result.solution().valuation();
        List<Requirement> requirements = result.model().chances();
        String cards = IntStream.range(0, chances.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        c -> result.chance(chances.get(c)).achieved()
                                - requirements.get(c).level()))
                .limit(MOST_CHARTS)
                .sorted()
                .map(c -> detail(chances.get(c), slacks(requirements.get(c), valuation)))
                .collect(Collectors.joining());
        return cards
                + (chances.size() <= MOST_CHARTS
                        ? ""
                        : Html.wideCard(
                                "Further chance constraints",
                                Html.note("The other " + (chances.size() - MOST_CHARTS)
                                        + " are met with at least as much to spare.")));
    }

    /** In each scenario, the least slack among the rows; an equation has none to spare. */
    private double[] slacks(Requirement requirement, Valuation valuation) {
        double[] least = Vectors.filled(scenarios.count(), Double.POSITIVE_INFINITY);
        for (Relation row : requirement.rows()) {
            Coefficient activity = valuation.of(row.body());
            for (int s = 0; s < least.length; s++) {
                least[s] = Math.min(least[s], row.equality() ? -Math.abs(activity.at(s)) : activity.at(s));
            }
        }
        return least;
    }

    private String detail(Part chance, double[] slacks) {
        if (!Arrays.stream(slacks).allMatch(Double::isFinite)) {
            return "";
        }
        List<Integer> dropped = result.chance(chance).violated().stream()
                .map(number -> number - 1)
                .sorted(Comparator.comparingDouble(s -> slacks[s]))
                .toList();
        double widest = Vectors.maxAbs(slacks);
        // A row that holds within the tolerance belongs to the right of zero.
        Set<Integer> failing = new HashSet<>(dropped);
        Arrays.setAll(
                slacks,
                s -> failing.contains(s) || slacks[s] > Tolerance.ABSOLUTE * Math.min(1, widest) ? slacks[s] : 0);
        String table = dropped.isEmpty()
                ? Html.note("No scenario is dropped.")
                : Html.table(
                        List.of("Dropped scenario", "Probability", "Short by", ""),
                        dropped,
                        MOST_DROPPED,
                        s -> Html.cells(
                                        Integer.toString(numberInData.applyAsInt(s)),
                                        Figures.percent(scenarios.probability(s)),
                                        Figures.number(-slacks[s]))
                                + Html.bar(slacks[s], -slacks[dropped.get(0)]));
        return Html.wideCard("Slack of " + chance.name(), Html.pair(histogram(slacks), table));
    }

    /** Zero is an edge of the bins, so none holds both kept and dropped scenarios. */
    private String histogram(double[] slacks) {
        Axis range = Axis.covering(Math.min(0, Vectors.min(slacks)), Math.max(0, Vectors.max(slacks)));
        double width = Axis.roundStep((range.high() - range.low()) / Math.min(BINS, 10 + 2 * Math.sqrt(slacks.length)));
        Map<Long, Double> bins = new TreeMap<>();
        for (int s = 0; s < slacks.length; s++) {
            if (scenarios.probability(s) > 0) {
                bins.merge((long) Math.floor(slacks[s] / width), 100 * scenarios.probability(s), Double::sum);
            }
        }
        Axis across = Axis.covering(
                bins.keySet().stream().flatMapToDouble(bin -> DoubleStream.of(0, bin * width, (bin + 1) * width)));
        Chart chart = new Chart(across, Axis.covering(0, Collections.max(bins.values())));
        chart.numberTicks();
        bins.forEach((bin, percent) -> chart.column(
                bin < 0 ? "fails" : "holds",
                bin * width,
                (bin + 1) * width,
                percent,
                Figures.number(bin * width) + " to " + Figures.number((bin + 1) * width) + ": "
                        + Figures.number(percent) + "%"));
        chart.legend("holds", "holds");
        chart.legend("fails", "dropped");
        return chart.render("Slack of the tightest row", "Probability, %");
    }
}
