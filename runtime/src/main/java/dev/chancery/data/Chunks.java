package dev.chancery.data;

import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Feed;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Cuts the scenarios into runs, each of which is whole data for a model. */
final class Chunks {
    private static final int FIRST_RUN = 256;
    private static final long TOKENS_IN_A_RUN = 1_000_000;

    private Chunks() {}

    /** Takes one run of scenarios, with the entries that are not random. */
    @FunctionalInterface
    interface Visitor {
        void visit(Feed.Run run, long first, int count, double weight);
    }

    /** Passes on each run of positive weight, and returns the number of scenarios. */
    static long forEach(
            List<Entry> given,
            List<Declaration> declarations,
            Map<String, Shape> shapes,
            Ledger ledger,
            int most,
            Visitor visitor) {
        Schema schema = Declaration.schema(declarations);
        List<Entry> fed = new ArrayList<>(given);
        fed.replaceAll(entry -> ScenarioRuns.isList(entry, schema) ? entry.fedBy(Feed.of(entry)) : entry);
        if (fed.stream().allMatch(entry -> entry.feed() == null)) {
            visitor.visit(new Feed.Run(given, List.of()), 0, 1, 1);
            return 1;
        }
        long first = 0;
        double total = 0;
        try (ScenarioRuns runs = new ScenarioRuns(fed, schema, shapes, ledger)) {
            int size = Math.min(most, FIRST_RUN);
            while (true) {
                Feed.Run run = runs.next(size);
                List<Entry> lists = IntStream.range(0, fed.size())
                        .filter(i -> fed.get(i).feed() != null)
                        .mapToObj(run.lists()::get)
                        .toList();
                int count = commonCount(lists, first);
                if (count == 0) {
                    break;
                }
                long tokens =
                        lists.stream().mapToLong(list -> list.tokens().count()).sum();
                size = (int) Math.max(1, Math.min(most, TOKENS_IN_A_RUN * count / tokens));
                try {
                    total += visit(run, declarations, first, count, visitor);
                } catch (DataException fault) {
                    throw renumbered(fault, first, ledger.isPart);
                }
                first += count;
            }
        }
        for (Entry entry : given) {
            if (!ledger.isPart && ScenarioReader.weightKeys(declarations).contains(entry.name())) {
                ScenarioReader.checkTotal(entry, total);
            }
        }
        return first;
    }

    /** Returns the run's weight. */
    private static double visit(Feed.Run run, List<Declaration> declarations, long first, int count, Visitor visitor) {
        List<Entry> weighed = new ArrayList<>(run.lists());
        double weight = ScenarioReader.normalise(weighed, declarations, count);
        if (weight > 0) {
            visitor.visit(new Feed.Run(weighed, run.labels()), first, count, weight);
        }
        return weight;
    }

    /** A run numbers its scenarios from 1, but the user knows them by their place in the file, if they have one. */
    private static DataException renumbered(DataException fault, long first, boolean placeless) {
        return new DataException(Pattern.compile("( (?:in|of) scenario )(\\d{1,10})")
                .matcher(String.valueOf(fault.getMessage()))
                .replaceFirst(found -> placeless ? "" : found.group(1) + (first + Long.parseLong(found.group(2)))));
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
}
