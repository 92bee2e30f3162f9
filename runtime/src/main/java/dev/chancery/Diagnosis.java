package dev.chancery;

import dev.chancery.internal.numeric.NumberText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Why a model has no best plan, in its own names. Its lists are empty where they do not apply, or time ran out.
 *
 * @param conflict constraints that cannot hold together, though they can without any one of them
 * @param bounds the variables whose bounds take part in that conflict
 * @param reachable for each chance constraint in the conflict, the highest level that some plan reaches while all other
 *     constraints hold; if no level will do, chance constraints outside the conflict are ignored
 * @param runaway the variables that grow without limit as the objective improves
 * @param complete false if time ran out, so that the conflict may be larger and a level lower than need be
 */
public record Diagnosis(
        List<Name> conflict, List<Name> bounds, Map<Name, Double> reachable, List<Name> runaway, boolean complete) {
    /** Copies the collections. */
    public Diagnosis {
        conflict = List.copyOf(conflict);
        bounds = List.copyOf(bounds);
        reachable = Collections.unmodifiableMap(new LinkedHashMap<>(reachable));
        runaway = List.copyOf(runaway);
    }

    /** The findings as sentences, one a line. */
    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        if (!conflict.isEmpty()) {
            lines.add((conflict.size() == 1
                            ? "This constraint cannot hold: "
                            : "These constraints cannot hold together: ")
                    + list(conflict) + ".");
        }
        if (!bounds.isEmpty()) {
            lines.add((conflict.isEmpty() ? "No value fits the bounds of " : "The conflict involves the bounds of ")
                    + list(bounds) + ".");
        }
        reachable.forEach((name, level) -> lines.add("The most that " + name + " can reach is " + NumberText.text(level)
                + " (" + NumberText.text(100 * level) + "%)" + (complete ? "" : ", as far as was found")
                + ". Lower its level, or loosen the others."));
        if (!runaway.isEmpty()) {
            lines.add("The objective improves without limit along " + list(runaway)
                    + ". Add a bound or a constraint there.");
        }
        if (!complete) {
            lines.add("The time ran out before the cause was narrowed down further.");
        }
        return String.join("\n", lines);
    }

    private static String list(List<Name> names) {
        int shown = 20;
        return names.stream().limit(shown).map(Name::toString).collect(Collectors.joining(", "))
                + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
    }
}
