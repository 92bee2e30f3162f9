package dev.chancery.internal.input.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The words by which people and programs mark a total. */
public final class TotalWords {
    private static final Set<String> SURE = Set.of("total", "totals", "total:", "sum", "subtotal", "grand total");

    private static final Set<String> WORDS = Set.of(
            "total",
            "totals",
            "subtotal",
            "sum",
            "all",
            "overall",
            "combined",
            "result",
            "gesamt",
            "insgesamt",
            "summe",
            "ergebnis",
            "gesamtergebnis",
            "gesamtsumme",
            "zwischensumme",
            "alle",
            "totaux",
            "somme",
            "ensemble",
            "tous",
            "totale",
            "totali",
            "somma",
            "suma",
            "soma",
            "todos",
            "totaal",
            "eindtotaal",
            "totalt",
            "summa",
            "ialt",
            "yhteensa",
            "razem",
            "ogolem",
            "celkem",
            "spolu",
            "osszesen",
            "toplam",
            "ukupno",
            "jumlah",
            "\u03C3\u03C5\u03BD\u03BF\u03BB\u03BF",
            "\u0438\u0442\u043E\u0433\u043E",
            "\u0438\u0442\u043E\u0433",
            "\u0432\u0441\u0435\u0433\u043E",
            "\u0440\u0430\u0437\u043E\u043C");

    /** Chinese, Japanese and Korean do not part their words. */
    private static final Pattern UNPARTED =
            Pattern.compile("[\u5408\u603B\u7E3D\u7DCF\u5C0F\u96C6][\u8A08\u8BA1]|[\uD569\uCD1D\uC18C]\uACC4");

    private static final Set<String> MEANS = Set.of("average", "mean", "avg", "mittelwert", "moyenne", "media");

    private TotalWords() {}

    /** Whether the text can mean nothing else. */
    public static boolean isTotal(String text) {
        return SURE.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether a word in the text may mean a total, in one of many languages. */
    public static boolean mentionsTotal(String text) {
        return Resemblance.words(text).stream().anyMatch(WORDS::contains)
                || UNPARTED.matcher(text).find();
    }

    public static boolean mentionsMean(String text) {
        return Resemblance.words(text).stream().anyMatch(MEANS::contains);
    }
}
