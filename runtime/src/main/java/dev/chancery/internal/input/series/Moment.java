package dev.chancery.internal.input.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A date, or a date and time.
 *
 * @param clock as it is written; a date alone is its midnight
 * @param endsDay whether it is written as 24:00, and so belongs to the day before its clock's
 */
public record Moment(LocalDateTime clock, @Nullable ZoneOffset offset, boolean endsDay) {
    private static final Set<Month> CLOCK_CHANGES =
            EnumSet.of(Month.MARCH, Month.APRIL, Month.SEPTEMBER, Month.OCTOBER, Month.NOVEMBER);

    LocalDate day() {
        return clock.toLocalDate().minusDays(endsDay ? 1 : 0);
    }

    /** Since 1970, by the clock alone or with its offset. */
    double seconds(boolean withOffset) {
        return clock.toEpochSecond(withOffset && offset != null ? offset : ZoneOffset.UTC)
                + clock.get(ChronoField.NANO_OF_SECOND) / 1e9;
    }

    /** Whether the time can come twice, as it does where clocks go back early on a Sunday. */
    boolean mayRepeat() {
        return offset == null
                && clock.getDayOfWeek() == DayOfWeek.SUNDAY
                && CLOCK_CHANGES.contains(clock.getMonth())
                && clock.getHour() >= 1
                && clock.getHour() <= 3;
    }
}
