package dev.chancery.data;

import dev.chancery.internal.input.series.Matching;
import dev.chancery.internal.input.series.TableFeed;
import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Feed;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Shape;
import dev.chancery.internal.input.text.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads the scenarios of all entries side by side, a run at a time. */
final class ScenarioRuns implements AutoCloseable {
    private final List<Entry> entries;
    private final Map<String, Shape> shapes;
    private final IdentityHashMap<Feed, Feed.Cursor> cursors = new IdentityHashMap<>();

    ScenarioRuns(List<Entry> given, Schema schema, Map<String, Shape> shapes, Ledger ledger) {
        this.shapes = shapes;
        entries = new ArrayList<>(given);
        Map<TableFeed, Set<String>> tables = new LinkedHashMap<>();
        for (Entry entry : given) {
            if (entry.feed() instanceof TableFeed table) {
                tables.computeIfAbsent(table, first -> new HashSet<>()).add(entry.name());
            }
        }
        if (tables.isEmpty()) {
            return;
        }
        Matching matching = new Matching(
                tables.entrySet().stream()
                        .map(table -> table.getKey().sequence(shapes).only(table.getValue()))
                        .toList(),
                ledger);
        Feed matched = known -> matching.open();
        entries.replaceAll(entry -> {
            if (entry.feed() instanceof TableFeed) {
                return entry.fedBy(matched);
            }
            Feed own = isList(entry, schema) ? Feed.of(entry) : entry.feed();
            if (own != null && Objects.requireNonNull(schema.find(entry.name())).role() == Schema.Role.RANDOM) {
                matching.requireOrder(entry.name());
            }
            return own instanceof Feed.Counted list
                    ? matching.align(list).map(entry::fedBy).orElse(entry)
                    : entry;
        });
    }

    /** Whether the entry holds scenarios that are in memory. */
    static boolean isList(Entry entry, Schema schema) {
        return entry.feed() == null
                && schema.isPerScenario(entry.name())
                && entry.tokens().kind(entry.at()) == Tokens.Kind.LIST;
    }

    /** The entries, with all their scenarios in memory. */
    static Feed.Run whole(List<Entry> entries, Schema schema, Map<String, Shape> shapes, Ledger ledger) {
        try (ScenarioRuns runs = new ScenarioRuns(entries, schema, shapes, ledger)) {
            return runs.next(Integer.MAX_VALUE);
        }
    }

    /** The entries, in which each that has a feed holds its next scenarios. */
    Feed.Run next(int count) {
        IdentityHashMap<Feed, Map<String, Entry>> read = new IdentityHashMap<>();
        List<Entry> run = new ArrayList<>();
        List<String> labels = List.of();
        for (Entry entry : entries) {
            Feed feed = entry.feed();
            if (feed != null && !read.containsKey(feed)) {
                Feed.Run own = cursors.computeIfAbsent(feed, unopened -> unopened.open(shapes))
                        .next(count);
                read.put(feed, byName(own.lists()));
                labels = labels.isEmpty() ? own.labels() : labels;
            }
            run.add(
                    feed == null
                            ? entry
                            : Objects.requireNonNull(
                                    Objects.requireNonNull(read.get(feed)).get(entry.name())));
        }
        return new Feed.Run(run, labels);
    }

    static Map<String, Entry> byName(List<Entry> entries) {
        Map<String, Entry> named = new HashMap<>();
        entries.forEach(entry -> named.put(entry.name(), entry));
        return named;
    }

    @Override
    public void close() {
        cursors.values().forEach(Feed.Cursor::close);
    }
}
