package dev.chancery.internal.output;

import dev.chancery.Name;
import dev.chancery.RiskOutcome;
import dev.chancery.RowOutcome;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Readings;
import dev.chancery.internal.numeric.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of a result's table that show named values, risk measures and rows. Long families are shortened. */
final class ReadingTables {
    private static final int MOST_OF_A_FAMILY = 12;

    private final Answer result;
    private boolean cutShort;

    ReadingTables(Answer result) {
        this.result = result;
    }

    /** Those that have any line. */
    List<String> all() {
        List<String> tables = new ArrayList<>();
        Map<Boolean, List<Readings.NamedValue>> values =
                result.namedValues().stream().collect(Collectors.partitioningBy(Readings.NamedValue::random));
        add(
                tables,
                List.of("Quantity", "Value"),
                values.getOrDefault(false, List.of()),
                Readings.NamedValue::name,
                value -> List.of(Figures.plain(value.spread().mean())));
        add(
                tables,
                List.of("Over the scenarios", "Mean", "Least", "Most"),
                values.getOrDefault(true, List.of()),
                Readings.NamedValue::name,
                value -> List.of(
                        Figures.plain(value.spread().mean()),
                        Figures.plain(value.spread().least()),
                        Figures.plain(value.spread().most())));
        add(
                tables,
                List.of("Risk in", "Measure", "Level", "Value", "Value at risk"),
                result.risks(),
                RiskOutcome::place,
                risk -> List.of(
                        risk.measure(),
                        Figures.percent(risk.level()),
                        Figures.plain(risk.value()),
                        Figures.plain(risk.valueAtRisk())));
        int columns = result.hasPrices() ? 2 : 1;
        add(
                tables,
                List.of("Row", "Slack", "Price").subList(0, 1 + columns),
                ByName.dearestFirst(result.rows(), MOST_OF_A_FAMILY),
                RowOutcome::name,
                row -> List.of(Figures.plain(row.slack()), Figures.price(row.price(), Figures::plain))
                        .subList(0, columns));
        if (cutShort) {
            tables.add("The JSON output (--json) has every quantity and row.\n");
        }
        return tables;
    }

    private <T> void add(
            List<String> tables,
            List<String> heads,
            List<T> items,
            Function<T, Name> naming,
            Function<T, List<String>> cells) {
        TextTable table = new TextTable();
        table.add(heads);
        Map<String, List<T>> families = ByName.of(items, naming);
        cutShort |= families.size() > ResultTable.MOST_LINES;
        families.entrySet().stream().limit(ResultTable.MOST_LINES).forEach(family -> {
            List<T> members = family.getValue();
            members.stream()
                    .limit(MOST_OF_A_FAMILY)
                    .forEach(item -> table.add(
                            Stream.concat(Stream.of(naming.apply(item).toString()), cells.apply(item).stream())
                                    .toList()));
            if (members.size() > MOST_OF_A_FAMILY) {
                table.add(List.of(family.getKey() + ", " + (members.size() - MOST_OF_A_FAMILY) + " more", "..."));
                cutShort = true;
            }
        });
        if (!items.isEmpty()) {
            tables.add(table.render());
        }
    }
}
