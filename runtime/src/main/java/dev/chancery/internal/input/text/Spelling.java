package dev.chancery.internal.input.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The wording that messages about data share. */
public final class Spelling {
    private static final int MAX_LISTED = 12;
    private static final int MAX_QUOTED = 60;

    private Spelling() {}

    /** A number as a person writes it: 3, not 3.0. */
    public static String number(double value) {
        boolean plain = value == 0 || (Math.abs(value) >= 1e-7 && Math.abs(value) < 1e15);
        return plain ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    /** A count with its noun, as in "1 member" and "2 members". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Text from the data in quotes, cut short, with what a terminal would hide or obey written as an escape. */
    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().limit(MAX_QUOTED).forEach(c -> {
            boolean hidden = Character.isISOControl(c)
                    || Character.getType(c) == Character.FORMAT
                    || (c != ' ' && Character.isSpaceChar(c));
            quoted.append(hidden ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString(c));
        });
        return quoted + (text.codePointCount(0, text.length()) > MAX_QUOTED ? "...\"" : "\"");
    }

    /** The text in a form that ignores case, and whether accents are composed. */
    public static String caseless(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** The text in a form that also ignores spaces, hyphens and underscores. */
    public static String folded(String text) {
        return caseless(text).replace(" ", "").replace("_", "").replace("-", "");
    }

    /** The option that takes a name from a column, as it would be typed. */
    public static String columnOption(String name, String heading) {
        String pair = name + "=" + heading;
        return "--column " + (pair.matches("[\\p{L}\\p{N}_.=-]{1,60}") ? pair : quoted(pair));
    }

    /** The first few of some texts from the data, each in quotes. */
    public static String someQuoted(Collection<String> texts) {
        return some(texts.stream().map(Spelling::quoted).toList());
    }

    /** The first few of a list. */
    public static String some(List<String> items) {
        String listed = String.join(", ", items.subList(0, Math.min(items.size(), MAX_LISTED)));
        return items.size() > MAX_LISTED ? listed + " and " + (items.size() - MAX_LISTED) + " more" : listed;
    }

    /** A "Did you mean" question, if a candidate is within about one slip for every three letters. */
    public static Optional<String> suggestion(String word, List<String> candidates) {
        String best = null;
        int least = (word.length() + 1) / 3 + 1;
        for (String candidate : candidates) {
            if (word.length() <= MAX_QUOTED && Math.abs(candidate.length() - word.length()) < least) {
                int slips = slips(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (slips < least) {
                    least = slips;
                    best = candidate;
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of("Did you mean " + quoted(best) + "?");
    }

    /** The fewest letters to add, drop, change or swap with a neighbour to turn one word into the other. */
    private static int slips(String typed, String meant) {
        int[][] cost = new int[typed.length() + 1][meant.length() + 1];
        for (int i = 0; i <= typed.length(); i++) {
            for (int j = 0; j <= meant.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                char have = typed.charAt(i - 1);
                char want = meant.charAt(j - 1);
                int changed = cost[i - 1][j - 1] + (have == want ? 0 : 1);
                boolean swapped = i > 1 && j > 1 && have == meant.charAt(j - 2) && want == typed.charAt(i - 2);
                cost[i][j] = Math.min(
                        swapped ? Math.min(changed, cost[i - 2][j - 2] + 1) : changed,
                        Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
            }
        }
        return cost[typed.length()][meant.length()];
    }
}
