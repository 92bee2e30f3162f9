package dev.chancery.internal.output.report;

import dev.chancery.ChanceOutcome;
import dev.chancery.MomentOutcome;
import dev.chancery.Scenarios;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Part;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.provenance.Provenance;
import dev.chancery.internal.study.Findings;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** For each group of like chance constraints one chart, and the scenarios that fail. */
final class ReliabilitySection {
    private static final int MOST_CHARTS = 8;
    private static final int MOST_SCENARIOS = 8;
    private static final int MOST_NAMED = 100;
    private static final int MOST_LINES = 60;
    private static final int BINS = 40;

    /** Up to this many like constraints, a table says more than a chart of their levels. */
    private static final int FEW = 3;

    private final Answer result;
    private final Scenarios scenarios;
    private final List<Integer> training;

    ReliabilitySection(Findings found) {
        result = found.answer();
        scenarios = result.model().scenarios();
        training = found.training();
    }

    String of(List<ChanceGroup> groups) {
        String charts = groups.stream()
                .limit(MOST_CHARTS)
                .map(group ->
                        Html.heading(group.title(), result.model().legend().of(group.name()))
                                + (group.assumption().isPresent()
                                        ? moments(group)
                                        : group.chances().size() > FEW ? many(group) : few(group)))
                .collect(Collectors.joining());
        List<Part> others = groups.stream()
                .skip(MOST_CHARTS)
                .flatMap(group -> group.chances().stream())
                .toList();
        return Html.section(
                "Where it falls short",
                charts + (others.isEmpty() ? "" : Html.heading("Further chance constraints", "") + levels(others)));
    }

    private String moments(ChanceGroup group) {
        return HtmlTable.of(
                List.of("", "Required", "Achieved", "Mean margin", "Standard deviation"),
                group.chances(),
                MOST_LINES,
                chance -> {
                    MomentOutcome moments = result.moments(chance).orElseThrow();
                    return List.of(
                            Words.whole(chance.name()),
                            Figures.share(result.chance(chance).required()),
                            Words.share(result.chance(chance).achieved()),
                            Words.number(moments.mean()),
                            Words.number(moments.stdev()));
                });
    }

    private String levels(List<Part> chances) {
        return HtmlTable.of(List.of("", "Required", "Achieved", "Failing scenarios"), chances, MOST_LINES, chance -> {
            ChanceOutcome outcome = result.chance(chance);
            return List.of(
                    Words.whole(chance.name()),
                    Figures.share(outcome.required()),
                    Words.share(outcome.achieved()),
                    Words.number(outcome.violated().size()));
        });
    }

    /** After a holdout, numbers are those of the data. */
    private String nameOf(int scenario) {
        return training.isEmpty() || !scenarios.labels().isEmpty()
                ? Provenance.of(scenarios).nameOf(scenario)
                : training.get(scenario).toString();
    }

    private String many(ChanceGroup group) {
        List<ChanceOutcome> outcomes =
                group.chances().stream().map(result::chance).toList();
        Chart chart = LevelChart.of(
                group.chances().stream()
                        .map(chance -> Words.members(chance.name()))
                        .toList(),
                outcomes.stream().mapToDouble(ChanceOutcome::required).toArray(),
                outcomes.stream().mapToDouble(ChanceOutcome::achieved).toArray());
        Map<Integer, Long> counts = group.failures();
        List<Integer> failing = counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        return Html.pair(
                chart.render(Words.title(result.model().legend().index(group.name(), 0)), "Holds in, % of scenarios"),
                failures(
                        List.of("Worst scenarios", "Probability", "Fail"),
                        failing,
                        s -> Words.number((double) counts.getOrDefault(s, 0L)) + " of "
                                + Words.number(outcomes.size())));
    }

    /** The worst in a table, and the others by name. */
    private String failures(List<String> heads, List<Integer> worstFirst, IntFunction<String> amount) {
        if (worstFirst.isEmpty()) {
            return Html.element("p", "It fails in no scenario.");
        }
        int shown = Math.min(MOST_SCENARIOS, worstFirst.size());
        String others = worstFirst.stream()
                .skip(shown)
                .limit(MOST_NAMED)
                .sorted()
                .map(this::nameOf)
                .collect(Collectors.joining(", "));
        return HtmlTable.of(
                        heads,
                        worstFirst.subList(0, shown),
                        shown,
                        s -> List.of(nameOf(s), Figures.share(scenarios.probability(s)), amount.apply(s)))
                + Html.note(others.isEmpty() ? "" : "Also in " + others + ".")
                + HtmlTable.rest(worstFirst.size() - shown - MOST_NAMED);
    }

    private String few(ChanceGroup group) {
        Part chance = group.tightestFirst().get(0);
        String table = group.chances().size() == 1 ? "" : levels(group.chances());
        double[] slacks = result.solution()
                .valuation()
                .margins(result.model().chances().get(chance.position()).rows());
        if (!Arrays.stream(slacks).allMatch(Double::isFinite)) {
            return table;
        }
        List<Integer> dropped = result.chance(chance).failingScenarios().stream()
                .sorted(Comparator.comparingDouble(s -> slacks[s]))
                .toList();
        double widest = Vectors.maxAbs(slacks);
        // A row that holds within the tolerance belongs to the right of zero.
        Set<Integer> failing = new HashSet<>(dropped);
        Arrays.setAll(
                slacks,
                s -> failing.contains(s) || slacks[s] > Tolerance.ABSOLUTE * Math.min(1, widest) ? slacks[s] : 0);
        return table
                + Html.pair(
                        histogram(
                                slacks,
                                group.chances().size() == 1
                                        ? "Margin to spare"
                                        : "Margin to spare for " + Words.members(chance.name())),
                        failures(
                                List.of(
                                        group.chances().size() == 1
                                                ? "Fails in"
                                                : Words.members(chance.name()) + " fails in",
                                        "Probability",
                                        "Short by"),
                                dropped,
                                s -> Words.number(-slacks[s])));
    }

    /** Zero is an edge of the bins, so none holds both kept and dropped scenarios. */
    private String histogram(double[] slacks, String title) {
        Axis range = Axis.covering(Math.min(0, Vectors.min(slacks)), Math.max(0, Vectors.max(slacks)));
        double width = Axis.roundStep((range.high() - range.low()) / Math.min(BINS, 10 + 2 * Math.sqrt(slacks.length)));
        Map<Long, Double> bins = new TreeMap<>();
        for (int s = 0; s < slacks.length; s++) {
            if (scenarios.probability(s) > 0) {
                bins.merge((long) Math.floor(slacks[s] / width), 100 * scenarios.probability(s), Double::sum);
            }
        }
        Chart chart = new Chart(
                Axis.covering(bins.keySet().stream()
                        .flatMapToDouble(bin -> DoubleStream.of(0, bin * width, (bin + 1) * width))),
                Axis.covering(0, Collections.max(bins.values())));
        chart.numberTicks();
        bins.forEach((bin, percent) -> chart.column(
                bin < 0 ? "fails" : "holds",
                (bin + 0.04) * width,
                (bin + 0.96) * width,
                percent,
                Words.number(bin * width) + " to " + Words.number((bin + 1) * width) + ": " + Words.number(percent)
                        + "%"));
        chart.legend("holds", "holds");
        chart.legend("fails", "fails");
        return chart.render(title, "% of scenarios");
    }
}
