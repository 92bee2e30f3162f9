package dev.chancery.data;

import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Feed;
import dev.chancery.internal.input.text.RowLabels;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.input.text.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the scenarios of all entries side by side, a run at a time. */
final class ScenarioRuns implements AutoCloseable {
    private static final int FIRST_RUN = 256;
    private static final long TOKENS_IN_A_RUN = 1_000_000;

    private final List<Entry> entries;
    private final Map<Feed, Feed.Cursor> cursors = new LinkedHashMap<>();

    private ScenarioRuns(List<Entry> entries) {
        this.entries = entries;
    }

    /** The entries, with all their scenarios in memory. */
    static List<Entry> whole(List<Entry> entries) {
        try (ScenarioRuns runs = new ScenarioRuns(entries)) {
            List<Entry> all = runs.next(Integer.MAX_VALUE);
            runs.requireOneOrder();
            return all;
        }
    }

    /** The entries, with the given scenarios only. */
    static List<Entry> select(List<Entry> entries, List<Declaration> declarations, int[] scenarios) {
        Schema schema = Declaration.schema(declarations);
        int count = ScenarioReader.read(declarations, byName(entries)).count();
        if (Arrays.stream(scenarios).anyMatch(s -> s < 0 || s >= count)) {
            throw new DataException("The data has " + Spelling.count(count, "scenario") + ". Choose among those.");
        }
        List<Entry> chosen = new ArrayList<>(entries);
        chosen.replaceAll(entry -> {
            if (!schema.isPerScenario(entry.name())) {
                return entry;
            }
            int[] elements = entry.tokens().elements(entry.at());
            int[] kept = Arrays.stream(scenarios).map(s -> elements[s]).toArray();
            return new Entry(entry.name(), entry.tokens().listOf(entry.at(), kept), 0);
        });
        weigh(chosen, declarations, scenarios.length);
        return chosen;
    }

    /** Passes on each run of positive weight, and returns the number of scenarios. */
    static long forEach(List<Entry> given, List<Declaration> declarations, int most, Visitor visitor) {
        Schema schema = Declaration.schema(declarations);
        List<Entry> fed = new ArrayList<>(given);
        fed.replaceAll(entry -> entry.feed() == null
                        && schema.isPerScenario(entry.name())
                        && entry.tokens().kind(entry.at()) == Tokens.Kind.LIST
                ? Entry.fed(entry.name(), entry::place, Feed.of(entry))
                : entry);
        if (fed.stream().allMatch(entry -> entry.feed() == null)) {
            visitor.visit(given, 0, 1, 1);
            return 1;
        }
        long first = 0;
        double total = 0;
        try (ScenarioRuns runs = new ScenarioRuns(fed)) {
            int size = Math.min(most, FIRST_RUN);
            while (true) {
                List<Entry> run = runs.next(size);
                List<Entry> lists = IntStream.range(0, fed.size())
                        .filter(i -> fed.get(i).feed() != null)
                        .mapToObj(run::get)
                        .toList();
                int count = commonCount(lists, first);
                if (count == 0) {
                    runs.requireOneOrder();
                    break;
                }
                long tokens =
                        lists.stream().mapToLong(list -> list.tokens().count()).sum();
                size = (int) Math.max(1, Math.min(most, TOKENS_IN_A_RUN * count / tokens));
                try {
                    double weight = weigh(run, declarations, count);
                    if (weight > 0) {
                        visitor.visit(run, first, count, weight);
                    }
                    total += weight;
                } catch (DataException fault) {
                    throw renumbered(fault, first);
                }
                first += count;
            }
        }
        for (Entry entry : given) {
            if (ScenarioReader.weightKeys(declarations).contains(entry.name())) {
                ScenarioReader.checkTotal(entry, total);
            }
        }
        return first;
    }

    /** Takes one run of scenarios. */
    @FunctionalInterface
    interface Visitor {
        void visit(List<Entry> entries, long first, int count, double weight);
    }

    private List<Entry> next(int count) {
        Map<Feed, Map<String, Entry>> read = new HashMap<>();
        List<Entry> run = new ArrayList<>();
        for (Entry entry : entries) {
            Feed feed = entry.feed();
            if (feed == null) {
                run.add(entry);
                continue;
            }
            Feed.Cursor cursor = cursors.computeIfAbsent(feed, Feed::open);
            Map<String, Entry> lists = read.computeIfAbsent(feed, unread -> byName(cursor.next(count)));
            run.add(Objects.requireNonNull(lists.get(entry.name())));
        }
        return run;
    }

    private void requireOneOrder() {
        List<RowLabels> tables = cursors.values().stream()
                .flatMap(cursor -> cursor.labels().stream())
                .toList();
        for (int i = 0; i < tables.size(); i++) {
            tables.subList(0, i).forEach(tables.get(i)::requireOrderOf);
        }
    }

    private static int commonCount(List<Entry> lists, long first) {
        Comparator<Entry> bySize = Comparator.comparingInt(list -> list.tokens().size(0));
        Entry shortest = Collections.min(lists, bySize);
        Entry longest = Collections.max(lists, bySize);
        int count = shortest.tokens().size(0);
        if (first + count == 0) {
            throw shortest.fault(shortest.name() + " has no scenarios. Give at least one scenario.");
        }
        if (count < longest.tokens().size(0)) {
            throw shortest.fault(shortest.name() + " ends after scenario " + (first + count) + ", but " + longest.name()
                    + " (at " + longest.place() + ") has more. Give each one entry for every scenario.");
        }
        return count;
    }

    /** Scales the weights among the entries to sum to 1, and returns their sum before; the count if there are none. */
    private static double weigh(List<Entry> run, List<Declaration> declarations, int count) {
        List<String> keys = ScenarioReader.weightKeys(declarations);
        double total = count;
        for (int i = 0; i < run.size(); i++) {
            Entry entry = run.get(i);
            if (keys.contains(entry.name()) && entry.tokens().kind(entry.at()) == Tokens.Kind.LIST) {
                double[] weights = ScenarioReader.weights(entry, count);
                total = Arrays.stream(weights).sum();
                Tokens scaled = new Tokens(at -> entry.place(), count);
                int list = scaled.open(Tokens.Kind.LIST);
                for (double weight : weights) {
                    scaled.addNumber(total == 0 ? 0 : weight / total);
                }
                scaled.close(list, count);
                run.set(i, new Entry(entry.name(), scaled, list));
            }
        }
        return total;
    }

    /** A run numbers its scenarios from 1, but the user knows them by their place in the file. */
    private static DataException renumbered(DataException fault, long first) {
        return new DataException(Pattern.compile("(?<= (?:in|of) scenario )\\d{1,10}")
                .matcher(String.valueOf(fault.getMessage()))
                .replaceFirst(number -> Long.toString(first + Long.parseLong(number.group()))));
    }

    private static Map<String, Entry> byName(List<Entry> entries) {
        Map<String, Entry> named = new HashMap<>();
        entries.forEach(entry -> named.put(entry.name(), entry));
        return named;
    }

    @Override
    public void close() {
        cursors.values().forEach(Feed.Cursor::close);
    }
}
