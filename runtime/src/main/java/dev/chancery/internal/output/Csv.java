package dev.chancery.internal.output;

import java.math.BigDecimal;
import java.util.List;

/** Cells and lines of RFC 4180, in which a user's text cannot become a spreadsheet's formula. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@";

    private Csv() {}

    /** Quotes where need be, and puts an apostrophe before text that a spreadsheet would run. */
    public static String text(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
        // Semicolons and tabs part the cells under some locales.
        boolean quoted =
                formula || start.length() < text.length() || text.chars().anyMatch(c -> "\",;\t\r\n".indexOf(c) >= 0);
        return quoted ? "\"" + (formula ? "'" : "") + text.replace("\"", "\"\"") + "\"" : text;
    }

    /** Every digit, with a decimal point; empty for a number that is unknown or infinite. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(digits.scale()) > 20 ? digits.toString() : digits.toPlainString();
    }

    /** A line of cells that {@link #text} and {@link #number} made. */
    public static String line(List<String> cells) {
        return String.join(",", cells) + "\n";
    }
}
