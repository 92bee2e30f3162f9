package dev.chancery.dsl.internal.diagnostic;

import java.util.Collection;
import java.util.Locale;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private static final int LONGEST_WORD = 100;

    private Spelling() {}

    /** {@code "Did you mean 'x'? "} for the nearest candidate, or nothing if none is near. */
    public static String didYouMean(String word, Collection<String> candidates) {
        if (word.length() > LONGEST_WORD) {
            return "";
        }
        String suggestion = "";
        // One slip in three letters; a word of one or two letters is near to too many others.
        int allowed = Math.min(3, word.length() / 3);
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - word.length()) <= allowed && !candidate.equals(word)) {
                int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance <= allowed) {
                    suggestion = "Did you mean '" + candidate + "'? ";
                    allowed = distance - 1;
                }
            }
        }
        return suggestion;
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn a into b. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
