package dev.chancery.xlsx.internal;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** A date or time is stored as a count of days, which must not pass for a number: 1.5 often turns into 1 May. */
final class TimeFormats {
    private static final Pattern TEXTS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|(?i:standard)");
    private static final Pattern BRACKETS = Pattern.compile("\\[[^\\]]*\\]");
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)\\]");
    private static final Pattern DATE = Pattern.compile("(?i)[dy]|^[^hs]*m[^hs]*$");
    private static final Pattern CLOCK = Pattern.compile("(?i)[hs]");
    private static final int SECONDS_A_DAY = 86_400;

    /** The day after the year 9999. */
    private static final int END_OF_DATES = 2_958_466;

    private final Map<String, Kind> kinds = new HashMap<>();

    private enum Kind {
        NUMBER,
        DATE,
        CLOCK,
        ELAPSED
    }

    /** The text of a cell that shows its number as a date or a time. */
    Optional<String> text(Cell cell, double days) {
        Kind kind = kind(cell);
        if (kind == Kind.NUMBER) {
            return Optional.empty();
        }
        // A clock that shows no date may still have one, and goes up to 24:00 if it has none.
        boolean dated = kind != Kind.ELAPSED && days >= (kind == Kind.DATE ? 1 : 2) && days < END_OF_DATES;
        return Optional.of(dated ? text(cell.asDate()) : span(days));
    }

    /** The text of a date that is stored in the manner of ISO 8601. */
    static String ofIso(String stored) {
        try {
            return text(LocalDateTime.parse(stored.replaceFirst("Z$", "")));
        } catch (DateTimeParseException dateOrTimeAlone) {
            return stored;
        }
    }

    /** To the second, since hours that are added up in days drift by milliseconds. */
    private static String text(LocalDateTime time) {
        LocalDateTime rounded = time.plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        return rounded.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? rounded.toLocalDate().toString()
                : rounded.toString();
    }

    private static String span(double days) {
        long seconds = Math.round(Math.abs(days) * SECONDS_A_DAY);
        return String.format(Locale.ROOT, "%s%02d:%02d", days < 0 ? "-" : "", seconds / 3600, seconds / 60 % 60)
                + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
    }

    /** The library has no code for the built-in dates of East Asia, which are the formats 27 to 36 and 50 to 58. */
    private Kind kind(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String code = cell.getDataFormatString();
        if (code == null) {
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Kind.DATE : Kind.NUMBER;
        }
        return kinds.computeIfAbsent(code, TimeFormats::kind);
    }

    private static Kind kind(String format) {
        String codes = TEXTS.matcher(format).replaceAll("");
        if (ELAPSED.matcher(codes).find()) {
            return Kind.ELAPSED;
        }
        String letters = BRACKETS.matcher(codes).replaceAll("");
        return DATE.matcher(letters).find() ? Kind.DATE : CLOCK.matcher(letters).find() ? Kind.CLOCK : Kind.NUMBER;
    }
}
