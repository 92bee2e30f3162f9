package dev.chancery.internal.input.series;

import dev.chancery.data.DataException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** Gathers the rows that make each scenario of a {@link Fold}. */
final class Periods {
    /** With this share of equal steps, a series is taken to tick evenly, and its other steps are gaps. */
    private static final double EVEN = 0.9;

    /** Longer steps, such as months, differ in seconds. */
    private static final double LONGEST_STEP = 7 * 24 * 3600;

    private Periods() {}

    /** The rows of each period, the earliest first. */
    static Series<List<ValueSlice>> of(Sequence rows, Fold fold) {
        return fold.unit() == null ? counted(Chronology.inOrder(rows), fold.rows()) : byCalendar(rows, fold);
    }

    private static Series<List<ValueSlice>> byCalendar(Sequence rows, Fold fold) {
        if (rows.slices().first().isPresent() && !rows.isDated()) {
            throw new DataException(
                    rows.table() + ": " + fold + " needs a column of dates. Name it with --column scenario=HEADING,"
                            + " or give the number of rows, as in --fold 24.");
        }
        Function<ValueSlice, LocalDate> start = slice -> fold.start(rows.moment(slice));
        Trend<LocalDate> trend = new Trend<>();
        rows.slices().forEach(slice -> {
            if (slice.label().isGuessed() && (fold.unit() == ChronoUnit.WEEKS || fold.unit() == ChronoUnit.MONTHS)) {
                throw rows.unclearDates(slice.label());
            }
            trend.add(start.apply(slice));
        });
        Series<ValueSlice> together = trend.isMixed()
                ? Series.of(
                        rows.held().stream().sorted(Comparator.comparing(start)).toList())
                : rows.slices();
        return runs(together, (slice, position) -> start.apply(slice))
                .map(period -> period.stream()
                        .sorted(Comparator.comparingDouble(
                                slice -> rows.moment(slice).seconds(true)))
                        .toList());
    }

    /** A missing row would shift all later runs. So where dates tick evenly, they decide which run a row is in. */
    private static Series<List<ValueSlice>> counted(Sequence rows, int size) {
        Moment first = rows.firstLabel().moment();
        double step = first == null || rows.firstLabel().isGuessed() ? 0 : stepIfBroken(rows, size);
        return first == null || step == 0
                ? runs(rows.slices(), (slice, position) -> position / size)
                : runs(
                        rows.slices(),
                        (slice, position) ->
                                Math.round((rows.moment(slice).seconds(true) - first.seconds(true)) / step) / size);
    }

    /** The step in seconds of a series that ticks evenly, if counting rows could go wrong in it; otherwise 0. */
    private static double stepIfBroken(Sequence rows, int size) {
        Map<Double, Long> steps = new HashMap<>();
        Set<Double> withinRuns = new HashSet<>();
        long count = 0;
        double last = 0;
        try (Series.Pass<ValueSlice> pass = rows.slices().open()) {
            for (ValueSlice slice = pass.next(); slice != null; slice = pass.next(), count++) {
                double now = rows.moment(slice).seconds(true);
                if (count > 0) {
                    steps.merge(now - last, 1L, Long::sum);
                }
                if (count % size != 0) {
                    withinRuns.add(now - last);
                }
                last = now;
            }
        }
        boolean broken = withinRuns.size() > 1 || count % size != 0;
        double needed = EVEN * (count - 1);
        return steps.entrySet().stream()
                .filter(step ->
                        broken && step.getValue() >= needed && step.getKey() > 0 && step.getKey() <= LONGEST_STEP)
                .mapToDouble(Map.Entry::getKey)
                .findFirst()
                .orElse(0);
    }

    /** Consecutive slices for which a function of the slice and its position is the same. */
    private static Series<List<ValueSlice>> runs(
            Series<ValueSlice> slices, BiFunction<ValueSlice, Long, Object> period) {
        return slices.through(() -> new Series.Step<ValueSlice, List<ValueSlice>>() {
            private List<ValueSlice> run = new ArrayList<>();
            private Object current = "";
            private long position;

            @Override
            public void accept(ValueSlice slice, Consumer<List<ValueSlice>> out) {
                Object next = period.apply(slice, position++);
                if (!next.equals(current)) {
                    finish(out);
                    current = next;
                }
                run.add(slice);
            }

            @Override
            public void finish(Consumer<List<ValueSlice>> out) {
                if (!run.isEmpty()) {
                    out.accept(run);
                    run = new ArrayList<>();
                }
            }
        });
    }
}
