package dev.chancery.internal.input.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number as a person or a spreadsheet writes it, given the decimal mark. */
final class Numeral {
    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST = 400;
    private static final String CURRENCY = "[$\u20AC\u00A3\u00A5\u20B9]";
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", ".");
    private static final Pattern NO_DIGIT = Pattern.compile("\\D");

    private Numeral() {}

    /** Groups hold three digits, or two before the last as in India, and all have the same separator. */
    private static Pattern pattern(String mark, String thousands) {
        String gap = "(?<gap>[" + thousands + "'\u2019\\h])";
        String grouped = "[1-9]\\d{0,2}" + gap + "(?:(?:\\d{3}\\k<gap>)*|(?:\\d{2}\\k<gap>)+)\\d{3}";
        return Pattern.compile("(?<open>\\()?(?:" + CURRENCY + "\\h?)?(?<sign>[-+\u2212\u2013])?(?:" + CURRENCY
                + "\\h?)?(?=" + mark + "?\\d)(?<whole>" + grouped + "|\\d*)(?:" + mark + "(?<fraction>\\d*))?"
                + "(?:[eE](?<power>[-+]?\\d{1,3}))?(?:\\h?(?:(?<percent>%)|" + CURRENCY + "))?(?<close>[-)])?");
    }

    /** The nearest double, or NaN if the text is no number under this mark. */
    static double parse(String text, char mark) {
        double plain = plain(text, mark);
        if (!Double.isNaN(plain) || text.length() > LONGEST) {
            return plain;
        }
        Matcher parts = (mark == '.' ? WITH_POINT : WITH_COMMA).matcher(narrowed(text));
        if (!parts.matches()) {
            return Double.NaN;
        }
        // Accounts write a negative number as (5) or 5-.
        String close = parts.group("close");
        boolean negated = close != null;
        String sign = parts.group("sign");
        if ((parts.group("open") != null) != ")".equals(close) || (negated && sign != null)) {
            return Double.NaN;
        }
        int power = Integer.parseInt(Objects.requireNonNullElse(parts.group("power"), "0"))
                - (parts.group("percent") == null ? 0 : 2);
        double size = Double.parseDouble(NO_DIGIT.matcher(parts.group("whole")).replaceAll("") + "."
                + Objects.requireNonNullElse(parts.group("fraction"), "") + "e" + power);
        return negated || (sign != null && !sign.equals("+")) ? -size : size;
    }

    /** The text with the full-width digits and signs of East Asian keyboards as plain ones. */
    private static String narrowed(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= '\uFF01' && chars[i] <= '\uFF5E') {
                chars[i] = (char) (chars[i] - '\uFF01' + '!');
            }
        }
        return new String(chars);
    }

    /** Whether the text is a number under either mark. */
    static boolean isNumber(Object cell) {
        return !(cell instanceof String text) || !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
    }

    /** The common case. Up to 15 digits and their power of ten are exact as doubles, so one division rounds right; Java reads longer ones. */
    static double plain(String text, char mark) {
        int start = text.startsWith("-") ? 1 : 0;
        if (text.length() > LONGEST || text.length() == start) {
            return Double.NaN;
        }
        long digits = 0;
        long scale = 0;
        boolean marked = false;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                scale *= 10;
            } else if (c == mark && !marked && i + 1 < text.length()) {
                marked = true;
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        return text.length() > EXACT_DIGITS
                ? Double.parseDouble(text.replace(mark, '.'))
                : (double) (start == 1 ? -digits : digits) / Math.max(1, scale);
    }
}
