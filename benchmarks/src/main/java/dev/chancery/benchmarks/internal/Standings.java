package dev.chancery.benchmarks.internal;

import dev.chancery.internal.model.verify.Gaps;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Each solver over all instances: what it proved, how soon, and how far it was from a proof elsewhere. */
record Standings(List<Comparison> all, double limit) {
    /** The shift of the geometric mean, which keeps the quickest runs from ruling it. */
    private static final double SHIFT_SECONDS = 1;

    /** The solvers that ran on some instance. */
    List<Task> solvers() {
        return Task.SOLVERS.stream()
                .filter(task -> runs(task).findAny().isPresent())
                .toList();
    }

    private Stream<Run> runs(Task solver) {
        return all.stream()
                .flatMap(one -> Optional.ofNullable(one.runs().get(solver)).stream())
                .filter(run -> run.ending() != Run.Ending.SKIPPED);
    }

    /** The times of its proofs, ascending. */
    double[] proofs(Task solver) {
        return runs(solver)
                .filter(Run::finished)
                .mapToDouble(Run::seconds)
                .sorted()
                .toArray();
    }

    String table() {
        StringBuilder text = new StringBuilder(
                String.format(Locale.ROOT, "### All %d instances, %.0f s each\n\n", all.size(), limit));
        text.append(Report.header(Stream.of(
                "Solver", "Takes", "Proved", "Shifted geometric mean", "No plan", "Median gap of its other plans")));
        for (Task solver : solvers()) {
            double[] gaps = runs(solver)
                    .filter(run -> !run.finished() && Double.isFinite(run.cost()))
                    .mapToDouble(Standings::gap)
                    .sorted()
                    .toArray();
            long taken = runs(solver).count();
            int proved = proofs(solver).length;
            text.append(Report.row(
                    solver.toString(),
                    Stream.of(
                            String.valueOf(taken),
                            String.valueOf(proved),
                            String.format(Locale.ROOT, "%.1f s", shiftedMean(solver)),
                            String.valueOf(taken - proved - gaps.length),
                            gaps.length == 0
                                    ? "-"
                                    : String.format(
                                            Locale.ROOT,
                                            "%.1f%%",
                                            50 * (gaps[gaps.length / 2] + gaps[(gaps.length - 1) / 2])))));
        }
        return text.toString();
    }

    /** Over the instances that it takes. A run without a proof counts as the limit. */
    private double shiftedMean(Task solver) {
        return Math.exp(runs(solver)
                        .mapToDouble(run ->
                                Math.log(SHIFT_SECONDS + (run.finished() ? Math.min(limit, run.seconds()) : limit)))
                        .average()
                        .orElseThrow())
                - SHIFT_SECONDS;
    }

    /** Each instance on which a rival proved sooner, or, with no proof on either side, left a smaller gap. */
    String losses() {
        StringBuilder text = new StringBuilder("### Where the default loses\n\n"
                + Report.header(Stream.of("Instance", "default", "Best rival", "Its result")));
        Comparator<Run> better = Comparator.comparingDouble(
                        (Run run) -> run.finished() ? run.seconds() : Double.POSITIVE_INFINITY)
                .thenComparingDouble(Standings::gap);
        for (Comparison one : all) {
            Run own = one.runs().get(Task.DEFAULT);
            one.runs().entrySet().stream()
                    .filter(entry ->
                            own != null && entry.getValue().isTimed() && better.compare(entry.getValue(), own) < 0)
                    .min(Map.Entry.comparingByValue(better))
                    .ifPresent(best -> text.append(Report.row(
                            one.instance(),
                            Stream.of(
                                    Report.time(Objects.requireNonNull(own)),
                                    best.getKey().toString(),
                                    Report.time(best.getValue())))));
        }
        return text.toString();
    }

    private static double gap(Run run) {
        double gap = Gaps.relative(run.cost(), run.bound());
        return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap;
    }
}
