package dev.chancery.internal.solver.formulation;

import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One chance constraint within a reformulation. */
public final class Encoding {
    public final Chance chance;
    public final double[][] violations;
    final Set<String> methods = new LinkedHashSet<>();

    private final int[] dropColumns;
    private final boolean scenarioFree;

    private final List<Link> links = new ArrayList<>();

    private record Link(int column, int row, int scenario) {}

    Encoding(Chance chance, double[][] violations, boolean scenarioFree) {
        this.chance = chance;
        this.violations = violations;
        this.scenarioFree = scenarioFree;
        dropColumns = new int[chance.scenarios()];
        Arrays.fill(dropColumns, -1);
    }

    /** Whether a constraint handler, and no row of the program, enforces the constraint. */
    public boolean isScenarioFree() {
        return scenarioFree;
    }

    public Set<String> methods() {
        return Collections.unmodifiableSet(methods);
    }

    /** The binary that drops a scenario, or -1 if there is never a need to drop it. */
    public int dropColumn(int scenario) {
        return dropColumns[scenario];
    }

    int requireDropColumn(int scenario, ProblemBuilder program) {
        if (dropColumns[scenario] < 0) {
            dropColumns[scenario] = program.column(chance.name + ".drop" + chance.suffix(scenario), 0, 1, true);
        }
        return dropColumns[scenario];
    }

    /** Records a binary that is 1 just when a scenario's row fails. */
    void link(int column, int row, int scenario) {
        links.add(new Link(column, row, scenario));
    }

    /** Sets this constraint's binaries to suit the plan that the values begin with. */
    void complete(double[] values) {
        chance.violated(values).stream().filter(s -> dropColumns[s] >= 0).forEach(s -> values[dropColumns[s]] = 1);
        for (Link link : links) {
            values[link.column()] =
                    chance.rows.get(link.row()).in(link.scenario(), "").holds(values) ? 0 : 1;
        }
    }

    /** Adds the row that limits the dropped probability. */
    void limitDrops(ProblemBuilder program) {

        RowBuilder row = new RowBuilder();
        for (int s = 0; s < dropColumns.length; s++) {
            if (dropColumns[s] >= 0) {
                row.add(dropColumns[s], chance.weight(s));
            }
        }
        program.row(row.atMost(chance.name + ".risk", chance.weightLimit()));
    }
}
