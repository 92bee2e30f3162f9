package dev.chancery.internal.solver.problem;

import dev.chancery.Name;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Levels;
import java.util.ArrayList;
import java.util.List;

/**
 * "These rows hold, or that one does" as a chance constraint of two scenarios, one of which may be dropped. It then gets
 * indicator constraints, and the check for unboundedness, as any row without a finite M does.
 */
final class EitherOr {
    private EitherOr() {}

    /** The rows hold while the binary column has this value. */
    static Chance of(List<SparseRow> rows, int binary, boolean value) {
        List<ScenarioRow> both = new ArrayList<>();
        rows.forEach(row -> both.add(onlyIn(row, 0)));
        both.add(onlyIn(new RowBuilder().add(binary, value ? -1 : 1).atLeast("", value ? 0 : 1), 1));
        return new Chance(Name.of(rows.get(0).name), both, new double[] {0.5, 0.5}, 0.5 + Levels.TOLERANCE);
    }

    /** A slack is 0 while the binary column has this value. */
    static Chance zero(String name, int slack, int binary, boolean value) {
        return of(List.of(new RowBuilder().add(slack, -1).atLeast(name, 0)), binary, value);
    }

    private static ScenarioRow onlyIn(SparseRow row, int scenario) {
        return ScenarioRow.of(row.body().times(Coefficient.of(new double[] {1 - scenario, scenario})), 1, 2);
    }
}
