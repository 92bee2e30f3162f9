package dev.chancery.internal.numeric;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they appear in messages. */
public final class NumberText {
    private NumberText() {}

    /** Ten significant digits, without a trailing ".0" or round-off noise. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(10)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }
}
