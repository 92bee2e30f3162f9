package dev.chancery.internal.input.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of a value that stands for no limit. */
public final class Infinity {
    static final String WORD = "(?i:infinity|inf|\u221E)";
    private static final Pattern SIGNED = Pattern.compile("([-+\u2212])?\\h?" + WORD);

    private Infinity() {}

    /** Plus or minus infinity, or NaN if the text is neither. */
    public static double parse(String text) {
        Matcher parts = SIGNED.matcher(text);
        if (!parts.matches()) {
            return Double.NaN;
        }
        return parts.group(1) == null || parts.group(1).equals("+")
                ? Double.POSITIVE_INFINITY
                : Double.NEGATIVE_INFINITY;
    }
}
