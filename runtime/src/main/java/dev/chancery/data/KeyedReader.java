package dev.chancery.data;

import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Key;
import dev.chancery.internal.input.text.Keys;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.input.text.Resemblance;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.input.text.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the values that a table gives under keys. A key beyond the sets is passed over, unless it looks like a slip. */
final class KeyedReader {
    /** No more pairs of a stranger and a missing member than this are compared. */
    private static final int MOST_COMPARISONS = 300_000;

    private final Entry entry;
    private final Domain domain;
    private final KeyedDomain cells;
    private final int run;
    private final String table;

    /** For each key that was read, its first cell, or -1. */
    private final int[] starts;

    private final List<Key> strangers = new ArrayList<>();

    KeyedReader(Entry entry, Keys keys, Domain domain) {
        this.entry = entry;
        this.domain = domain;
        cells = new KeyedDomain(domain, false);
        run = Math.max(1, keys.run());
        table = keys.table();
        if (keys.run() > 0 && keys.run() != cells.lastSize()) {
            throw entry.fault(
                    "a scenario is folded from " + Spelling.count(run, "row") + ", but the last set of " + entry.name()
                            + " has " + Spelling.count(cells.lastSize(), "member") + ". Change the fold or the set.");
        }
        BitSet given = new BitSet();
        IntStream.Builder found = IntStream.builder();
        for (Key key : keys.all()) {
            int cell = cells.cell(key);
            if (cell < 0) {
                strangers.add(key);
            } else if (given.get(cell) || !key.isRead()) {
                throw new DataException(key.place().get() + ": " + domain.label(cell)
                        + (key.isRead()
                                ? " is given twice. Keep one."
                                : " has a column without numbers. Correct the data."));
            } else {
                given.set(cell);
            }
            if (key.isRead()) {
                found.add(cell);
            }
        }
        starts = found.build().toArray();
    }

    /** Visits the cells of one scenario, or of {@link CellReader#PLAIN} data. */
    void read(int list, int scenario, CellReader.Visitor visitor) {
        int at = list + 1;
        for (int start : starts) {
            for (int k = 0; k < run; k++, at++) {
                if (start >= 0 && entry.tokens().kind(at) != Tokens.Kind.NULL) {
                    visitor.visit(start + k, at, scenario);
                }
            }
        }
    }

    /** Accounts for the keys that are no members, once it is known which cells the data leaves out. */
    void settle(IntPredicate lacking, boolean plain, Ledger ledger) {
        if (strangers.isEmpty()) {
            return;
        }
        refuseSlips(lacking);
        Key first =
                strangers.stream().filter(key -> !key.headsLabels()).findFirst().orElse(strangers.get(0));
        if (domain.size() > 0 && Arrays.stream(starts).allMatch(start -> start < 0)) {
            throw new DataException(first.place().get() + ": " + entry.name() + " has the key " + stranger(first)
                    + " No key of this table fits. Correct them, or name the columns of members and of values with --column NAME=HEADING."
                    + (plain
                            ? ""
                            : " If " + domain.sets().get(domain.sets().size() - 1)
                                    + " runs down the rows, add --fold day, week, month, year or a number of rows."));
        }
        Map<String, Set<String>> beyond = new LinkedHashMap<>();
        strangers.stream().filter(key -> !key.headsLabels()).forEach(key -> {
            int part = strangePart(key.readings().get(0));
            beyond.computeIfAbsent(
                            part < 0
                                    ? entry.name() + domain.sets()
                                    : cells.parts().get(part).toString(),
                            set -> new LinkedHashSet<>())
                    .add(
                            part < 0 || key.readings().size() > 1
                                    ? key.text()
                                    : key.readings().get(0).get(part));
        });

        beyond.forEach((set, members) ->
                ledger.note(table + ": " + Spelling.someQuoted(members) + (members.size() == 1 ? " is" : " are")
                        + " not in " + set + ", and " + (members.size() == 1 ? "is" : "are") + " passed over."));
    }

    private String stranger(Key key) {
        int part = strangePart(key.readings().get(0));
        return part < 0
                ? Spelling.quoted(key.text()) + ", which is not in " + domain.sets() + "."
                : cells.parts().get(part).stranger(key.readings().get(0).get(part));
    }

    /** The first part that is no member; -1 if it is only their tuple that is none. */
    private int strangePart(List<String> reading) {
        List<IndexSet<?>> parts = cells.parts();
        return IntStream.range(0, reading.size())
                .filter(k -> parts.get(k).positionInTable(reading.get(k)) < 0)
                .findFirst()
                .orElse(-1);
    }

    /** A default would fill in, without a word, for a member that is misspelt. */
    private void refuseSlips(IntPredicate lacking) {
        List<IndexSet<?>> parts = cells.parts();
        List<Set<String>> missing = Stream.<Set<String>>generate(LinkedHashSet::new)
                .limit(parts.size())
                .toList();
        IntStream.range(0, domain.size())
                .filter(lacking)
                .limit(MOST_COMPARISONS)
                .forEach(cell -> {
                    List<Object> index = Members.flatten(domain.index(cell).toArray());
                    IntStream.range(0, Math.min(index.size(), parts.size()))
                            .forEach(k -> missing.get(k).add(String.valueOf(index.get(k))));
                });
        Map<List<Object>, List<String>> alike = new HashMap<>();
        int most = MOST_COMPARISONS
                / Math.max(1, missing.stream().mapToInt(Set::size).max().orElse(0));
        for (Key key : strangers) {
            for (List<String> reading : key.readings()) {
                int part = strangePart(reading);
                if (part < 0 || alike.size() > most) {
                    continue;
                }
                for (String member : alike.computeIfAbsent(
                        List.of(part, reading.get(part)),
                        unseen -> missing.get(part).stream()
                                .filter(each -> Resemblance.holds(reading.get(part), each))
                                .toList())) {
                    List<String> mended = new ArrayList<>(reading);
                    mended.set(part, member);
                    int cell = cells.cell(mended);
                    if (cell >= 0 && IntStream.range(cell, cell + run).anyMatch(lacking)) {
                        throw new DataException(key.place().get() + ": " + entry.name() + " has the key "
                                + Spelling.quoted(reading.get(part))
                                + ", which is not in " + parts.get(part) + ", and " + domain.label(cell)
                                + " is missing. Did you mean "
                                + Spelling.quoted(member) + "? Correct the key, or give the missing value too.");
                    }
                }
            }
        }
    }
}
