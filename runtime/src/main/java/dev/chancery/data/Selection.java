package dev.chancery.data;

import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Feed;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Narrows entries to some of their scenarios. */
final class Selection {
    private Selection() {}

    /** The scenarios are chosen when they are read, since only then is it known which are complete. */
    static List<Entry> of(List<Entry> entries, List<Declaration> declarations, int[] scenarios, Ledger ledger) {
        Schema schema = Declaration.schema(declarations);
        List<Entry> lists = entries.stream()
                .filter(entry -> schema.isPerScenario(entry.name()))
                .toList();
        if (lists.isEmpty()) {
            requireAmong(scenarios, 1);
        }
        Feed chosen = shapes -> {
            Feed.Run all = ScenarioRuns.whole(lists, schema, shapes, ledger);
            requireAmong(
                    scenarios,
                    ScenarioReader.read(declarations, ScenarioRuns.byName(all.lists()))
                            .count());
            Feed.Run some = Feed.select(all, scenarios);
            List<Entry> weighed = new ArrayList<>(some.lists());
            ScenarioReader.normalise(weighed, declarations, scenarios.length);
            return Feed.cursor(new Feed.Run(weighed, some.labels()));
        };
        return entries.stream()
                .map(entry -> schema.isPerScenario(entry.name()) ? entry.fedBy(chosen) : entry)
                .toList();
    }

    private static void requireAmong(int[] scenarios, int count) {
        if (Arrays.stream(scenarios).anyMatch(s -> s < 0 || s >= count)) {
            throw new DataException("The data has " + Spelling.count(count, "scenario") + ". Choose among those.");
        }
    }
}
