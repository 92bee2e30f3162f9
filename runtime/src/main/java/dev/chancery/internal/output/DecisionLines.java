package dev.chancery.internal.output;

import dev.chancery.internal.model.verify.Part;
import dev.chancery.internal.numeric.Figures;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Lists the values of decisions in a table, and shortens a long family: its zeros are counted and the rest capped. */
final class DecisionLines {
    /** Up to this many entries of a variable, its zeros are listed too. */
    private static final int FEW = 12;

    private boolean cutShort;

    void add(TextTable table, List<Part> decisions, ToDoubleFunction<Part> valuing) {
        Map<String, List<Part>> families = ByName.of(decisions, Part::name);
        ToDoubleFunction<Part> value = decision -> Figures.withoutRoundOff(valuing.applyAsDouble(decision));
        families.forEach((family, all) -> {
            List<Part> listed = all.size() <= FEW
                    ? all
                    : all.stream()
                            .filter(each -> value.applyAsDouble(each) != 0)
                            .toList();
            listed.stream()
                    .limit(ResultTable.MOST_LINES)
                    .forEach(each ->
                            table.add(List.of(each.name().toString(), Figures.number(value.applyAsDouble(each)))));
            if (listed.size() > ResultTable.MOST_LINES) {
                table.add(List.of(family + ", " + (listed.size() - ResultTable.MOST_LINES) + " more", "..."));
                cutShort = true;
            }
            if (listed.size() < all.size()) {
                String which = listed.isEmpty() ? ", all " : ", the other ";
                table.add(List.of(family + which + (all.size() - listed.size()), "0"));
            }
        });
    }

    /** Says where to find the values that were left out, if any were. */
    String footnote() {
        return cutShort ? "The JSON output (--json) has every value.\n" : "";
    }
}
