package dev.chancery.benchmarks.internal;

import dev.chancery.internal.model.verify.Gaps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables, in Markdown. */
final class Report {
    private static final String NONE = "-";

    private Report() {}

    static String speeds(List<Comparison> all) {
        StringBuilder text = new StringBuilder("### Solve times\n\n");
        text.append(header(Stream.of(
                        Stream.of("Instance"),
                        Task.SOLVERS.stream().map(Task::toString),
                        Stream.of("Against big-m", "Against best peer"))
                .flatMap(titles -> titles)));
        for (Comparison one : all) {
            Stream<String> times = Task.SOLVERS.stream().map(task -> cell(one, task, Report::time));
            Stream<String> ratios = Stream.of(List.of(Task.BIG_M), Task.PEERS)
                    .map(rivals -> one.against(rivals)
                            .map(speedUp -> (speedUp.unfinished() ? "loss, " : "") + speedUp.figure())
                            .orElse(NONE));
            text.append(row(one.instance(), Stream.concat(times, ratios)));
        }
        text.append("\n### Geometric means where big-m takes over " + Comparison.HARD_SECONDS + " s\n\n");
        text.append(header(
                Stream.of("Family", "Instances", "Unfinished by the default", "Against big-m", "Against best peer")));
        List<Comparison> hard = all.stream()
                .filter(one -> one.isHard() && one.runs().containsKey(Task.DEFAULT))
                .toList();
        hard.stream()
                .collect(Collectors.groupingBy(Comparison::family, LinkedHashMap::new, Collectors.toList()))
                .forEach((family, members) -> text.append(means(family, members)));
        text.append(means("all", hard));
        text.append("\n### Nodes and peak memory\n\n");
        text.append(header(
                Stream.concat(Stream.of("Instance"), Task.SOLVERS.stream().map(Task::toString))));
        all.forEach(one ->
                text.append(row(one.instance(), Task.SOLVERS.stream().map(task -> cell(one, task, Report::effort)))));
        return text.toString();
    }

    /** {@code gains} holds, for each instance, what {@link RootGains} saved. */
    static String rootGains(Map<String, Properties> gains) {
        Set<String> families = new TreeSet<>();
        gains.values().forEach(saved -> families.addAll(saved.stringPropertyNames()));
        StringBuilder text = new StringBuilder("### Root-bound gain (rounds, time of one separation)\n\n");
        text.append(header(Stream.concat(Stream.of("Instance"), families.stream())));
        gains.forEach((instance, saved) ->
                text.append(row(instance, families.stream().map(family -> saved.getProperty(family, NONE)))));
        return text.toString();
    }

    private static String means(String label, List<Comparison> hard) {
        long unfinished = hard.stream()
                .flatMap(one -> one.against(List.of(Task.BIG_M)).stream())
                .filter(SpeedUp::unfinished)
                .count();
        return row(
                label,
                Stream.of(
                        String.valueOf(hard.size()),
                        String.valueOf(unfinished),
                        mean(hard, List.of(Task.BIG_M)),
                        mean(hard, Task.PEERS)));
    }

    private static String mean(List<Comparison> hard, List<Task> rivals) {
        List<SpeedUp> known =
                hard.stream().flatMap(one -> one.against(rivals).stream()).toList();
        return known.isEmpty()
                ? NONE
                : SpeedUp.geometricMean(known).figure()
                        + (known.size() < hard.size() ? " (on " + known.size() + ")" : "");
    }

    private static String cell(Comparison one, Task task, Function<Run, String> format) {
        return Optional.ofNullable(one.runs().get(task)).map(format).orElse(NONE);
    }

    static String time(Run run) {
        return switch (run.ending()) {
            case FINISHED -> String.format(Locale.ROOT, run.seconds() < 1 ? "%.3f s" : "%.1f s", run.seconds());
            case CUT_OFF -> gap(run) + String.format(Locale.ROOT, " at %.0f s", run.seconds());
            case FAILED -> "failed";
            case SKIPPED -> NONE;
        };
    }

    private static String gap(Run run) {
        if (!Double.isFinite(run.cost())) {
            return "no plan";
        }
        double gap = Gaps.relative(run.cost(), run.bound());
        return Double.isFinite(gap)
                ? String.format(Locale.ROOT, gap < 0.01 ? "%.2f%% gap" : "%.1f%% gap", 100 * gap)
                : "no gap known";
    }

    private static String effort(Run run) {
        String nodes = run.nodes() < 0 ? NONE : String.format(Locale.ROOT, "%,d", run.nodes());
        return Double.isNaN(run.megabytes())
                ? nodes
                : nodes + String.format(Locale.ROOT, "; %,.0f MB", run.megabytes());
    }

    static String header(Stream<String> titles) {
        List<String> all = titles.toList();
        return row(all.get(0), all.stream().skip(1)) + "|---|" + "--:|".repeat(all.size() - 1) + "\n";
    }

    static String row(String label, Stream<String> cells) {
        return Stream.concat(Stream.of(label), cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
