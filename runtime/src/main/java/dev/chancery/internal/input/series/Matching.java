package dev.chancery.internal.input.series;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.text.Feed;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Makes one list of the scenarios of several tables: by label where they share labels, and otherwise by position. */
public final class Matching {
    private final Sequence all;

    /** The positions of the scenarios that are left out, among so many. */
    private final BitSet dropped = new BitSet();

    private int positions;
    private long incomplete;
    private Optional<Gap> firstGap = Optional.empty();
    private Label firstLeftOut = Label.NONE;

    public Matching(List<Sequence> tables, Ledger ledger) {
        List<Sequence> groups = new ArrayList<>();
        tables.forEach(table -> add(table.checked(), groups, ledger));
        List<String> apart = groups.stream()
                .filter(group -> group.is(Sequence.Trait.LABELLED))
                .map(Sequence::table)
                .toList();
        for (int k = 0; k < groups.size() && groups.size() > 1; k++) {
            groups.get(k).requireOrder(groups.get(k == 0 ? 1 : 0).table());
        }
        if (apart.size() > 1) {
            ledger.note(String.join(" and ", apart) + " share no label, so their scenarios are matched by position.");
        }
        all = groups.stream().reduce(Join::byPosition).orElseThrow();
        if (all.is(Sequence.Trait.SKIPPING) || all.is(Sequence.Trait.RETURNS)) {
            all.slices().forEach(this::count);
            report(ledger);
        }
    }

    private static void add(Sequence table, List<Sequence> groups, Ledger ledger) {
        for (int k = 0; k < groups.size() && table.is(Sequence.Trait.LABELLED); k++) {
            Optional<Sequence> joined = groups.get(k).is(Sequence.Trait.LABELLED)
                    ? Join.byLabel(groups.get(k), table, ledger)
                    : Optional.empty();
            if (joined.isPresent()) {
                groups.set(k, joined.get());
                return;
            }
        }
        groups.add(table);
    }

    private void count(ValueSlice slice) {
        if (!slice.has(Gap.Kind.STRAY)) {
            dropped.set(positions++, slice.gap() != null);
        }
        if (slice.gap() != null && !slice.has(Gap.Kind.EXCUSED) && incomplete++ == 0) {
            firstGap = Optional.ofNullable(slice.gap());
            firstLeftOut = slice.label();
        }
    }

    private void report(Ledger ledger) {
        int kept = positions - dropped.cardinality();
        if (kept == 0 && firstGap.isPresent()) {
            throw new DataException("No scenario is complete. The first gap is at "
                    + firstGap.get().cause().get() + ".");
        }
        if (incomplete > 0) {
            ledger.note(incomplete + " of " + Spelling.count(incomplete + kept, "scenario")
                    + (incomplete == 1 ? " is" : " are") + " left out as incomplete"
                    + (firstLeftOut.text.isEmpty() ? "" : (incomplete == 1 ? ": " : ", starting with ") + firstLeftOut)
                    + ".");
        }
    }

    /** Takes a random value that no table gives. */
    public void requireOrder(String other) {
        all.requireOrder(other);
    }

    /** A list with one entry for each of the tables' rows loses those that the tables lose; any other stays as it is. */
    public Optional<Feed> align(Feed.Counted list) {
        return list.size() == positions && !dropped.isEmpty() ? Optional.of(list.without(dropped)) : Optional.empty();
    }

    public Feed.Cursor open() {
        return new SliceCursor(all);
    }
}
