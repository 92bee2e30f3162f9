package dev.chancery.internal.input.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which consecutive rows make one scenario.
 *
 * @param unit days, weeks from Monday, months or years; null for a number of rows
 */
public record Fold(@Nullable ChronoUnit unit, int rows) {
    private static final int SHORTEST_MONTH = 28;
    private static final int COMMON_YEAR = 365;
    private static final int WHOLE_WEEKS = 52;

    /** The word for one scenario, as in "the day". */
    String noun() {
        return unit == null ? "run" : unit.name().toLowerCase(Locale.ROOT).replaceFirst("s$", "");
    }

    /** Whether some two of these labels, if they differ and are dates, lie in one period. */
    public boolean couldJoin(List<Label> labels) {
        List<Moment> moments =
                labels.stream().map(Label::moment).filter(Objects::nonNull).toList();
        long periods =
                unit == null ? 0 : moments.stream().map(this::start).distinct().count();
        return periods < 2 || periods < moments.size();
    }

    /** The first day of the calendar period. */
    LocalDate start(Moment moment) {
        LocalDate day = moment.day();
        return switch (Objects.requireNonNull(unit)) {
            case WEEKS -> day.with(DayOfWeek.MONDAY);
            case MONTHS -> day.withDayOfMonth(1);
            case YEARS -> day.withDayOfYear(1);
            default -> day;
        };
    }

    Label label(Moment moment) {
        String day = start(moment).toString();
        int length = unit == ChronoUnit.YEARS ? 4 : unit == ChronoUnit.MONTHS ? 7 : day.length();
        return new Label(day.substring(0, length), new Moment(start(moment).atStartOfDay(), moment.offset(), false));
    }

    /** The rows that the calendar gives some periods beyond a model's size, and the words for them. */
    record Surplus(Predicate<Moment> holds, String what) {}

    /** Months and years differ in length, so a model with 30 days a month or 365 a year passes over the rest. */
    Optional<Surplus> surplus(List<Moment> period, int size) {
        if (unit != ChronoUnit.MONTHS && unit != ChronoUnit.YEARS) {
            return Optional.empty();
        }
        long perDay = Math.round((double) period.size()
                / period.stream().map(Moment::day).distinct().count());
        long days = size % perDay == 0 ? size / perDay : 0;
        if (unit == ChronoUnit.MONTHS) {
            return Optional.of(new Surplus(
                            moment -> moment.day().getDayOfMonth() > days, "the days of each month beyond " + days))
                    .filter(surplus -> days >= SHORTEST_MONTH);
        }
        if (size == WHOLE_WEEKS && period.size() == WHOLE_WEEKS + 1) {
            return Optional.of(new Surplus(period.get(WHOLE_WEEKS)::equals, "the 53rd weeks"));
        }
        return Optional.of(
                        new Surplus(moment -> MonthDay.from(moment.day()).equals(MonthDay.of(2, 29)), "the leap days"))
                .filter(surplus -> days == COMMON_YEAR);
    }

    @Override
    public String toString() {
        return "--fold " + (unit == null ? Integer.toString(rows) : noun());
    }
}
