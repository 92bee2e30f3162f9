package dev.chancery.internal.input.table;

import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** The sets that the keys of one table fill, each with its members in order of first appearance. */
final class ImpliedSets {
    private final Schema schema;
    private final Map<String, Map<List<String>, Supplier<String>>> sets = new LinkedHashMap<>();

    private boolean sorted;

    ImpliedSets(Schema schema) {
        this.schema = schema;
    }

    /** Takes the members of an index over these sets; it may lack the last. */
    void addIndex(List<String> over, List<String> index, Supplier<String> place) {
        int from = 0;
        for (String set : over) {
            List<String> parts = schema.parts(set);
            if (from + parts.size() <= index.size()) {
                add(set, index.subList(from, from + parts.size()), place);
                for (int k = 0; k < parts.size() && parts.size() > 1; k++) {
                    add(parts.get(k), List.of(index.get(from + k)), place);
                }
            }
            from += parts.size();
        }
    }

    void add(String set, List<String> member, Supplier<String> place) {
        Schema.Item item = schema.find(set);
        if (item != null && item.role() == Schema.Role.SET) {
            sets.computeIfAbsent(set, name -> new LinkedHashMap<>()).putIfAbsent(member, place);
        }
    }

    /** For a table whose rows have no order. */
    void sort() {
        sorted = true;
        sets.replaceAll((name, members) -> {
            Map<List<String>, Supplier<String>> ordered = new TreeMap<>(TypedGrid.ORDER);
            ordered.putAll(members);
            return ordered;
        });
    }

    List<Entry> entries(String origin, ToIntFunction<String> rank) {
        List<Entry> entries = new ArrayList<>();
        sets.forEach((name, members) -> {
            List<Supplier<String>> places =
                    new ArrayList<>(List.of(members.values().iterator().next()));
            Tokens tokens = new Tokens(at -> places.get(at).get(), members.size());
            int list = tokens.open(Tokens.Kind.LIST);
            members.forEach((member, place) -> {
                if (member.size() == 1) {
                    tokens.addMember(Members.ofText(member.get(0)));
                } else {
                    int tuple = tokens.open(Tokens.Kind.LIST);
                    member.forEach(tokens::addMember);
                    tokens.close(tuple, member.size());
                }
                places.addAll(Collections.nCopies(tokens.count() - places.size(), place));
            });
            tokens.close(list, members.size());
            entries.add(new Entry(name, tokens, list, sorted ? origin + TypedGrid.SORTED : origin)
                    .ranked(rank.applyAsInt(name)));
        });
        return entries;
    }
}
