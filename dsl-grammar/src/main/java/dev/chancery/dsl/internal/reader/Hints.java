package dev.chancery.dsl.internal.reader;

import dev.chancery.dsl.internal.parser.CcpLexer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The remedies of syntax faults that depend on what was written. */
final class Hints {
    private Hints() {}

    static List<String> declarationWords() {
        return IntStream.rangeClosed(CcpLexer.MODEL, CcpLexer.WEIGHTS)
                .mapToObj(type -> CcpLexer.VOCABULARY.getDisplayName(type).replace("'", ""))
                .toList();
    }

    /** A correct declaration that starts with the given word. */
    static String example(String word) {
        return switch (word) {
            case "model" -> "model Plan;";
            case "set" -> "set Plants;  set Weeks = 1..n;  set Sizes = {\"S\", \"M\"};  set Arcs in (Nodes, Nodes);";
            case "param" -> "param cost[Plants] >= 0 default 1;  param weeks: int;";
            case "random" -> "random demand[Weeks] >= 0;";
            case "var", "recourse" -> word + " build[Plants] in 0..100;  " + word + " open: binary;";
            case "let" -> "let spent[p in Plants] = cost[p] * build[p];";
            case "minimize", "maximize" -> word + " total: sum(p in Plants) cost[p] * build[p];";
            case "constraint" -> "constraint limit[p in Plants]: build[p] <= 100;";
            case "chance" -> "chance served: prob { supply >= demand } >= 0.95;";
            default -> "weights c[Criteria] { c[1] >= c[2]; }";
        };
    }

    static String show(int character) {
        String code = String.format(Locale.ROOT, "U+%04X", character);
        if (Character.isISOControl(character) || Character.getType(character) == Character.FORMAT) {
            return code;
        }
        return "'" + Character.toString(character) + "'" + (character < 128 ? "" : " (" + code + ")");
    }

    static String insteadOf(int character) {
        return switch (character) {
            case '%' -> "Write a share as a fraction: 0.95 for 95%.";
            case '&' -> "Write 'and'.";
            case '|' -> "Write 'or' to join conditions, 'where' to filter, or abs(...) for a size.";
            case '!' -> "Write 'not', or '!=' to compare.";
            case '\'', '`', '‘', '’', '“', '”', '„' -> "Put text in plain double quotes: \"wind\".";
            case '−', '–', '—' -> "Write a plain '-'.";
            case '×', '·', '⋅' -> "Write '*'.";
            case '∈' -> "Write 'in'.";
            case 0, 0xFFFD -> "Save the file as UTF-8 text.";
            default -> "Remove it.";
        };
    }
}
