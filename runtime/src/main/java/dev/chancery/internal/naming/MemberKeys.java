package dev.chancery.internal.naming;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Gives each object that indexes a model a key: the same text in every output, and another than that of any other member
 * of its sets. It is the one that the user named; or else the object's own text, with {@code #} and its place in the set
 * if others share that; or else its class and place. No toString is called until a key is asked for.
 */
public final class MemberKeys {
    /** After this many members of a class without a text, the others are not asked, as each may overflow the stack. */
    private static final int MOST_FAILURES = 20;

    private final Map<Object, String> keys = new HashMap<>();
    private final Map<Object, Known> known = new HashMap<>();
    private final Map<String, List<Object>> groups = new LinkedHashMap<>();
    private final Map<Class<?>, Integer> failures = new HashMap<>();

    /** A member's place in its first group, counted from 1, and all the groups that it is in. */
    private record Known(int place, Set<String> groups, boolean declared) {}

    /** Takes the keys that the user named. */
    public synchronized void name(Map<Object, String> named) {
        keys.putAll(named);
    }

    /** Takes a declared set, whose members need keys that differ. */
    public synchronized void declare(String set, List<?> members) {
        for (Object member : members) {
            if (!MemberText.isPlain(member)) {
                join(set, member, true);
            }
        }
    }

    /** The index of a name, which knows its keys. Objects of no declared set are grouped by where they stand in the name. */
    public List<Object> index(String base, List<Object> members) {
        boolean plain = true;
        for (int position = 0; position < members.size(); position++) {
            if (!MemberText.isPlain(members.get(position))) {
                plain = false;
                meet(base, position, members.get(position));
            }
        }
        return plain ? members : new KeyedIndex(members, this);
    }

    private synchronized void meet(String base, int position, Object member) {
        Known before = known.get(member);
        if (before == null || !before.declared()) {
            join(base + "[" + position, member, false);
        }
    }

    private void join(String group, Object member, boolean declared) {
        List<Object> members = groups.computeIfAbsent(group, unused -> new ArrayList<>());
        Known entry = known.computeIfAbsent(member, unused -> new Known(members.size() + 1, new HashSet<>(), declared));
        if (entry.groups().add(group)) {
            members.add(member);
        }
    }

    synchronized String key(Object member) {
        if (MemberText.isPlain(member)) {
            return member.toString();
        }
        if (!keys.containsKey(member)) {
            assignKeys();
        }
        return Objects.requireNonNull(keys.get(member));
    }

    /** A stand-in for the key that asks nothing of the member. */
    synchronized Object alias(Object member) {
        return MemberText.isPlain(member)
                ? member
                : MemberText.kind(member) + "#" + knownAs(member).place();
    }

    private Known knownAs(Object member) {
        return Objects.requireNonNull(known.get(member));
    }

    private void assignKeys() {
        Map<Object, Optional<String>> texts = new HashMap<>();
        Map<String, Map<String, Integer>> uses = new HashMap<>();
        groups.forEach((group, members) -> {
            Map<String, Integer> counts = new HashMap<>();
            members.forEach(member ->
                    texts.computeIfAbsent(member, this::text).ifPresent(text -> counts.merge(text, 1, Integer::sum)));
            uses.put(group, counts);
        });
        for (Object member : groups.values().stream().flatMap(List::stream).toList()) {
            if (!keys.containsKey(member)) {
                List<Map<String, Integer>> rivals = knownAs(member).groups().stream()
                        .map(group -> Objects.requireNonNull(uses.get(group)))
                        .toList();
                keys.put(member, distinct(member, Objects.requireNonNull(texts.get(member)), rivals));
            }
        }
    }

    private String distinct(Object member, Optional<String> text, List<Map<String, Integer>> rivals) {
        if (text.isPresent() && rivals.stream().allMatch(counts -> counts.getOrDefault(text.get(), 0) == 1)) {
            return text.get();
        }
        String key = text.orElseGet(() -> MemberText.kind(member)) + "#"
                + knownAs(member).place();
        while (isUsed(key, rivals)) {
            key += "'";
        }
        for (Map<String, Integer> counts : rivals) {
            counts.put(key, 1);
        }
        return key;
    }

    private static boolean isUsed(String key, List<Map<String, Integer>> rivals) {
        return rivals.stream().anyMatch(counts -> counts.containsKey(key));
    }

    private Optional<String> text(Object member) {
        if (keys.containsKey(member) || failures.getOrDefault(member.getClass(), 0) >= MOST_FAILURES) {
            return Optional.ofNullable(keys.get(member));
        }
        Optional<String> text = MemberText.own(member);
        failures.merge(member.getClass(), text.isEmpty() ? 1 : 0, Integer::sum);
        return text;
    }
}
