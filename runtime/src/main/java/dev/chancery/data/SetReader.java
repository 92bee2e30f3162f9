package dev.chancery.data;

import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.input.text.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/** Reads sets, and members of sets, from the data. */
final class SetReader {
    private SetReader() {}

    static IndexSet<Object> members(Entry entry) {
        List<Object> members = distinct(entry, at -> member(entry.tokens(), at, "a member of " + entry.name()));
        return new IndexSet<>(entry.name(), members, List.of());
    }

    static <T> IndexSet<T> subset(Entry entry, IndexSet<T> parent) {
        List<T> members =
                distinct(entry, at -> parent.members().get(position(entry.tokens(), at, parent, entry.name())));
        return new IndexSet<>(entry.name(), members, parent.arity() > 1 ? parent.parts() : List.of());
    }

    static IndexSet<List<Object>> tuples(Entry entry, List<IndexSet<?>> sets) {
        List<IndexSet<?>> parts = new ArrayList<>();
        for (IndexSet<?> set : sets) {
            parts.addAll(set.parts());
        }
        String what = "a member of " + entry.name();
        return new IndexSet<>(entry.name(), distinct(entry, at -> tuple(entry.tokens(), at, parts, what)), parts);
    }

    /** The position in a set of the member at a token; {@code what} names the value for messages. */
    static int position(Tokens tokens, int at, IndexSet<?> set, String what) {
        Object member = set.arity() > 1 ? tuple(tokens, at, set.parts(), what) : member(tokens, at, what);
        int position = set.positionInData(member);
        if (position < 0) {
            throw tokens.fault(at, what + " names " + set.stranger(member));
        }
        return position;
    }

    private static <T> List<T> distinct(Entry entry, IntFunction<T> reader) {
        Tokens tokens = entry.tokens();
        if (tokens.kind(entry.at()) != Tokens.Kind.LIST) {
            throw entry.fault(
                    "the set " + entry.name() + " is " + tokens.describe(entry.at()) + ". List its members in [ ].");
        }
        List<T> members = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (int at = entry.at() + 1; at < tokens.next(entry.at()); at = tokens.next(at)) {
            T member = reader.apply(at);
            // 1 and "1" count as the same, since keys in the data and in results could not tell them apart.
            if (!seen.add(member instanceof Number ? member.toString() : member)) {
                throw tokens.fault(at, entry.name() + " lists " + Members.describe(member) + " twice. Keep one.");
            }
            members.add(member);
        }
        return members;
    }

    private static List<Object> tuple(Tokens tokens, int at, List<IndexSet<?>> parts, String what) {
        if (tokens.kind(at) != Tokens.Kind.LIST || tokens.size(at) != parts.size()) {
            throw tokens.fault(
                    at,
                    what + " is " + tokens.describe(at) + ". Give an array of " + Spelling.count(parts.size(), "member")
                            + ", one from each of " + parts + ".");
        }
        List<Object> tuple = new ArrayList<>();
        for (IndexSet<?> part : parts) {
            tuple.add(part.members().get(position(tokens, at + 1 + tuple.size(), part, what)));
        }
        return List.copyOf(tuple);
    }

    private static Object member(Tokens tokens, int at, String what) {
        Optional<String> written = tokens.written(at);
        if (written.isPresent()) {
            if (written.get().isEmpty()) {
                throw tokens.fault(at, "the cell for " + what + " is blank. Fill it in, or remove the row.");
            }
            return Members.ofText(written.get());
        }
        if (tokens.kind(at) == Tokens.Kind.MEMBER) {
            return tokens.member(at);
        }
        if (tokens.kind(at) == Tokens.Kind.NUMBER && Members.isWhole(tokens.number(at))) {
            return Members.canonical(tokens.number(at));
        }
        throw tokens.fault(
                at,
                what + " is " + tokens.describe(at) + ". Give text in quotes or a whole number of up to 15 digits.");
    }
}
