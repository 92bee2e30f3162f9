package dev.chancery.processor.internal.annotated;

import dev.chancery.dsl.internal.syntax.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Puts the declarations of a class in an order in which each follows those that it names, and declares a Java member
 * when it is first named. It goes by the words of the text alone, so it needs no change when the language grows.
 */
final class Outline {
    private final Context context;
    private final Map<String, Member> own;
    private final ScenarioMembers scenarios;
    private final Map<String, List<Unit>> written = new HashMap<>();
    private final Set<Unit> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> lookedUp = new HashSet<>();
    /** The members of the elements of each set that has been declared so far. */
    private final Map<String, Map<String, Member>> owners = new LinkedHashMap<>();

    private final List<Unit> ordered = new ArrayList<>();

    Outline(Context context, Map<String, Member> own, ScenarioMembers scenarios, List<Unit> units) {
        this.context = context;
        this.own = own;
        this.scenarios = scenarios;
        units.forEach(unit -> written.computeIfAbsent(unit.name(), unused -> new ArrayList<>())
                .add(unit));
        units.forEach(this::visit);
    }

    List<Unit> units() {
        return ordered;
    }

    /** What a misspelt name may have been meant to be: a member of an element if it follows a dot. */
    Set<String> spellings(boolean afterDot) {
        Set<String> names = new LinkedHashSet<>();
        if (afterDot) {
            owners.values().forEach(members -> names.addAll(members.keySet()));
        } else {
            names.addAll(own.keySet());
            names.addAll(scenarios.names());
            names.addAll(context.sets().names());
            names.addAll(written.keySet());
        }
        return names;
    }

    /** A cycle is left for the checker, which finds a name used before its declaration. */
    private void visit(Unit unit) {
        if (visited.add(unit)) {
            // An index name hides a Java member: a class need not rename a field that the model never reads.
            Set<String> words = new LinkedHashSet<>(unit.needs());
            words.stream()
                    .filter(word -> !word.startsWith("=") && !words.contains("=" + word))
                    .forEach(this::need);
            ordered.add(unit);
        }
    }

    private void need(String word) {
        boolean afterDot = word.startsWith(".");
        String name = afterDot ? word.substring(1) : word;
        // p.cost is a member of p's class, or else cost[p].
        boolean isMember = afterDot && needMembers(name);
        if (!isMember) {
            written.getOrDefault(name, List.of()).forEach(this::visit);
        }
        if (!(afterDot && written.containsKey(name)) && lookedUp.add(name)) {
            declare(name);
        }
    }

    private void declare(String name) {
        Member member = own.get(name);
        Optional<Unit> set = context.sets().unit(name);
        if (set.isPresent()) {
            visit(set.get());
            if (!(set.get().statement() instanceof Statement.Unusable)) {
                owners.put(
                        name,
                        context.types().members(context.sets().typeOf(name).orElseThrow()));
            }
        } else if (member != null) {
            visit(
                    scenarios.isCollection(member)
                            ? scenarios.unit(member)
                            : new DataMember(context, member, name, Statement.Role.PARAM).unit(null));
        }
        scenarios.unit(name).ifPresent(this::visit);
    }

    /** Declares the member for each set whose elements have it. The checker tells which of these are used. */
    private boolean needMembers(String name) {
        boolean found = false;
        for (Map.Entry<String, Map<String, Member>> set : new LinkedHashMap<>(owners).entrySet()) {
            Member member = set.getValue().get(name);
            String qualified = set.getKey() + "." + name;
            found |= member != null;
            if (member != null && lookedUp.add(qualified)) {
                DataMember.Owner owner = new DataMember.Owner(
                        set.getKey(), context.sets().typeOf(set.getKey()).orElseThrow());
                visit(new DataMember(context, member, qualified, Statement.Role.PARAM).unit(owner));
            }
        }
        return found;
    }
}
