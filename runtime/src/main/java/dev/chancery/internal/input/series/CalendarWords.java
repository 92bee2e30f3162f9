package dev.chancery.internal.input.series;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of months and weekdays, in lower case. */
public final class CalendarWords {
    private static final int SHORTEST = 3;

    private CalendarWords() {}

    /** Loading other languages takes a tenth of a second, so it waits until English has failed. */
    private static final class Foreign {
        static final Map<String, Integer> MONTHS = months();

        private static Map<String, Integer> months() {
            Map<String, Integer> months = new HashMap<>();
            for (String language : List.of("de", "fr", "es", "it", "nl", "pt", "sv", "da", "pl")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        months.put(name.replace(".", "").toLowerCase(Locale.ROOT), month.getValue());
                    }
                }
            }
            return months;
        }
    }

    /** The month's number, or 0. */
    public static int month(String word) {
        for (Month month : Month.values()) {
            if (abbreviates(word, month)) {
                return month.getValue();
            }
        }
        return word.length() < SHORTEST ? 0 : Foreign.MONTHS.getOrDefault(word, 0);
    }

    static boolean isWeekday(String word) {
        return Arrays.stream(DayOfWeek.values()).anyMatch(day -> abbreviates(word, day));
    }

    private static boolean abbreviates(String word, Enum<?> name) {
        return word.length() >= SHORTEST && name.name().regionMatches(true, 0, word, 0, word.length());
    }
}
