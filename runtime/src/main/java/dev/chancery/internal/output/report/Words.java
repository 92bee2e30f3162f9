package dev.chancery.internal.output.report;

import dev.chancery.Name;
import dev.chancery.internal.model.Legend;
import dev.chancery.internal.numeric.Figures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names and numbers as a reader who has not seen the model would write them. */
final class Words {
    private static final Pattern INNER_CAPITAL = Pattern.compile("(?<=\\p{Ll})\\p{Lu}(?=\\p{Ll})");

    private Words() {}

    /** Four significant digits, but never fewer than the whole part has. */
    static String number(double value) {
        return number(Figures.withoutRoundOff(value), 4);
    }

    /** Seven, for an objective and what is compared with it. */
    static String exact(double value) {
        return number(value, 7);
    }

    /** With a comma between thousands; as a power of ten if it is very small or large. */
    static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "none";
        }
        BigDecimal exact = new BigDecimal(value);
        if (value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e15)) {
            BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
            int power = rounded.precision() - rounded.scale() - 1;
            return rounded.movePointLeft(power).toPlainString() + "e" + power;
        }
        BigDecimal rounded = exact.round(new MathContext(Math.max(digits, exact.precision() - exact.scale())))
                .stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }

    /** A measured share in percent, with two digits of it or of its complement. It is rounded down, so it never promises more. */
    static String share(double share) {
        double small = 100 * Math.min(share, 1 - share);
        int decimals = small <= 0 ? 0 : Math.max(1, 1 - (int) Math.floor(Math.log10(small)));
        return new BigDecimal(100 * share, new MathContext(11))
                        .setScale(decimals, RoundingMode.FLOOR)
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    static String count(long count, String noun) {
        return number((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** {@code yearlyCost} as "yearly cost". */
    static String spaced(String name) {
        return INNER_CAPITAL
                .matcher(name.replace('_', ' ').strip())
                .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT));
    }

    static String title(String name) {
        String words = spaced(name);
        return words.isEmpty()
                ? name
                : Character.toString(Character.toUpperCase(words.codePointAt(0)))
                        + words.substring(words.offsetByCodePoints(0, 1));
    }

    /** The members of a name; the name itself if it has none. */
    static String members(Name name) {
        return name.index().isEmpty() ? title(name.base()) : String.join(", ", name.keys());
    }

    /** The members of a name, with a number's set before it, as in "gas, hour 7". */
    static String place(Name name, Legend legend) {
        List<String> keys = name.keys();
        return IntStream.range(0, keys.size())
                .mapToObj(i -> {
                    String set = legend.index(name.base(), i);
                    String singular = spaced(set)
                            .toLowerCase(Locale.ROOT)
                            .replaceFirst("(?<=\\p{L}{2}[^sei])s$|(?<=[^i]e)s$", "");
                    return name.index().get(i) instanceof Number && !set.isEmpty()
                            ? singular + " " + keys.get(i)
                            : keys.get(i);
                })
                .collect(Collectors.joining(" / "));
    }

    /** {@code balance[3]} as "Balance (3)". */
    static String whole(Name name) {
        return title(name.base()) + (name.index().isEmpty() ? "" : " (" + members(name) + ")");
    }
}
