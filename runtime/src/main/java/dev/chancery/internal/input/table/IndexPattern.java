package dev.chancery.internal.input.table;

import dev.chancery.internal.input.text.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where each part of a column's index comes from: a column of keys, or the column's own heading. */
final class IndexPattern {
    private static final int FROM_HEADING = -1;
    private static final int MOST_READINGS = 200;

    /** A comma or semicolon outside quotes. */
    private static final Pattern SEPARATOR = Pattern.compile("\"[^\"]*\"|([,;])");

    /** For each part, its position among the table's columns of keys. */
    private final List<Integer> sources = new ArrayList<>();

    private final int lastParts;
    private final boolean allKeys;
    private List<List<String>> written = List.of();
    private boolean folds;

    /** Takes columns of keys for an item's sets: each is headed by a part's set or by the whole, from left to right. */
    IndexPattern(Schema schema, List<String> sets, List<String> keySets) {
        List<String> unused = new ArrayList<>(keySets);
        for (String set : sets) {
            for (String part : schema.parts(set)) {
                int source = IntStream.range(0, unused.size())
                        .filter(k -> List.of(part, set).contains(unused.get(k)))
                        .findFirst()
                        .orElse(FROM_HEADING);
                sources.add(source);
                if (source != FROM_HEADING) {
                    unused.set(source, "");
                }
            }
        }
        allKeys = unused.stream().allMatch(String::isEmpty);
        lastParts = sets.isEmpty() ? 0 : schema.parts(sets.get(sets.size() - 1)).size();
    }

    /** The number of parts that the heading has to give. */
    int open() {
        return Collections.frequency(sources, FROM_HEADING);
    }

    /** The positions of the keys that it takes, in the index's order. */
    List<Integer> keys() {
        return sources.stream().filter(source -> source != FROM_HEADING).toList();
    }

    boolean takesAllKeys() {
        return allKeys;
    }

    boolean canFold() {
        return !folds
                && lastParts > 0
                && sources.subList(sources.size() - lastParts, sources.size()).stream()
                        .allMatch(source -> source == FROM_HEADING);
    }

    /** Leaves the last set to the rows. */
    void fold() {
        sources.subList(sources.size() - lastParts, sources.size()).clear();
        folds = true;
    }

    boolean folds() {
        return folds;
    }

    /** Takes the open parts from the members in a heading, or from none, and says whether they fit. */
    boolean complete(@Nullable String members) {
        written = new ArrayList<>();
        if (members == null ? open() == 0 : open() > 0) {
            part(Objects.requireNonNullElse(members, ""), List.of());
        }
        return !written.isEmpty();
    }

    /** A member may hold commas, so each way of parting the text is a reading. */
    private void part(String rest, List<String> before) {
        if (before.size() >= open() - 1) {
            written.add(open() == 0 ? before : extended(before, rest));
            return;
        }
        for (Matcher found = SEPARATOR.matcher(rest); found.find() && written.size() < MOST_READINGS; ) {
            if (found.group(1) != null) {
                part(rest.substring(found.end()), extended(before, rest.substring(0, found.start())));
            }
        }
    }

    private static List<String> extended(List<String> members, String text) {
        String member = text.strip();
        boolean quoted = member.length() > 1 && member.startsWith("\"") && member.endsWith("\"");
        return Stream.concat(members.stream(), Stream.of(quoted ? member.substring(1, member.length() - 1) : member))
                .toList();
    }

    /** The ways to read the index in a row with these keys. */
    List<List<String>> readings(List<String> keyCells) {
        List<List<String>> readings = new ArrayList<>(written.size());
        for (List<String> members : written) {
            Iterator<String> rest = members.iterator();
            readings.add(sources.stream()
                    .map(source -> source == FROM_HEADING ? rest.next() : keyCells.get(source))
                    .toList());
        }
        return List.copyOf(readings);
    }
}
