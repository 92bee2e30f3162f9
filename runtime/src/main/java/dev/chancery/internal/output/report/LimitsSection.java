package dev.chancery.internal.output.report;

import dev.chancery.RowOutcome;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.output.ByName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Which rows hold the plan back, and what a unit more of each would be worth. */
final class LimitsSection {
    private static final int MOST_FAMILIES = 30;
    private static final int MOST_OF_A_FAMILY = 6;

    private LimitsSection() {}

    static String of(Answer result) {
        Map<String, List<RowOutcome>> families =
                ByName.of(ByName.dearestFirst(result.rows(), MOST_OF_A_FAMILY), RowOutcome::name);
        List<List<String>> lines = new ArrayList<>();
        families.entrySet().stream().limit(MOST_FAMILIES).forEach(family -> {
            List<RowOutcome> rows = family.getValue();
            String comment = result.model().legend().of(family.getKey()).replace("`", "");
            rows.stream()
                    .limit(MOST_OF_A_FAMILY)
                    .forEach(row -> lines.add(List.of(
                            Words.whole(row.name()) + (rows.size() == 1 && !comment.isEmpty() ? ": " + comment : ""),
                            Double.isInfinite(row.slack()) ? "no limit" : Words.number(row.slack()),
                            Figures.price(row.price(), price -> (price > 0 ? "+" : "") + Words.number(price, 4)))));
            if (rows.size() > MOST_OF_A_FAMILY) {
                lines.add(List.of(
                        Words.title(family.getKey()) + ", " + Words.number(rows.size() - MOST_OF_A_FAMILY)
                                + (result.hasPrices() ? " more at no larger price" : " more with no less slack"),
                        "",
                        ""));
            }
        });
        if (lines.isEmpty()) {
            return "";
        }
        String objective = Words.spaced(result.model().objectiveName().orElse("objective"));
        String prices = " The price is what one unit more on the constraint's right side adds to the " + objective
                + ", for a small change, with the same whole numbers and the same failing scenarios."
                + (lines.stream().anyMatch(line -> line.get(2).equals("blocked"))
                        ? " Blocked means that these allow no more."
                        : "");
        int columns = result.hasPrices() ? 3 : 2;
        return Html.section(
                "What limits it",
                HtmlTable.of(
                                List.of("Constraint", "Slack", "Price").subList(0, columns),
                                lines,
                                lines.size(),
                                line -> line.subList(0, columns))
                        + HtmlTable.rest(families.size() - MOST_FAMILIES)
                        + Html.note("Slack is the room that is left." + (result.hasPrices() ? prices : "")));
    }
}
