package dev.chancery.internal.output.export;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Hands out names that LP, MPS and CIP all take, each once: {@code flow[Malmö, 2]} becomes {@code flow(Malmo,2)}. */
final class LegalNames {
    /** Readers stop at 255, and SCIP adds prefixes of its own. */
    private static final int MOST_CHARACTERS = 200;

    /** Starts of numbers, SCIP's names for the parts of an indicator, and the formats' keywords. */
    private static final Pattern MISREAD = Pattern.compile(
            "([^a-z_]|e[e\\d]|inf|nan|indslack|indlin).*|(e|(min|max)(imi[sz]e|imum)?|s\\.?t\\.?|subject|such|to|that"
                    + "|lazy|user|cuts|constraints|bounds?|free|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos[12]?"
                    + "|end(ata)?|name|rows|columns|rhs|ranges|marker|objsense|indicators|[qc]section|q(c?matrix|uadobj))?",
            Pattern.CASE_INSENSITIVE);

    private final Map<String, Integer> uses = new HashMap<>();

    String claim(String wanted) {
        StringBuilder spelled = new StringBuilder();
        Normalizer.normalize(wanted.replace(", ", ","), Normalizer.Form.NFKD)
                .codePoints()
                .forEach(c -> spelled.append(spell(c)));
        spelled.setLength(Math.min(spelled.length(), MOST_CHARACTERS));
        String name = (MISREAD.matcher(spelled).matches() ? "_" : "") + spelled;
        int use = uses.merge(name, 1, Integer::sum);
        // No spelling holds a tilde, so a numbered name meets no other.
        return use == 1 ? name : name + "~" + use;
    }

    private static String spell(int c) {
        if (c >= 128) {
            boolean accent = c >= 0x300 && c < 0x370;
            return accent ? "" : "u" + Integer.toHexString(c);
        }
        if (Character.isLetterOrDigit(c) || ".,()".indexOf(c) >= 0) {
            return Character.toString(c);
        }
        return c == '[' ? "(" : c == ']' ? ")" : "_";
    }
}
