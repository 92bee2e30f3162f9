package dev.chancery.internal.input.text;

import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Whether a heading may have been meant for a name or member that it does not spell. */
public final class Resemblance {
    private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\p{L}+|\\p{Nd}+");
    private static final int SHORTEST_ABBREVIATION = 3;

    private Resemblance() {}

    /** It is so if they differ by a slip, if one holds the other's words, or if the heading abbreviates the name. */
    public static boolean holds(String heading, String name) {
        int bracket = heading.indexOf('[');
        return isAlike(heading, name) || (bracket > 0 && isAlike(heading.substring(0, bracket), name));
    }

    private static boolean isAlike(String heading, String name) {
        List<String> written = words(heading);
        List<String> meant = words(name);
        if (written.isEmpty() || meant.isEmpty() || (isNumbers(written) && isNumbers(meant))) {
            return false;
        }
        String joined = String.join("", written);
        return Collections.indexOfSubList(written, meant) >= 0
                || Collections.indexOfSubList(meant, written) >= 0
                || (joined.length() >= SHORTEST_ABBREVIATION
                        && String.join("", meant).startsWith(joined))
                || Spelling.suggestion(joined, List.of(String.join("", meant))).isPresent();
    }

    /** The words and numbers in lower case and without accents; {@code unitCost2} has three. */
    public static List<String> words(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        return WORD.matcher(plain)
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static boolean isNumbers(List<String> words) {
        return words.stream().allMatch(word -> Character.isDigit(word.charAt(0)));
    }
}
