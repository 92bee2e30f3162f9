package dev.chancery.internal.input.series;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date however it is spelt. */
public final class Dates {
    private static final int LONGEST = 80;
    private static final int FIRST_YEAR = 1600;
    private static final int LAST_YEAR = 2400;
    private static final int HOURS = 24;
    private static final String ISO = "0000-00-00 00:00:00";

    /** A year of two digits is one of the hundred from this on. */
    private static final int PIVOT = 1950;

    private static final LocalDateTime SERIAL_ORIGIN = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final Pattern TIMED =
            Pattern.compile("(?i)(?<date>.+?)(?:[T_]|,?\\h+)(?<hour>\\d\\d?):(?<minute>\\d\\d)"
                    + "(?::(?<second>\\d\\d(?:[.,]\\d{1,9})?))?\\h*(?:(?<half>[AP])M)?\\h*(?:UTC|GMT)?"
                    + "(?<offset>Z|[-+]\\d\\d(?::?\\d\\d)?)?(?:\\h*[(\\[]?[A-Z/_]{2,30}[)\\]]?)?");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d{6}|\\d{4}-\\d\\d-\\d\\d(?=[T ]))[T:_ ]?(\\d\\d)(\\d\\d)?(\\d\\d)?(Z?)");
    private static final Pattern NUMBERED = Pattern.compile("(.+) #(\\d{1,4})");
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}(\\.\\d{1,15})?");
    private static final Pattern EPOCH = Pattern.compile("1\\d{9}(\\d{3})?");
    private static final Pattern OPEN = Pattern.compile("(?<![\\d/-])\\d\\d?([/-])\\d\\d?\\1\\d");
    private static final Pattern SHORT_YEAR =
            Pattern.compile("\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d(?!\\d)|\\p{L}{3}-\\d\\d$");
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d][\\p{L}\\d\\h,./_'-]*");
    private static final Pattern TOKEN = Pattern.compile("\\d{1,9}|\\p{L}+");
    private static final Set<String> FILLERS = Set.of("st", "nd", "rd", "th", "of", "de", "\u5E74", "\u6708", "\u65E5");

    private Dates() {}

    /** Null if the text is no date. {@code dayFirst} settles one such as 01/02/2024. */
    public static @Nullable Moment parse(String text, boolean dayFirst) {
        try {
            if (isIso(text)) {
                return ofIso(text);
            }
            // A span goes by its start.
            int dash = text.indexOf(" - ");
            return text.length() > LONGEST ? null : moment(dash < 0 ? text : text.substring(0, dash), dayFirst);
        } catch (DateTimeException noDate) {
            return null;
        }
    }

    public static boolean isDate(String text) {
        return parse(text, true) != null || (leavesOrderOpen(text) && parse(text, false) != null);
    }

    /** Whether the form does not say which of its numbers is the day and which the month. */
    public static boolean leavesOrderOpen(String text) {
        return !isIso(text) && OPEN.matcher(text).find();
    }

    static boolean hasShortYear(String text) {
        return !isIso(text) && SHORT_YEAR.matcher(text).lookingAt();
    }

    /** Whether the text is a day, or a time before 24:00, in the form that most long tables have. It needs no pattern. */
    private static boolean isIso(String text) {
        int length = text.length();
        if (length != "2024-01-31".length() && length != "2024-01-31 13:00".length() && length != ISO.length()) {
            return false;
        }
        for (int k = 0; k < length; k++) {
            char found = text.charAt(k);
            char form = ISO.charAt(k);
            if (form == '0' ? found < '0' || found > '9' : found != form && (form != ' ' || found != 'T')) {
                return false;
            }
        }
        int year = Integer.parseInt(text, 0, 4, 10);
        return year >= FIRST_YEAR && year <= LAST_YEAR && pair(text, 11) < HOURS;
    }

    private static Moment ofIso(String text) {
        return new Moment(
                LocalDateTime.of(
                        Integer.parseInt(text, 0, 4, 10),
                        pair(text, 5),
                        pair(text, 8),
                        pair(text, 11),
                        pair(text, 14),
                        pair(text, 17)),
                null,
                false);
    }

    /** The two digits at a position; 0 past the end. */
    private static int pair(String text, int at) {
        return at < text.length() ? Integer.parseInt(text, at, at + 2, 10) : 0;
    }

    /** The text for one of a day's numbered periods, whose length is unknown. They keep their order as its seconds. */
    public static String numbered(String day, String period) {
        return day + " #" + period;
    }

    private static @Nullable Moment moment(String text, boolean dayFirst) {
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return moment(
                    compact.replaceFirst("$1 $2:") + Objects.requireNonNullElse(compact.group(3), "00") + ":"
                            + Objects.requireNonNullElse(compact.group(4), "00") + compact.group(5),
                    dayFirst);
        }
        Matcher timed = TIMED.matcher(text);
        if (text.indexOf(':') > 0 && timed.matches()) {
            LocalDate day = day(timed.group("date"), dayFirst);
            return day == null ? null : at(day, timed);
        }
        if (EPOCH.matcher(text).matches()) {
            Instant instant = Instant.ofEpochMilli(Long.parseLong(text) * (text.length() == 10 ? 1000 : 1));
            return new Moment(LocalDateTime.ofInstant(instant, ZoneOffset.UTC), ZoneOffset.UTC, false);
        }
        if (SERIAL.matcher(text).matches()) {
            return new Moment(
                    SERIAL_ORIGIN.plusSeconds(Math.round(Double.parseDouble(text) * HOURS * 3600)), null, false);
        }
        Matcher numbered = NUMBERED.matcher(text);
        boolean hasNumber = numbered.matches();
        LocalDate day = day(hasNumber ? numbered.group(1) : text, dayFirst);
        return day == null
                ? null
                : new Moment(
                        day.atStartOfDay().plusSeconds(hasNumber ? Integer.parseInt(numbered.group(2)) : 0),
                        null,
                        false);
    }

    private static Moment at(LocalDate day, Matcher time) {
        int hour = Integer.parseInt(time.group("hour"));
        String half = time.group("half");
        hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
        int minute = Integer.parseInt(time.group("minute"));
        boolean endsDay = hour == HOURS && minute == 0;
        double second = Double.parseDouble(
                Objects.requireNonNullElse(time.group("second"), "0").replace(',', '.'));
        String offset = time.group("offset");
        boolean universal =
                offset == null && (time.group().endsWith("UTC") || time.group().endsWith("GMT"));
        return new Moment(
                (endsDay ? day.plusDays(1).atStartOfDay() : day.atTime(hour, minute))
                        .plusNanos(Math.round(1e9 * second)),
                offset != null ? ZoneOffset.of(offset.toUpperCase(Locale.ROOT)) : universal ? ZoneOffset.UTC : null,
                endsDay);
    }

    /** A year, quarter, month or week goes by its first day. */
    private static @Nullable LocalDate day(String text, boolean dayFirst) {
        if (!PLAIN.matcher(text).matches()) {
            return null;
        }
        List<String> numbers = new ArrayList<>();
        String word = "";
        for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
            String token = tokens.group().toLowerCase(Locale.ROOT);
            if (Character.isDigit(token.charAt(0))) {
                numbers.add(token);
            } else if (!FILLERS.contains(token) && !CalendarWords.isWeekday(token)) {
                if (!word.isEmpty()) {
                    return null;
                }
                word = token;
            }
        }
        if (numbers.isEmpty() || numbers.size() > 3) {
            return null;
        }
        return word.isEmpty() ? ofNumbers(text, numbers, dayFirst) : withWord(text, word, numbers);
    }

    private static @Nullable LocalDate ofNumbers(String text, List<String> numbers, boolean dayFirst) {
        String first = numbers.get(0);
        if (numbers.size() == 1) {
            return !text.matches(first + "\u5E74?")
                    ? null
                    : switch (first.length()) {
                        case 4 -> date(first, "1", "1");
                        case 5 ->
                            SERIAL.matcher(first).matches()
                                    ? SERIAL_ORIGIN.toLocalDate().plusDays(Integer.parseInt(first))
                                    : null;
                        case 6 -> date(first.substring(0, 4), first.substring(4), "1");
                        case 8 -> date(first.substring(0, 4), first.substring(4, 6), first.substring(6));
                        default -> null;
                    };
        }
        String second = numbers.get(1);
        if (numbers.size() == 2) {
            boolean decimal = text.contains(".") || text.contains(",");
            return decimal
                    ? null
                    : first.length() == 4
                            ? date(first, second, "1")
                            : second.length() == 4 ? date(second, first, "1") : null;
        }
        if (first.length() == 4) {
            return date(first, second, numbers.get(2));
        }
        return dayFirst || !leavesOrderOpen(text)
                ? date(numbers.get(2), second, first)
                : date(numbers.get(2), first, second);
    }

    private static @Nullable LocalDate withWord(String text, String word, List<String> numbers) {
        boolean yearFirst = numbers.get(0).length() == 4;
        String year = numbers.get(yearFirst ? 0 : numbers.size() - 1);
        if (numbers.size() == 3
                || (year.length() != 4 && (word.length() == 1 || (numbers.size() == 1 && !hasShortYear(text))))) {
            return null;
        }
        int other = numbers.size() == 1 ? 1 : Integer.parseInt(numbers.get(yearFirst ? 1 : 0));
        return switch (word) {
            case "q" -> date(year, Integer.toString(3 * other - 2), "1");
            case "m" -> date(year, Integer.toString(other), "1");
            case "w" ->
                Optional.ofNullable(date(year, "1", "4"))
                        .map(inFirstWeek -> inFirstWeek.with(DayOfWeek.MONDAY).plusWeeks(other - 1L))
                        .orElse(null);
            default -> date(year, Integer.toString(CalendarWords.month(word)), Integer.toString(other));
        };
    }

    private static @Nullable LocalDate date(String year, String month, String day) {
        int full = year.length() == 2
                ? PIVOT + Math.floorMod(Integer.parseInt(year) - PIVOT, 100)
                : Integer.parseInt(year);
        int monthOfYear = Integer.parseInt(month);
        return full < FIRST_YEAR || full > LAST_YEAR || monthOfYear < 1 || monthOfYear > 12
                ? null
                : LocalDate.of(full, monthOfYear, Integer.parseInt(day));
    }
}
