package dev.chancery.data;

import dev.chancery.internal.naming.MemberText;
import dev.chancery.internal.provenance.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The order in which {@code prev} and {@code next} go through a set from the data. It is the data's own. A Java set that has
 * none goes by its members' natural order, and dates that do not rise get a note.
 */
final class SetOrder {
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d(-\\d\\d([T ]\\d\\d:\\d\\d(:\\d\\d)?)?)?");

    private SetOrder() {}

    /** A set is sorted if it was filled by rows that have no order. */
    static <T> IndexSet<T> of(IndexSet<T> set, boolean sorted, Provenance source) {
        List<T> members = new ArrayList<>(set.members());
        if (source.unorderedSets().contains(set.toString())) {
            if (members.stream()
                    .allMatch(member -> member instanceof Comparable<?>
                            && member.getClass().equals(members.get(0).getClass()))) {
                members.sort(null);
                return new IndexSet<>(set.toString(), members, List.of());
            }
            source.note(set + " has no order of its own, so ord, prev and next take it as it came. Give it as a List.");
        }
        List<String> texts = members.stream().map(MemberText::of).toList();
        boolean dates = texts.stream().allMatch(ISO_DATE.asMatchPredicate());
        if (sorted && !dates && !members.stream().allMatch(Number.class::isInstance)) {
            source.note(
                    set
                            + " is filled by rows that have no order, so ord, prev and next go by the alphabet. For another order, list the set in the data.");
        }
        if (dates && !texts.equals(texts.stream().sorted().toList())) {
            source.note(
                    "The dates of " + set + " do not rise, and ord, prev, next, first and last follow the data's order."
                            + " For the order of time, sort the data.");
        }
        return set;
    }
}
