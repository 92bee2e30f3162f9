package dev.chancery.internal.input.text;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What people type in an option for a number that JSON spells otherwise. */
public final class Shorthand {
    private static final Pattern PARTS = Pattern.compile(
            "\"(?:[^\"\\\\]++|\\\\.)*+\"|(?<![\\w.])(?<share>\\d{1,20}(?:\\.\\d{0,20})?|\\.\\d{1,20})\\h?%|(?<none>(?<!\\w)"
                    + Infinity.WORD + "(?!\\w))");

    private Shorthand() {}

    /** The text with 5% as 0.05 and inf as Infinity, except within quotes or in a bare word. */
    public static String spelledOut(String text) {
        if (!text.isEmpty() && Character.isLetter(text.codePointAt(0))) {
            return text;
        }
        Matcher parts = PARTS.matcher(text);
        return parts.replaceAll(found -> parts.group("share") != null
                ? new BigDecimal(parts.group("share"))
                        .movePointLeft(2)
                        .stripTrailingZeros()
                        .toPlainString()
                : parts.group("none") != null ? "Infinity" : Matcher.quoteReplacement(found.group()));
    }
}
