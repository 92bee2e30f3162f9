package dev.chancery.internal.model.verify;

import dev.chancery.Name;
import dev.chancery.Scenarios;
import dev.chancery.internal.model.Names;
import dev.chancery.internal.model.NumberCheck;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One row of the author's model, under a name that no other has.
 *
 * @param owner its constraint or chance constraint
 * @param chance the owner's place among the chance constraints, or -1
 * @param recovery whether it holds where that is dropped, and not where it is kept
 */
public record NamedRow(Name name, Requirement owner, Relation relation, int chance, boolean recovery) {
    /** The rows of the constraints, and then of each chance constraint and its recovery. */
    public static List<NamedRow> all(Specification model) {
        List<NamedRow> rows = new ArrayList<>();
        model.constraints().forEach(each -> each.rows().forEach(row -> rows.add(of(each, row, -1, false))));
        for (int c = 0; c < model.chances().size(); c++) {
            Requirement chance = model.chances().get(c);
            for (Relation row : chance.rows()) {
                rows.add(of(chance, row, c, false));
            }
            for (Relation row : chance.recovery()) {
                rows.add(of(chance, row, c, true));
            }
        }
        Map<Name, Integer> uses = new HashMap<>();
        rows.forEach(row -> uses.merge(row.name, 1, Integer::sum));
        Map<Name, Integer> seen = new HashMap<>();
        rows.replaceAll(row -> uses.getOrDefault(row.name, 0) == 1
                ? row
                : new NamedRow(
                        Names.inserting(row.name, row.name.index().size(), seen.merge(row.name, 1, Integer::sum)),
                        row.owner,
                        row.relation,
                        row.chance,
                        row.recovery));
        return rows;
    }

    private static NamedRow of(Requirement owner, Relation row, int chance, boolean recovery) {
        Name name = Objects.requireNonNullElse(row.within(), owner.name());
        if (!owner.recovery().isEmpty()) {
            name = Names.inserting(name, owner.name().index().size(), recovery ? "recovery" : "normal");
        }
        return new NamedRow(name, owner, row, chance, recovery);
    }

    /** Whether it must hold in a scenario, given those that each chance constraint drops. */
    public boolean counts(int scenario, Scenarios scenarios, List<BitSet> dropped) {
        return scenarios.probability(scenario) > 0
                && (chance < 0 || dropped.get(chance).get(scenario) == recovery)
                && (relation.equality() || !NumberCheck.isOpen(relation.body(), scenario, scenarios));
    }
}
