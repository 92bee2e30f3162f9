package dev.chancery.internal.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;

/** Numbers for people to read, the same under every locale. */
public final class Figures {
    private static final int DIGITS = 7;
    private static final double ROUND_OFF = 1e-9;

    private Figures() {}

    /** Seven significant digits, but never fewer than the whole part has. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "none";
        }
        BigDecimal exact = new BigDecimal(value);
        int digits = Math.max(DIGITS, exact.precision() - exact.scale());
        return exact.round(new MathContext(digits)).stripTrailingZeros().toPlainString();
    }

    /** As {@link #number}, but what is left of 0 by a solver's round-off reads as 0. */
    public static String plain(double value) {
        return number(withoutRoundOff(value));
    }

    /** 0 for what is left of it by a solver's round-off. */
    public static double withoutRoundOff(double value) {
        return Math.abs(value) < ROUND_OFF ? 0 : value;
    }

    /** Twelve significant digits, which keep the round-off of a sum out of what users read. */
    public static double twelveDigits(double value) {
        return rounded(value, 12);
    }

    /** To so many significant digits. */
    public static double rounded(double value, int digits) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(digits)).doubleValue() : value;
    }

    /** A shadow price. It is infinite if the right side cannot rise at all. */
    public static String price(double price, DoubleFunction<String> format) {
        return Double.isNaN(price) ? "" : Double.isInfinite(price) ? "blocked" : format.apply(price);
    }

    /** A fraction in percent, to seven digits. */
    public static String percent(double fraction) {
        return number(100 * fraction) + "%";
    }

    /** A gap in percent, to two digits. */
    public static String gap(double fraction) {
        if (!Double.isFinite(fraction)) {
            return "unknown";
        }
        return percent(new BigDecimal(fraction).round(new MathContext(2)).doubleValue());
    }

    public static String seconds(double seconds) {
        return BigDecimal.valueOf(seconds).setScale(seconds < 1 ? 2 : 1, RoundingMode.HALF_UP) + " s";
    }

    /** A count with its noun, which takes an s in the plural. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A percentage with four significant digits of the share or of its complement, so that only 1 reads as 100%. */
    public static String share(double share) {
        double small = new BigDecimal(Math.min(share, 1 - share))
                .round(new MathContext(4))
                .doubleValue();
        return NumberText.text(100 * (share > 0.5 ? 1 - small : small)) + "%";
    }
}
